// What hosts may hand to a plugin besides a plain import in a plain file.
const { renameSync } = require('node:fs');
const babel = require('@babel/core');
const bemBabel = require('bem-strata/babel');
const { explain } = require('bem-strata/tools');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const { createProject, linkTo } = require('../support/project');

const FILES = {
  'common.blocks/A/A.js': '',
  'common.blocks/A/A.i18n/en.js': '',
  'common.blocks/A/A.i18n/de.js': '',
  'main.js': `import 'b:A t:i18n';`,
};

/** The level files of a build, which must have no error. */
async function levelFilesOf(project, config) {
  const settings = { mode: 'none', context: project.root, output: { path: project.path('dist') }, ...config };
  const { compilation } = await new Promise((resolve, reject) => {
    webpack(settings, (error, stats) => (error ? reject(error) : resolve(stats)));
  });
  expect(compilation.errors).toEqual([]);
  return [...compilation.modules].flatMap(({ resource = '' }) => resource.split(/common\.blocks.A./).slice(1));
}

test('a webpack container may expose a BEM import, which then has no importing file', async () => {
  const container = new webpack.container.ModuleFederationPlugin({ name: 'kit', exposes: { './A': 'b:A' } });
  expect(await levelFilesOf(createProject(FILES), { entry: {}, plugins: [bem(), container] })).toEqual(['A.js']);
});

test.each([
  { 'process.env': JSON.stringify({ BEM_LANG: 'de' }) },
  { 'process.env': { BEM_LANG: '"de"' } },
  { process: { env: { BEM_LANG: '"de"' } } },
])('the definitions %j choose the language', async (definitions) => {
  const plugins = [bem({ langs: ['en', 'de'] }), new webpack.DefinePlugin(definitions)];
  const files = await levelFilesOf(createProject(FILES), { entry: './main.js', plugins });
  expect(files).toEqual([expect.stringMatching(/de\.js$/)]);
});

test('the loader finds the imports of a file that has `import defer`', async () => {
  const main = `import defer * as later from './later.js'; import 'b:A'; export const use = () => later;`;
  const files = await levelFilesOf(createProject({ ...FILES, 'main.js': main, 'later.js': 'export {};' }), {
    entry: './main.js',
    experiments: { deferImport: true },
    module: { rules: [{ test: /main\.js$/, loader: 'bem-strata/loader' }] },
  });
  expect(files).toEqual(['A.js']);
});

test.each([
  ['// export default\n', true],
  ['/*\nmodule.exports = */\n', true],
  [`const url = 'https://example.com'; export default `, false],
])('a declaration that follows %j needs a component made for it: %j', (before, isMade) => {
  const script = `import { decl } from 'bem-strata';\n${before}decl({ block: 'A' });`;
  const { root, path } = createProject({ 'common.blocks/A/A.js': script });
  const settings = { cwd: root, filename: path('main.js'), configFile: false, plugins: [bemBabel] };
  expect(babel.transformSync(`import A from 'b:A';`, settings).code.includes('.decl')).toBe(isMade);
});

test("a long-lived process sees another platform's new folder", () => {
  const project = createProject(FILES);
  // A config whose files are this new would be read again in any case.
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  const leftOut = () => explain('b:A', { cwd: project.root }).leftOut.map(({ path }) => path);
  try {
    expect(leftOut()).toEqual([]);
    project.write({ 'tv.blocks/A/A.js': '' });
    expect(leftOut()).toEqual([project.path('tv.blocks/A/A.js')]);
  } finally {
    clock.mockRestore();
  }
});

test('a long-lived process follows a linked level whose target has moved', () => {
  const project = createProject({ 'v1/blocks/A/A.js': '', 'links/level': linkTo('../v1/blocks') });
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  const settings = { cwd: project.root, configFile: false, plugins: [[bemBabel, { levels: ['links/level'] }]] };
  try {
    expect(babel.transformSync(`import 'b:A';`, settings).code).toContain('./v1/blocks/A/A.js');
    project.write({ 'links/level': null });
    renameSync(project.path('v1'), project.path('v2'));
    project.write({ 'links/level': linkTo('../v2/blocks') });
    expect(babel.transformSync(`import 'b:A';`, settings).code).toContain('./v2/blocks/A/A.js');
  } finally {
    clock.mockRestore();
  }
});
