const { promisify } = require('node:util');
const babel = require('@babel/core');
const esbuild = require('esbuild');
const webpack = require('webpack');
const bemBabel = require('bem-strata/babel');
const { explain } = require('bem-strata/tools');
const bem = require('bem-strata/webpack');
const { eventually } = require('../../cli/run');
const { runEntry } = require('../../hosts/hosts');
const { messagesOf, runWebpack, webpackConfig } = require('../../hosts/webpack-build');
const { createProject } = require('../../support/project');

const keyset = (text) => `module.exports = { A: { key: '${text}' } };`;
const script = (fields) => `import { decl } from 'bem-strata'; export default decl({ block: 'A', ${fields} });`;
const FILES = {
  'common.blocks/A/A.js': `${script(`tag: 'a'`)} export const level = 'common';`,
  'touch.blocks/A/A.js': `${script(`content: 'touch'`)} export const level = 'touch';`,
  'common.blocks/A/A.i18n/en.js': keyset('en'),
  'common.blocks/A/A.i18n/de.js': keyset('de'),
  'desktop.blocks/A/A.i18n/de.js': keyset('desktop'),
  'common.blocks/Plain/Plain.js': 'export default 1;',
  'main.js': `console.log(JSON.stringify(require('b:A t:i18n')('key')));`,
};
const OPTIONS = { platform: 'touch', langs: ['de', 'en', 'fr'] };

afterEach(() => ['BEM_LANG', 'REACT_APP_BEM_LANG'].forEach((name) => delete process.env[name]));

describe('explain', () => {
  const project = createProject({ ...FILES, 'common.blocks/B.i18n/en.js': '', 'common.blocks/B.i18n/en.ts': '' });
  const explained = (specifier, options) => explain(specifier, { cwd: project.root, ...OPTIONS, ...options });

  test.each([
    [{}, ['de', 'en'], 'en'],
    [{}, ['de', 'fr'], 'de'],
    [{ REACT_APP_BEM_LANG: 'de' }, ['de', 'en'], 'de'],
    [{ BEM_LANG: 'de ', REACT_APP_BEM_LANG: 'en' }, ['de', 'en'], 'de'],
  ])('with %j and the languages %j lists the keysets of %s', (env, langs, lang) => {
    Object.assign(process.env, env);
    const { files, leftOut } = explained('b:A t:i18n', { langs });
    expect(files.map(({ path }) => path)).toEqual([project.path(`common.blocks/A/A.i18n/${lang}.js`)]);
    expect(leftOut.map(({ path }) => path)).toEqual(
      lang === 'de' ? [project.path('desktop.blocks/A/A.i18n/de.js')] : [],
    );
  });

  test('an unknown language is an error; without langs, only for keysets', () => {
    process.env.BEM_LANG = 'dee';
    expect(() => explained('b:A')).toThrow('Unknown language "dee" in BEM_LANG.\nDid you mean "de"?');
    expect(() => explained('b:A t:i18n', { langs: undefined })).toThrow('Unknown language "dee"');
    expect(explained('b:A', { langs: undefined }).files).toHaveLength(2);
  });

  test.each([
    ['b:A t:i18n', 'has no keyset for the language "fr"'],
    ['b:Plain t:i18n', 'has no "i18n" file'],
  ])('%s with no keyset is one warning', (specifier, cause) => {
    const { warnings } = explained(specifier, { langs: ['fr'] });
    expect(warnings.map((each) => each.cause)).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    [
      'en.js',
      Buffer.from([...Buffer.from('\nexports.a = "'), 0xcf, 0xf0, 0x22]),
      'en.js:2: The keyset is not in UTF-8.',
    ],
    ['en.js', Buffer.from('\uFEFFexports.a = 1', 'utf16le'), 'en.js:1: The keyset is not in UTF-8.'],
    ['en.json', '{ "C": { "a": "b", } }', 'en.json: The keyset is not valid JSON'],
  ])('a keyset that cannot be read is named: %s, %#', (name, content, message) => {
    const { root } = createProject({ [`common.blocks/C/C.i18n/${name}`]: content });
    expect(() => explain('b:C t:i18n', { cwd: root })).toThrow(message);
  });

  test.each([
    ['b:B t:i18n', {}, 'B.i18n/en.js and common.blocks/B.i18n/en.ts'],
    ['b:Nothing t:i18n', {}, 'has no file on any level'],
    ['b:A', { langs: 'en' }, `"langs" cannot be 'en'`],
    ['b:A', { generators: { js: 'code' } }, `"generators.js" cannot be 'code'`],
    ['b:A', { generators: { js: () => {} } }, 'The generator of "js" has failed: it returned undefined'],
    ['b:A', { generators: { js: () => 'var a' } }, 'The generator of "js" has failed: Unexpected'],
    ['b:A', { generators: { js: () => 'require(name)' } }, 'other than a plain string'],
    ['b:A', { generators: { js: () => `require('./gone')` } }, 'there is no "./gone"'],
  ])('%s with %p is an error: %s', (specifier, options, message) => {
    expect(() => explained(specifier, options)).toThrow(message);
  });
});

