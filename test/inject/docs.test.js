import { transformSync } from '@babel/core';
import { isValidElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { codeBlocks, runExample } from '../support/doc-examples';
import { PLUGIN } from './load';

const blocks = codeBlocks('docs/injection.md');
const inject = (code, plugin = PLUGIN) =>
  transformSync(code, { configFile: false, parserOpts: { plugins: ['jsx'] }, plugins: [plugin] }).code;

test.each(blocks.filter(({ language }) => language === 'jsx'))('the example at line $line holds', ({ code }) => {
  const results = runExample(inject(code), require);
  expect(results).not.toEqual([]);
  for (const [value, documented] of results) {
    expect(isValidElement(value) ? renderToStaticMarkup(value) : JSON.stringify(value)).toBe(documented);
  }
});

test('the documented configuration turns the plugin on', () => {
  const [[name, options]] = JSON.parse(blocks.find(({ language }) => language === 'json').code).plugins;
  const code = `import a from 'a'; export const b = () => a;`;
  expect(inject(code, [require.resolve(name), options])).toMatch('bem-strata/inject');
});
