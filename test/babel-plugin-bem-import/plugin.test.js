const { execFileSync } = require('node:child_process');
const babel = require('@babel/core');
const bem = require('bem-strata/babel');
const { layer } = require('../hosts/fixture');
const { createProject, linkTo } = require('../support/project');

const COMMONJS = require.resolve('@babel/plugin-transform-modules-commonjs');
const TYPESCRIPT = require.resolve('@babel/preset-typescript');

const transform = (project, file, code, settings) =>
  babel.transformSync(code, {
    cwd: project.root,
    filename: project.path(file),
    babelrc: false,
    configFile: false,
    plugins: [[bem, { platform: 'desktop' }]],
    ...settings,
  }).code;

const LEVELS = {
  'common.blocks/Ping/Ping.js': layer('Ping', 'common', `import 'b:Pong';`),
  'common.blocks/Ping/Ping.css': '',
  'desktop.blocks/Ping/Ping.js': layer('Ping', 'desktop'),
  'common.blocks/Pong/Pong.js': layer('Pong', 'common', `import 'b:Ping';`),
  'common.blocks/Icon/Icon.css': '',
};

test.each([
  ['as native ES modules', 'module', [bem]],
  ['when the CommonJS transform is listed first', 'commonjs', [COMMONJS, bem]],
])('the output runs in Node %s', (_, type, plugins) => {
  const main = `import Ping from 'b:Ping';
    import Icon from 'b:Icon';
    export { default as Pong } from 'b:Pong';
    const _bem = 'taken';
    import('b:Ping').then((lazy) => console.log(new Ping({}).content({}), lazy.default === Ping, Icon.displayName));`;
  const project = createProject({ ...LEVELS, 'main.js': main, 'package.json': JSON.stringify({ type }) });
  const settings = { plugins: plugins.map((plugin) => (plugin === bem ? [bem, { platform: 'desktop' }] : plugin)) };
  const scripts = [...Object.keys(LEVELS).filter((file) => file.endsWith('.js')), 'main.js'];
  project.write(
    Object.fromEntries(scripts.map((file) => [file, transform(project, file, project.read(file), settings)])),
  );

  const printed = execFileSync(process.execPath, [project.path('main.js')], { encoding: 'utf8', env: {} });
  expect(printed).toBe('common;desktop; true Icon\n');
});

test('a file with no BEM import stays as it is, and the levels are not even looked for', () => {
  const code = `import a from 'b';\n// import 'b:Button';\nfunction f(require) {\n  return require('b:Button');\n}`;
  expect(transform(createProject(), 'main.js', code)).toBe(code);
});

test.each([
  ['at once', undefined, () => {}],
  ['under babel-loader in the next turn of the event loop', { name: 'babel-loader' }, () => new Promise(setImmediate)],
])('a file that was added since the last transform is seen %s', async (_, caller, wait) => {
  const project = createProject(LEVELS);
  const settings = { caller, plugins: [[bem, { platform: 'desktop' }]] };
  expect(transform(project, 'main.js', `import 'b:Pong';`, settings)).not.toContain('desktop.blocks');
  project.write({ 'desktop.blocks/Pong/Pong.ts': '' });
  await wait();
  expect(transform(project, 'main.js', `import 'b:Pong';`, settings)).toContain('./desktop.blocks/Pong/Pong.ts');
});

const TYPE_USES = [
  'export type Type = typeof Ping;',
  'export { type Ping };',
  'declare class Big extends Ping {}',
  'export interface Big extends Ping {}',
  'export class Big implements Ping {}',
].map((use) => `import Ping from 'b:Ping';\n${use}`);

test.each(TYPE_USES)('%j loads nothing, unless TypeScript is told to keep the import', (code) => {
  const project = createProject(LEVELS);
  const compile = (options) => transform(project, 'main.ts', code, { presets: [[TYPESCRIPT, options]] });
  // Babel itself warns of `export { type … }` after any import that it has dropped.
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const dropped = compile({});
  warn.mockRestore();
  expect(dropped).not.toContain('import');
  expect(compile({ onlyRemoveTypeImports: true })).toContain('./desktop.blocks/Ping/Ping.js');
});

