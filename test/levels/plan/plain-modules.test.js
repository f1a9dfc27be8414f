// Which scripts count as plain, and what is said about stacks of them. test/hosts runs such stacks in every host.
const bem = require('bem-strata/esbuild');
const { explain } = require('bem-strata/tools');
const esbuild = require('esbuild');
const { esbuildOptions } = require('../../hosts/esbuild-host');
const { layer, modLayer } = require('../../hosts/fixture');
const { codeBlocks } = require('../../support/doc-examples');
const { createProject } = require('../../support/project');

const project = createProject({
  'common.blocks/': '',
  'brand.blocks/': '',
  'node_modules/styles/package.json': '{}',
  'node_modules/styles/index.js': 'export const styled = { a: () => () => null }, wrap = (x) => x;',
  'node_modules/kit/package.json': '{ "peerDependencies": { "bem-strata": "*" } }',
  'node_modules/kit/index.js': 'export const make = () => null;',
  'own.js': `import { decl } from 'bem-strata';
    export const make = (block, fields) => decl({ block, ...fields }), Plain = () => null;
    export default () => null;`,
});

async function bundle(contents) {
  const { outputFiles, metafile } = await esbuild.build(
    esbuildOptions(project.root, {
      stdin: { contents, resolveDir: project.root, loader: 'jsx' },
      plugins: [bem({ platform: 'brand' })],
      packages: 'bundle',
      external: ['react', 'react/*', 'react-dom/*'],
      write: false,
      metafile: true,
    }),
  );
  const generated = Object.entries(metafile.inputs).filter(([name]) => name.startsWith('bem:'));
  const isLinked = generated.some(([, { imports }]) => imports.some(({ path }) => path.includes('core/link')));
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs), isLinked };
}

function run(code) {
  const module = { exports: {} };
  new Function('require', 'module', code)(require, module);
  return module.exports.default;
}

test.each([
  ['export default function A() {}', true],
  ['export default class {}', true],
  ['export default function A(a: 1): void;\nexport default function A(a: unknown) {}', true],
  ['const A = (() => null) satisfies unknown;\nexport { A as default };', true],
  [`import * as React from 'react';\nexport default React.memo(React.forwardRef(() => null));`, true],
  ['const A = () => null;\nexport default Object.assign(A, { B: 1 });', true],
  ['export default { a: 1 } as const;', true],
  ['export const A = () => null;', true],
  [`import { styled } from 'styles';\nexport default styled.a\`color: red\`;`, true],
  [`export { Plain as default } from '../../own';`, true],
  [`import { make } from '../../own';\nexport default make('A');`, false],
  [`import { make } from 'kit';\nexport default make('A');`, false],
  [`import { make } from '../../own';\nimport { wrap } from 'styles';\nexport default wrap(make('A'));`, false],
  [`import { decl as add } from 'bem-strata';\nexport default add({ block: 'A' });`, false],
  [`import { decl as add } from 'bem-strata';\nadd({ block: 'A' });`, false],
  ['let A = () => null;\nexport default A;', false],
  ['const A = B, B = A;\nexport default A;', false],
  ['module.exports = () => null;', false],
])('%j is plain: %s', async (source, isPlain) => {
  project.write({ 'common.blocks/A/A.tsx': source });
  expect((await bundle(`export * from 'b:A';`)).isLinked).toBe(!isPlain);
});

test('the example of the manual runs, and no file of the package is in its bundle', async () => {
  const blocks = codeBlocks('docs/below.md').filter(({ code }) => code.includes('Avatar'));
  const files = blocks.flatMap(({ code }) => (code.startsWith('// ') ? [[code.match(/\/\/ (.*)/)[1], code]] : []));
  project.write(Object.fromEntries(files));
  const { code, inputs } = await bundle(`import { renderToStaticMarkup } from 'react-dom/server';
    import node from './main.tsx';
    export default renderToStaticMarkup(node);`);
  expect(project.read('main.tsx')).toContain(`// brand: ${run(code)}\n`);
  expect(inputs.filter((path) => path.includes('dist/'))).toEqual([]);
});

test('a declaration that a helper makes cannot render the declaration below it', async () => {
  const head = `import { make } from '../../own';`;
  project.write({
    'common.blocks/Made/Made.js': `${head} export default make('Made');`,
    'brand.blocks/Made/Made.js': `${head} import Below from 'b:Made below'; export default make('Made', { tag: () => Below });`,
  });
  const { code } = await bundle(`import 'b:Made';`);
  expect(() => run(code)).toThrow(/"b:Made below", which is its own component.*this\.__base/);
});

