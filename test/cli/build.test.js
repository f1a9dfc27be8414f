const fs = require('node:fs');
const path = require('node:path');
const { build, declMerge, declSubtract } = require('bem-strata/tools');
const { buildSync } = require('esbuild');
const { codeBlocks } = require('../support/doc-examples');
const { createProject } = require('../support/project');
const { itemsIn, nameOf, resolved } = require('./bundles');
const { bem } = require('./run');

const [page, rules, command, css, deps, config, declCommands] = codeBlocks('docs/build.md').map(({ code }) => code);
const argumentsOf = (line) => line.trim().split(' ').slice(2);
const documented = (more) =>
  createProject({
    'index.bemjson.js': page,
    'common.blocks/button/button.deps.js': rules,
    ...Object.fromEntries([...css.matchAll(/"\.\.\/(.*)"/g)].map(([, file]) => [file, ''])),
    'common.blocks/button/_size/button_size_l.css': '',
    ...more,
  });

/** The cells of the page's table rows that end with a list of entities. */
const rowsUnder = (heading) =>
  fs
    .readFileSync(path.join(__dirname, '../../docs/build.md'), 'utf8')
    .split(heading)[1]
    .split('\n\n')[0]
    .split('\n')
    .slice(2)
    .map((row) => [...row.matchAll(/`(.*?)`/g)].map(([, cell]) => cell));

function thrownBy(call) {
  try {
    return call();
  } catch (error) {
    return error.problem ?? error;
  }
}

const scratch = createProject();
function read(text, file = 'x.js') {
  scratch.write({ [file]: text });
  return declMerge({ cwd: scratch.root, declaration: [file] })
    .entities.map(nameOf)
    .join(' ');
}

describe('the documented', () => {
  test('commands write what is shown', async () => {
    const project = documented({ 'about.bemdecl.js': `exports.blocks = [{ name: 'page' }, { name: 'map' }];` });
    const stdout = 'Wrote out/index.css.\nWrote out/index.deps.js.\n';
    expect(await bem(project, ...argumentsOf(command))).toEqual({ status: 0, stdout, stderr: '' });
    expect([project.read('out/index.css'), project.read('out/index.deps.js')]).toEqual([css, deps]);

    const [merge, subtract] = declCommands.trim().split('\n').map(argumentsOf);
    expect((await bem(project, ...merge)).stdout).toBe('Wrote all.bemdecl.js.\n');
    expect((await bem(project, ...subtract)).stdout).toBe('exports.deps = [\n  {"block":"map"}\n];\n');
  });

  test('config extends css and gives md a build; a resolved deps file builds the same bundle', async () => {
    const texts = { 'common.blocks/page/page.md': 'Page', 'common.blocks/reset/reset.md': 'Reset' };
    const project = documented({ '.bemrc.js': config, 'index.deps.js': deps, ...texts });
    const options = { cwd: project.root, platform: 'desktop', declaration: 'index.deps.js', outputDir: 'out' };
    await build({ ...options, tech: ['css', 'md'] });
    expect(project.read('out/index.css')).toBe(`/* Generated. */\n${css}`);
    expect(project.read('out/index.md')).toBe('Page\nReset');
    expect((await build({ ...options, tech: 'css' })).files).toMatchObject([{ tech: 'css', changed: false }]);
  });

  test.each(rowsUnder('| file | example | entities |'))('declaration %s is %s', (text, names) => {
    expect(read(text)).toBe(names);
  });

  test.each(rowsUnder('| item | adds |'))('item %s adds %s', async (item, added) => {
    const project = createProject({ 'common.blocks/a/__e/a__e.deps.js': `({ shouldDeps: ${item} })` });
    const { names } = await resolved(project, [{ block: 'a', elem: 'e' }]);
    expect(names.sort()).toEqual(['a__e', ...added.split(' ')].sort());
  });
});