test('later plugins find a variable that is used and is no constant, and can rename it', () => {
  const seen = [];
  const exit = ({ scope }) => {
    const { kind, constant, references } = scope.getBinding('Ping');
    seen.push(kind, constant, references);
    scope.rename('Ping', 'Renamed');
  };
  const plugins = [bem, () => ({ visitor: { Program: { exit } } })];
  const code = transform(createProject(LEVELS), 'main.js', `import Ping from 'b:Ping'; use(Ping);`, { plugins });
  expect(seen).toEqual(['var', false, 1]);
  expect(code).toMatch(/var Renamed;.*Renamed = .*use\(Renamed\)/s);
});

test("later plugins compile a generator's code", () => {
  const plugins = [[bem, { generators: { js: () => '() => 1' } }]];
  const presets = [[require.resolve('@babel/preset-env'), { targets: 'ie 11' }]];
  const code = transform(createProject(LEVELS), 'main.js', `import Ping from 'b:Ping';`, { plugins, presets });
  expect(code).toMatch(/function \(\) {\s+return 1;/);
});

test.each([
  ['common.blocks', 'real', 'real/A/_m/A_m.js'],
  ['common.blocks/A', '../real', 'real/_m/A_m.js'],
  ['common.blocks/A/_m', '../../real', 'real/A_m.js'],
  ['common.blocks/A/_m/A_m.js', '../../../real.js', 'real.js'],
])('a file is imported from where it really is when %s is a link', (link, target, real) => {
  const project = createProject({ [real]: '', [link]: linkTo(target) });
  expect(transform(project, 'main.js', `import 'b:A m:m';`, { plugins: [bem] })).toContain(`"./${real}"`);
});

test.each([
  ['a nearer node_modules lacks it', { 'app/node_modules/other/': '' }, /"bem-strata\/link"/],
  ['a nearer node_modules has another copy', { 'app/node_modules/bem-strata/': '' }, /"\.\.\/.*core\/link\/index\.js"/],
  ['there is no node_modules', { node_modules: null }, /"\.\.\/.*core\/link\/index\.js"/],
])('the output reaches this copy of the package when %s', (_, files, link) => {
  expect(transform(createProject({ ...LEVELS, ...files }), 'app/src/main.js', `import 'b:Ping';`)).toMatch(link);
});

test("where no styles are loaded, a styles-only modifier that the block's script imports still adds its class", () => {
  const project = createProject({
    'common.blocks/Card/Card.js': layer('Card', 'common', `import 'm:plain';`),
    'common.blocks/Card/_plain/Card_plain.css': '',
  });
  expect(transform(project, 'main.js', `import 'b:Card';`, { plugins: [bem] })).toContain('[["plain", true]]');
});

test("import() keeps the user's chunk name", () => {
  const code = transform(createProject(LEVELS), 'main.js', `import(/* webpackChunkName: "game" */ 'b:Ping');`);
  expect(new Set(code.match(/webpackChunkName: "[^"]*"/g))).toEqual(new Set(['webpackChunkName: "game"']));
});

test("Babel 8's own nodes for import() and for types are understood", () => {
  const script = `const babel = require('@babel/core');
    const [, cwd, plugin, ...sources] = process.argv;
    const presets = [[require.resolve('@babel/preset-typescript'), { onlyRemoveTypeImports: false }]];
    const settings = { cwd, filename: 'main.ts', configFile: false, plugins: [require(plugin)], presets };
    console.log(JSON.stringify([babel.version, ...sources.map((code) => babel.transformSync(code, settings).code)]));`;
  const args = ['-e', script, createProject(LEVELS).root, require.resolve('bem-strata/babel'), `import('b:Ping');`];
  const cwd = `${__dirname}/../babel-8/toolchain`;
  const [version, lazy, ...typed] = JSON.parse(
    execFileSync(process.execPath, [...args, ...TYPE_USES], { cwd, stdio: 'pipe' }),
  );
  expect(version).toMatch(/^8\./);
  expect(lazy).toContain('webpackChunkName: "b-Ping"');
  expect(typed).toEqual(TYPE_USES.map(() => expect.not.stringContaining('import')));
});

test('a named import from a block with no script is an error', () => {
  expect(() => transform(createProject(LEVELS), 'main.js', `import { size } from 'b:Icon';`)).toThrow(
    '"b:Icon" has no script, and so no named exports.',
  );
});
