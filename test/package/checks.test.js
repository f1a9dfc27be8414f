import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import { exports as entries } from '../../package.json';
import { getTarball, run } from '../support/packed';

const ROOT = join(__dirname, '../..');

test('publint finds nothing in the packed package', async () => {
  expect(await run(ROOT, 'npx', 'publint', 'run', await getTarball(), '--strict', '--level=warning')).toContain(
    'All good',
  );
});

test('are-the-types-wrong finds nothing in the packed package', async () => {
  const report = await run(ROOT, 'npx', 'attw', await getTarball(), '--profile=strict', '--no-definitely-typed');
  expect(report).toContain('bem-strata/webpack');
}, 120_000);

const builds = Object.entries(entries['.']).filter(([condition]) => condition !== 'react-server');

test.each(builds)("the runtime's %s build carries 'use client'", (_condition, file) => {
  const { directives } = parse(readFileSync(join(ROOT, file), 'utf8'), { sourceType: 'module' }).program;
  expect(directives.map(({ value }) => value.value)).toContain('use client');
});
