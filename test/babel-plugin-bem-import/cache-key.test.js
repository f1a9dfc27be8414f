const fs = require('node:fs');
const bem = require('bem-strata/babel');
const { declaration, runNode } = require('../cli/run');
const { runWebpack, webpackConfig } = require('../hosts/webpack-build');
const { codeBlocks } = require('../support/doc-examples');
const { createProject } = require('../support/project');

const OPTIONS = { platform: 'touch' };
const BUTTON = 'common.blocks/Button/Button.js';

test.each([
  ['a new level file', true, { 'touch.blocks/Button/Button.js': '' }],
  ['a removed one', true, { 'common.blocks/Button/_big/Button_big.css': null }],
  ['other levels', true, { '.bemrc': `{ levels: ['common.blocks'] }` }],
  ['an import of an own modifier', true, { [BUTTON]: declaration('Button', `import 'm:big';`) }],
  ['an import of a stylesheet by path', true, { [BUTTON]: declaration('Button', `import './_big/Button_big.css';`) }],
  ['a declaration that is no longer exported', true, { [BUTTON]: declaration('Button').replace('export default', '') }],
  ['an ordinary edit', false, { [BUTTON]: declaration('Button', `import 'b:Icon';`, `tag: 'a'`) }],
  ["another platform's file", false, { 'desktop.blocks/Button/Button.js': '' }],
])('%s changes the key: %s', (_, changes, files) => {
  const project = createProject({
    [BUTTON]: declaration('Button'),
    'common.blocks/Button/_big/Button_big.css': '',
    'touch.blocks/': '',
  });
  const before = bem.cacheKey(OPTIONS, project.root);
  project.write(files);
  expect(bem.cacheKey(OPTIONS, project.root) !== before).toBe(changes);
});

test('the key follows the text of every file in a folder that a generator is given', () => {
  const project = createProject({ 'common.blocks/A/A.i18n/en.js': '', 'common.blocks/A/A.i18n/de.js': '' });
  const keyOf = () => bem.cacheKey({ langs: ['en', 'de'], generators: { i18n: () => '{}' } }, project.root);
  const before = keyOf();
  project.write({ 'common.blocks/A/A.i18n/de.js': 'edited' });
  expect(keyOf()).not.toBe(before);
});

const NEW_FILE = { 'touch.blocks/word/word.js': `module.exports = 'new-word';` };
const FILES = {
  'common.blocks/word/word.js': `module.exports = 'old-word';`,
  'touch.blocks/': '',
  'main.js': `module.exports = require('b:word');`,
};

test.each([
  ['no key', false, () => ({})],
  ["the key as the plugin's name", true, (key) => ({ name: key })],
  ['the key as cacheIdentifier', true, (key) => ({ loader: { cacheIdentifier: key } })],
  ["the key for webpack's own cache too", true, (key) => ({ name: key, cache: { type: 'filesystem', version: key } })],
])("with %s, babel-loader's warm cache sees a new file: %s", async (_, sees, settingsFor) => {
  const project = createProject(FILES);
  async function build() {
    const { name, loader, cache } = settingsFor(bem.cacheKey(OPTIONS, project.root));
    const plugins = [[bem, OPTIONS, name]];
    const options = {
      cwd: project.root,
      configFile: false,
      plugins,
      cacheDirectory: project.path('.cache'),
      ...loader,
    };
    const use = [{ loader: require.resolve('babel-loader'), options }];
    const caching = cache && { cache: { ...cache, cacheDirectory: project.path('.webpack') } };
    expect((await runWebpack(webpackConfig(project.root, { entries: ['main.js'], use, ...caching }))).errors).toEqual(
      [],
    );
    return project.read('out/main.js');
  }
  expect(await build()).toContain('old-word');
  project.write(NEW_FILE);
  expect((await build()).includes('new-word')).toBe(sees);
});

const DOCUMENTED = codeBlocks('docs/hosts.md').find(({ code }) => code.includes('cacheKey')).code;
const KEYLESS = `module.exports = { plugins: [['bem-strata/babel', { platform: 'touch' }]] };`;

test.each([
  ['no key', 'old-word', KEYLESS, '{}'],
  ['the documented Babel config', 'new-word', DOCUMENTED, '{}'],
  ['the key in globals', 'new-word', KEYLESS, `{ bem: require('bem-strata/babel').cacheKey({ platform: 'touch' }) }`],
])("with %s, Jest's warm cache gives %s", async (_, word, babelConfig, globals) => {
  const project = createProject({
    ...FILES,
    'babel.config.js': babelConfig,
    'jest.config.js': `module.exports = { cacheDirectory: '.cache', globals: ${globals}, transformIgnorePatterns: ['/dist/'] };`,
    'main.test.js': `test('word', () => require('node:fs').writeFileSync('word.txt', require('./main.js')));`,
  });
  async function runJest() {
    fs.rmSync(project.path('word.txt'), { force: true });
    expect(await runNode([require.resolve('jest/bin/jest'), '--no-watchman'], project.root)).toMatchObject({
      status: 0,
    });
    return project.read('word.txt');
  }
  expect(await runJest()).toBe('old-word');
  project.write(NEW_FILE);
  expect(await runJest()).toBe(word);
});