test('a bundler runs the js bundle in order, whatever the naming and the characters in a path', async () => {
  const files = ["it's #1/Menu/Menu.tsx", "it's #1/Menu/Item/Menu-Item.js", 'app/Menu.ts', 'app/Focus.jsx'];
  const project = createProject({
    ...Object.fromEntries(files.map((file, index) => [file, `ran.push(${index});`])),
    "it's #1/Menu/Menu.css": '',
    'app/Menu.test.js': 'throw 1;',
    'app/Skin.js': 'throw 1;',
    'app/Menu.deps.js': `[{ tech: 'js', mustDeps: 'Focus' }, { shouldDeps: { block: 'Skin', tech: 'css' } }]`,
    'a.bemjson.js': `({ block: 'Menu', content: { elem: 'Item' } })`,
  });
  await build({ cwd: project.root, levels: ["it's #1", 'app'], declaration: 'a.bemjson.js', tech: ['js', 'css'] });
  const ran = [];
  new Function(
    'ran',
    buildSync({ entryPoints: [project.path('a.js')], bundle: true, write: false }).outputFiles[0].text,
  )(ran);
  expect(ran).toEqual([3, 0, 2, 1]);
  expect(project.read('a.css')).toBe(`@import url("./it's %231/Menu/Menu.css");\n`);
});

test('a missing block is a warning that names both, a broken file an error, and a missing option a usage error', async () => {
  const project = documented({ 'common.blocks/page/page.deps.js': `({\nshouldDeps: 'buton' })`, 'bad.js': '({\n,' });
  const [warned, broken, misused] = await Promise.all([
    bem(project, 'build', '-d', 'index.bemjson.js', '-t', 'css', '-n', 'all'),
    bem(project, 'decl', 'merge', '-d', 'bad.js'),
    bem(project, 'build', '-t', 'css'),
  ]);
  expect(warned).toMatchObject({ status: 0, stdout: 'Wrote all.css.\n' });
  expect(warned.stderr).toContain(
    'page.deps.js:2: "page" depends on the block "buton", which is on no level.\nDid you mean "button"?',
  );
  expect(broken).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining('error: bad.js:2') });
  expect(misused.status).toBe(2);
});

test('a declared block with no files is a warning only if it looks misspelt', async () => {
  const { warnings } = await resolved(documented(), ['sidebar', 'pgae']);
  expect(warnings).toMatchObject([{ cause: 'The block "pgae" is on no level.', fix: 'Did you mean "page"?' }]);
});

test.each([
  [{ outputName: '../x' }, "cannot be part of a file's name"],
  [{ tech: 'csss' }, 'Did you mean "css"?'],
  [{ outputDir: 'common.blocks/page', outputName: 'page' }, 'would replace a file that it is built from'],
  [{ tech: 'bemdecl.js', levels: ['nowhere'] }, 'does not exist'],
  [{ declaration: 'absent.bemjson.js' }, 'cannot be read'],
  [{ tech: ['css', 'silent'] }, '"build" of the technology "silent" gave undefined'],
])('%j is refused before anything is written', async (options, message) => {
  const project = documented({ '.bemrc': `({ modules: { 'bem-strata': { techs: { silent: { build() {} } } } } })` });
  const before = fs.readdirSync(project.root);
  const building = build({ cwd: project.root, declaration: 'index.bemjson.js', tech: 'css', ...options });
  await expect(building).rejects.toThrow(message);
  expect([fs.readdirSync(project.root), project.read('common.blocks/page/page.css')]).toEqual([before, '']);
});

test("merge, subtract and bemdecl.js read each other's output and lose nothing", async () => {
  const own = [
    { block: 'b', elem: 'e' },
    { block: 'b', mod: 'on', val: true },
    { block: 'b', mod: 'on', val: 'true' },
    { block: 'b', mod: 'n', val: '0' },
    { block: 'b', tech: 'js' },
  ];
  const project = createProject({ 'a.deps.js': JSON.stringify(own), 'b.bemjson.js': `({ block: 'b' })` });
  const cwd = project.root;
  declMerge({ cwd, declaration: ['a.deps.js', 'b.bemjson.js', 'a.deps.js'], output: 'all.deps.js' });
  expect(itemsIn(project.path('all.deps.js'))).toEqual([...own, { block: 'b' }]);
  declSubtract({ cwd, declaration: ['all.deps.js', 'b.bemjson.js'], output: 'all.deps.js' });
  await build({ cwd, declaration: 'all.deps.js', tech: 'bemdecl.js' });
  expect(itemsIn(project.path('all.bemdecl.js'))).toEqual(own);
});

