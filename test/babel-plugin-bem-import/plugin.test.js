const { execFileSync } = require('node:child_process');
const babel = require('@babel/core');
const bem = require('bem-strata/babel');
const { layer } = require('../hosts/fixture');
const { createProject } = require('../support/project');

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

test('a file that was added since the last transform is seen', () => {
  const project = createProject(LEVELS);
  expect(transform(project, 'main.js', `import 'b:Pong';`)).not.toContain('desktop.blocks');
  project.write({ 'desktop.blocks/Pong/Pong.ts': '' });
  expect(transform(project, 'main.js', `import 'b:Pong';`)).toContain('./desktop.blocks/Pong/Pong.ts');
});

test('an import that only types use loads nothing, unless TypeScript is told to keep it', () => {
  const project = createProject(LEVELS);
  const code = `import Ping from 'b:Ping';\nexport type Type = typeof Ping;`;
  const compile = (options) => transform(project, 'main.ts', code, { presets: [[TYPESCRIPT, options]] });
  expect(compile({})).toBe('export {};');
  expect(compile({ onlyRemoveTypeImports: true })).toContain('./desktop.blocks/Ping/Ping.js');
});

test("import() keeps the user's chunk name", () => {
  const code = transform(createProject(LEVELS), 'main.js', `import(/* webpackChunkName: "game" */ 'b:Ping');`);
  expect(new Set(code.match(/webpackChunkName: "[^"]*"/g))).toEqual(new Set(['webpackChunkName: "game"']));
});

test('import() has a chunk name under Babel 8, where it is no call', () => {
  const script = `const babel = require('@babel/core');
    const settings = { cwd: process.argv[1], configFile: false, plugins: [require(process.argv[2])] };
    console.log(babel.version, babel.transformSync("import('b:Ping');", settings).code);`;
  const args = ['-e', script, createProject(LEVELS).root, require.resolve('bem-strata/babel')];
  const printed = execFileSync(process.execPath, args, { cwd: `${__dirname}/../babel-8/toolchain`, encoding: 'utf8' });
  expect(printed).toMatch(/^8\..*webpackChunkName: "b-Ping"/s);
});

test('a named import from a block with no script is an error', () => {
  expect(() => transform(createProject(LEVELS), 'main.js', `import { size } from 'b:Icon';`)).toThrow(
    '"b:Icon" has no script, and so no named exports.',
  );
});
