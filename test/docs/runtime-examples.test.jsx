import { isValidElement } from 'react';
import * as strata from 'bem-strata';
import { codeBlocks, runExample } from '../support/doc-examples';
import { serverMarkup } from '../support/markup';

const PAGES = ['docs/declarations.md', 'docs/hooks.md', 'docs/registries.md'];

const examples = PAGES.flatMap((page) =>
  codeBlocks(page)
    .filter(({ language }) => language === 'jsx')
    .map(({ code, line }) => [`${page}:${line}`, code]),
);

test.each(examples)('%s gives the results that it shows', (_place, code) => {
  const entry = { __esModule: true, ...strata, ...strata.createBem() };
  const results = runExample(code, (name) => (name === 'bem-strata' ? entry : require(name)));

  expect(results).not.toEqual([]);
  for (const [value, shown] of results) {
    expect(isValidElement(value) ? serverMarkup(value) : JSON.stringify(value)).toBe(shown);
  }
});