test.each([
  [`({ block: 'a', mix: [{ elem: 'e' }, { mods: { m: 0 } }], side: { block: 'b' } })`, 'a a__e a_m_0 b'],
  [`({ block: 'a', js: { block: true }, mods: { block: 'x', m: '', n: null } })`, 'a a_block_x'],
  [`[{ block: 'a', content: ['text', null, [{ elem: 'e', mods: { m: true } }]] }]`, 'a a__e a__e_m'],
  [`const names = ['a', 'b'];\nnames.map((block) => ({ block, content: '' }));`, 'a b'],
  [`exports.format = 'harmony'; exports.decl = [{ scope: 'b', elems: ['e'] }];`, 'b__e'],
  [`({ format: 'harmony', decl: { block: 'b', modName: 'm', modVal: 'v' } })`, 'b b_m_v'],
  [`exports.blocks = [{ name: 'b', elems: [{ name: 'e', mods: [{ name: 'n' }] }] }]`, 'b b__e b__e_n'],
  [`exports.decl = [{ block: 'b', mod: 'm', val: 'v' }]`, 'b_m b_m_v'],
  [`module.exports = [{ block: 'b', mod: 'm' }]`, 'b_m'],
  [Buffer.from(`\uFEFF// Café\r\nexports.deps = [{ block: 'é', },];\r\n`, 'utf16le'), 'é'],
])('declaration %# gives its entities', (text, names) => expect(read(text)).toBe(names));

test('plain data is parsed, and only other files are run', () => {
  const compile = jest.spyOn(require('node:vm'), 'compileFunction');
  const plain = [
    `({ block: 'a', n: -1, u: undefined }); // The end.`,
    '{ block: `a` };',
    `'use strict';\nmodule.exports = { block: 'a' };`,
    `exports.format = 'v1';\nmodule.exports['blocks'] = [{ name: 'a' }];`,
  ];
  expect(plain.map((text) => read(text))).toEqual(['a', 'a', 'a', 'a']);
  expect(compile).not.toHaveBeenCalled();
  expect(read(`({ block: 'a' + 'b' })`)).toBe('ab');
  expect(compile).toHaveBeenCalled();
  compile.mockRestore();
});

const nested = (depth) => `(${'['.repeat(depth - 1)}{ block: 'a' }${']'.repeat(depth - 1)})`;

test('data may be nested up to the limit', () => expect(read(nested(256), 'x.bemjson.js')).toBe('a'));

test.each([
  ['Syntax error', 'bemjson', `({\n  block: 'a'\n  content: []\n})`, 3],
  ['missing is not defined', 'bemjson', `({\n  block: missing\n})`, 2],
  ['Expected a name', 'bemjson', `module.exports = {\n  block: 'a',\n  content: [\n    { block: {} }]}`, 4],
  ['in no block', 'bemjson', `[\n{ elem: 'e' }]`, 2],
  ['not a valid name', 'bemdecl', `// Blocks\nexports.blocks = [\n  { name: '../x' }\n];`, 3],
  ['Unknown format', 'bemdecl', `exports.decl = [];\nexports.format = 'v9';`, 2],
  ['has no "blocks"', 'bemdecl', `exports.block = [];`, 1],
  ['Unknown key "mustdeps"', 'deps', `({ shouldDeps: [],\n  mustdeps: ['a'] })`, 2],
  ['Expected a block', 'deps', `({ mustDeps: [\n'a',\n5] })`, 3],
  ['is empty', 'bemdecl', '', undefined],
  ['more than 256 deep', 'bemjson', nested(257), 1],
  ['more than 256 deep', 'bemjson', nested(100_000), undefined],
  ['more than 256 deep', 'bemjson', `const a = { block: 'a' }; a.content = a; a;`, 1],
  ['larger than 10 MB', 'bemjson', ' '.repeat(10 * 2 ** 20 + 1), undefined],
])('"%s" in a %s file is reported at its place', (cause, kind, text, line) => {
  const problem = thrownBy(() => read(text, `x.${kind}.js`));
  expect(problem).toMatchObject({ place: scratch.path(`x.${kind}.js`), cause: expect.stringContaining(cause) });
  expect(problem.line).toBe(line);
});