const applyLast = (files) => `(${files.map(({ path }) => `require('${path}')`).join(',\n')}).default.applyDecls()`;

test.each([
  ['null', null, 'A.applyDecls()', 'common'],
  ['a function', applyLast, 'A', 'touch'],
])('a js generator that is %s decides what an import gives', async (_, js, component, level) => {
  const main = `import A, { level } from 'b:A'; import { createElement } from 'react';
    import { renderToStaticMarkup } from 'react-dom/server';
    console.log(JSON.stringify([renderToStaticMarkup(createElement(${component})), level, 'applyDecls' in A]));`;
  const { root } = createProject({ ...FILES, 'main.js': main }, { name: "it's here" });
  const plugins = [bem({ ...OPTIONS, generators: { js } })];
  expect((await runWebpack(webpackConfig(root, { entries: ['main.js'], plugins }))).errors).toEqual([]);
  expect(runEntry(root, 'main')).toEqual(['<a class="A">touch</a>', level, js === null]);
});

test.each([
  [`import { decl as d, createBem } from 'bem-strata'; d({ block: 'A' });`, true],
  [`const bem = interop(require('bem-strata')); (0, bem.decl)({ block: 'A' });`, true],
  [`const { decl } = require('bem-strata'); decl({ block: 'A' });`, true],
  [`import { createBem } from 'bem-strata'; const { decl } = createBem(); decl({ block: 'A' });`, false],
  [`import Bem from 'bem-strata'; import { decl } from '../../store'; decl({ block: 'A' });`, false],
])('whether `%s` declares in the default store: %s', (text, expected) => {
  const { root: cwd } = createProject({ 'common.blocks/A/A.js': text });
  const { code } = babel.transformSync(`import A from 'b:A'; A;`, { cwd, configFile: false, plugins: [bemBabel] });
  expect(code.includes('.decl,')).toBe(expected);
});

test('a bundle without keysets holds none of their code', () => {
  const { root } = createProject(FILES);
  const bundle = (specifier) => {
    const settings = { cwd: root, configFile: false, plugins: [[bemBabel, OPTIONS]] };
    const { code } = babel.transformSync(`import value from '${specifier}'; console.log(value);`, settings);
    return esbuild.buildSync({ stdin: { contents: code, resolveDir: root }, bundle: true, write: false }).outputFiles[0]
      .text;
  };
  expect(bundle('b:A t:i18n')).toContain('function translator');
  expect(bundle('b:Plain')).not.toContain('function translator');
});

test("Babel's cache key follows the language, keyset files and generators", () => {
  const project = createProject(FILES);
  const keyOf = (options) => bemBabel.cacheKey({ ...OPTIONS, ...options }, project.root);
  const keys = [keyOf(), keyOf({ generators: { js: () => '1' } }), keyOf({ generators: { js: () => '2' } })];
  project.write({ 'touch.blocks/A/A.i18n/en.js': keyset('new') });
  keys.push(keyOf());
  process.env.BEM_LANG = 'de';
  expect(new Set([...keys, keyOf()]).size).toBe(5);
});

test("webpack's disk cache follows BEM_LANG, a defined language and the generators of .bemrc", async () => {
  const project = createProject(FILES);
  async function build(...more) {
    const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
    await runWebpack(webpackConfig(project.root, { entries: ['main.js'], plugins: [bem(OPTIONS), ...more], cache }));
    return runEntry(project.root, 'main');
  }
  expect(await build()).toBe('en');
  process.env.BEM_LANG = 'de';
  expect(await build()).toBe('de');
  expect(await build(new webpack.DefinePlugin({ 'process.env.BEM_LANG': '"en"' }))).toBe('en');
  project.write({ '.bemrc.js': `module.exports = { generators: { i18n: () => 'String' } };` });
  expect(await build()).toBe('key');
});

test('watch mode sees a new keyset, in a flat level too', async () => {
  const project = createProject({ ...FILES, 'flat/A.i18n/de.js': '' });
  const plugins = [bem({ levels: ['common.blocks', 'touch.blocks', 'flat'] })];
  let errors;
  const watching = webpack(webpackConfig(project.root, { entries: ['main.js'], plugins })).watch({}, (_, stats) => {
    ({ errors } = messagesOf(stats));
  });
  const shows = (text) => eventually(() => expect(project.read('out/main.js')).toContain(keyset(text)));
  try {
    await shows('en');
    for (const folder of ['touch.blocks/A', 'flat']) {
      project.write({ [`${folder}/A.i18n/en.js`]: keyset(folder) });
      await shows(folder);
    }
    expect([runEntry(project.root, 'main'), errors]).toEqual(['flat', []]);
  } finally {
    await promisify(watching.close.bind(watching))();
  }
});
