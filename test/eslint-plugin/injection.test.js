import { createProject } from '../support/project';
import { EXTENSIONS, linterFor, marksIn } from './lint';

const project = createProject();
const HEAD =
  "import { di, di as tag, injectable } from 'bem-strata/inject'; import * as inject from 'bem-strata/inject'; " +
  "import React, { useState, useRef as ref, useId } from 'react'; import { get } from '@acme/api/http'; ";
const file = (body) => `${HEAD}function f() { ${body} }`;

const OPTIONS = {
  'no-extraneous': [{ ignore: ['spare'] }],
  'no-restricted-injectable': [
    {
      paths: [
        { name: 'react', importNames: ['useState', 'useRef'], message: 'Render it.' },
        { name: '@acme/api', allowTargeted: true },
      ],
    },
  ],
};
const linter = (rule, options) => linterFor(project, { [rule]: ['error', ...(OPTIONS[rule] ?? [])] }, options);

describe.each(EXTENSIONS)('in a .%s file', (extension) => {
  test.each([
    ['order', "'use memo'; di(a); di(b); g(); if (a) { di(c); }"],
    ['order', 'di(a); g(); di(b);'],
    ['order', 'g(); ✗di(a); ✗tag(b); ✗inject.di(c);'],
    ['order', 'g(); const [A] = di([B], f); { const di = g; di(a); }'],
    ['no-duplicate', 'di(a, b, ✗a); di(✗b); { di(a); }'],
    ['no-duplicate', 'di(a.b, c.d);'],
    ['no-extraneous', 'di(A, B, ✗C, d, ✗e, spare); return <A e="">{() => <B.C>{d()}</B.C>}</A>;'],
    ['no-extraneous', 'di(✗a); return (a) => a;'],
    ['no-restricted-injectable', '✗injectable(useState, g); ✗injectable(ref, g, { target: f }); injectable(useId, g);'],
    ['no-restricted-injectable', '✗injectable(get, g, {}); injectable(get, g, { target: f }); injectable(React, g);'],
    ['no-restricted-injectable', 'injectable(); (useState) => injectable(useState, g);'],
    ['sort-dependencies', 'di(A, B, a, a, b); di(); di(b, ✗a, ✗A);'],
  ])('%s: %s', async (rule, body) => {
    const { code, columns } = marksIn(file(body));
    expect((await linter(rule)(`a.${extension}`, code)).messages.map(({ column }) => column)).toEqual(columns);
  });

  test.each([
    ['no-duplicate', 'di(a, b, a, a); di(b); di(a, c); g();', 'di(a, b); di(c); g();'],
    ['no-duplicate', 'di(a, // why\n a); // and\n di(a); g();', 'di(a // why\n ); // and\n  g();'],
    ['sort-dependencies', 'di(c,\n  a, B);', 'di(B,\n  a, c);'],
  ])('%s fixes %j', async (rule, before, after) => {
    const result = await linter(rule, { fix: true })(`a.${extension}`, file(before));
    expect(result).toMatchObject({ output: file(after), messages: [] });
  });

  test.each([
    ['order', "'use memo'; g(); di(a); h();", "'use memo'; di(a); g(); h();"],
    ['no-extraneous', 'di(a, b); b();', 'di(b); b();'],
    ['no-extraneous', 'di(a); b();', 'b();'],
    ['sort-dependencies', 'di(b /* why */, a);', 'di(a /* why */, b);'],
  ])('%s only suggests a change to %j', async (rule, before, after) => {
    const result = await linter(rule, { fix: true })(`a.${extension}`, file(before));
    expect(result).toMatchObject({ output: file(before), suggested: [file(after)] });
  });
});

test("a restriction's message is in the report", async () => {
  const { texts } = await linter('no-restricted-injectable')('a.ts', file('injectable(ref as never, g);'));
  expect(texts).toEqual(['This project does not allow replacing "useRef" of "react". Render it.']);
});

test("another package's di is left alone", async () => {
  const { texts } = await linter('order')('a.js', "import { di } from 'other'; function f() { g(); di(a); }");
  expect(texts).toEqual([]);
});