describe('warnings', () => {
  const plain = 'export default () => null;';
  const wrapper = `import Below from 'b:T below'; export default () => <Below />;`;
  const own = (body, more = '') => `import T from 'b:T'; ${more} export default ({ items }) => ${body};`;
  const warningsOf = (files, specifier = 'b:T') => {
    project.write({ 'common.blocks/T': null, 'brand.blocks/T': null });
    const paths = ['common.blocks/T/T.tsx', 'common.blocks/T/T@brand.tsx', 'brand.blocks/T/T.tsx'];
    project.write(Array.isArray(files) ? Object.fromEntries(files.map((text, at) => [paths[at], text])) : files);
    return explain(specifier, { cwd: project.root, platform: 'brand' }).warnings.map(({ cause }) => cause);
  };

  test.each([
    ['a decl over a plain component', [plain, layer('T', '')], /lies above the plain component/],
    ['one that is not exported', [plain, layer('T', '').replace('export default', '')], /lies above the plain/],
    ['one with a file of names in between', [plain, 'export const a = 1;', layer('T', '')], /T\/T\.tsx\. It starts/],
    ['one that takes only a name from below', [plain, layer('T', '', `import { a } from 'b:T below';`)], /lies above/],
    [
      'a decl over a wrapper of declarations',
      [layer('T', ''), wrapper, layer('T', '')],
      /T@brand\.tsx, which is then never/,
    ],
    ['a decl over one that speaks of decl', [`// No decl() here.\n${plain}`, layer('T', '')], /lies above/],
    [
      'over a wrapped one',
      ['const wrap = (x) => x, T = () => null; export default wrap(T);', layer('T', '')],
      /lies above/,
    ],
    ["over a package's", [`export { wrap as default } from 'styles';`, layer('T', '')], /lies above/],
    ['over a named one', ['export function T() {}', layer('T', '')], /lies above/],
    [
      'data that spreads itself',
      ['export default {};', `import T from 'b:T'; export default { ...T };`],
      /builds on itself/,
    ],
    [
      'a name that takes itself',
      ['export const A = [];', `import { A as B } from 'b:T'; export const A = [...B];`],
      /builds on itself/,
    ],
    ['a script that renders itself', [plain, own('<b><T /></b>')], /renders itself/],
    ['the same over a declaration', [layer('T', ''), own('items ? <T /> : null')], /renders itself/],
  ])('%s gets one', (_, files, cause) => expect(warningsOf(files)).toEqual([expect.stringMatching(cause)]));

  test('a declMod on a plain component gets one', () => {
    const files = { 'common.blocks/T/T.js': plain, 'brand.blocks/T/_on/T_on.js': modLayer('T', { on: true }, '') };
    expect(warningsOf(files, 'b:T m:on')).toEqual([expect.stringContaining('T_on.js has no effect')]);
  });

  test.each([
    ['a decl that renders what lies below', [plain, layer('T', '', `import B from 'b:T below'; const tag = () => B;`)]],
    ['a decl that replaces it on purpose', [plain, layer('T', '', `import 'b:T below';`)]],
    [
      'a decl that renders a named one',
      ['export function T() {}', layer('T', '', `import { T } from 'b:T below'; const tag = () => T;`)],
    ],
    [
      "a decl over a helper's declaration",
      [`import { make } from '../../own'; export default make('T');`, layer('T', '')],
    ],
    ['a type by its name', [plain, `import { P } from 'b:T'; interface Q extends P {} export default (_: Q) => null;`]],
    ['a decl over data', ['export default {};', layer('T', '')]],
    ['a plain component over a plain one', [plain, plain]],
    ['recursion in the lowest script', [own('<T />'), wrapper]],
    ['recursion over a list', [plain, own('items.map((item) => <T {...item} />)')]],
    ['recursion that says so', [plain, own('items && <T />', `import 'b:T below';`)]],
    ['a type of its own entity', [plain, own('null as unknown as typeof T')]],
  ])('%s gets none', (_, files) => expect(warningsOf(files)).toEqual([]));
});

test.each(['\t', '\u00a0'])('a script builds on the one below with %j between the words of its import', (space) => {
  const { root: cwd } = createProject({
    'common.blocks/Tip/Tip.jsx': 'export default () => null;',
    'brand.blocks/Tip/Tip.jsx': `import Below from 'b:Tip${space}below'; export default () => <Below />;`,
  });
  const { files } = explain('b:Tip', { cwd, platform: 'brand' });
  expect(files.at(-1).buildsOn).toBe(files[0].path);
});
