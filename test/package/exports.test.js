// What is listed here is public, and must keep working in every later release. Add to it only with its docs.
const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const manifest = require('../../package.json');

const PLUGIN = 'default';
const JEST_PRESET = 'dependencyExtractor runtime';
const EXPORTS = {
  '.': 'Bem cn createBem decl declMod default forward',
  './di':
    'ComponentRegistryConsumer Registry RegistryConsumer registryContext useComponentRegistry useRegistries useRegistry withRegistry',
  './inject': 'DiProvider __enter debug di injectable runWithDi stats withDi',
  './inject/babel': PLUGIN,
  './loader': PLUGIN,
  './webpack': PLUGIN,
  './rspack': PLUGIN,
  './vite': PLUGIN,
  './storybook': PLUGIN,
  './storybook/controls': 'argTypesEnhancers',
  './next': PLUGIN,
  './rollup': PLUGIN,
  './esbuild': PLUGIN,
  './babel': 'cacheKey default',
  './jest': JEST_PRESET,
  './jest/jest-preset': JEST_PRESET,
  './eslint': 'configs meta rules',
  './tools': 'build check completion create createLevel declMerge declSubtract explain init make server types',
  './link': 'asModule exportsOf link loadInOrder namespace required settle translator',
};

const DOCS = join(__dirname, '../../docs');
const pages = readdirSync(DOCS).filter((name) => name.endsWith('.md'));
const manual = pages.map((name) => readFileSync(join(DOCS, name), 'utf8')).join('\n');

test('the package has these entries and commands, and no others', () => {
  expect(Object.keys(manifest.exports).sort()).toEqual(
    [...Object.keys(EXPORTS), './package.json', './next/generated.*', './types/*'].sort(),
  );
  expect(Object.keys(manifest.bin)).toEqual(['bem', 'bem-strata']);
});

test('`typesVersions` gives each entry its types under a resolution that knows no `exports`', () => {
  const typesOf = (target) => target.types ?? (target.require ?? target.default ?? target).replace(/\.js$/, '.d.ts');
  // Only Turbopack asks for the last of these.
  const others = ['.', './package.json', './next/generated.*'];
  const subpaths = Object.entries(manifest.exports).filter(([entry]) => !others.includes(entry));
  const expected = Object.fromEntries(subpaths.map(([entry, target]) => [entry.slice(2), [typesOf(target)]]));
  expect(manifest.typesVersions).toEqual({ '*': expected });
});

test('no version of a tool keeps the package from being installed', () => {
  const { react, ...tools } = manifest.peerDependencies;
  const blocks = (name) => tools[name] !== '*' || !manifest.peerDependenciesMeta[name]?.optional;
  expect(Object.keys(tools).filter(blocks)).toEqual([]);
  expect(react).toBe('>=18.2.0');
});

test.each(Object.entries(EXPORTS))('%s exports what is listed', (entry, names) => {
  expect(Object.keys(require(`bem-strata${entry.slice(1)}`)).sort()).toEqual(names.split(' '));
});

test.each(['.', './di', './inject', './tools'])('the manual has each export of %s as code', (entry) => {
  const code = manual.match(/```[^]*?```|`.+?`/g).join(' ');
  const names = EXPORTS[entry].split(' ');
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(code))).toEqual([]);
});
