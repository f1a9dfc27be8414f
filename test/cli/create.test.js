const fs = require('node:fs');
const path = require('node:path');
const { build, create, createLevel, explain, init } = require('bem-strata/tools');
const { createProject, linkTo } = require('../support/project');

const LEVELS = { 'common.blocks/': '', 'touch.blocks/': '' };
const relativeTo = (project, paths) => paths.map((each) => path.relative(project.root, each));
const created = (project, { cwd = '.', ...options }) =>
  relativeTo(project, create({ ...options, cwd: project.path(cwd) }).created);
const rc = (config) => ({ '.bemrc': JSON.stringify(config) });
const plugin = (settings, rest) => rc({ ...rest, modules: { 'bem-tools': { plugins: { create: settings } } } });
const techs = (text) => ({ '.bemrc.js': `module.exports = { modules: { 'bem-strata': { techs: { ${text} } } } };` });

/** Every path in the project and beside it, with the texts of the files. */
function snapshot(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const at = path.join(folder, entry.name);
    return [entry.name, entry.isDirectory() ? snapshot(at) : entry.isFile() && fs.readFileSync(at, 'utf8')];
  });
}

describe('files follow the level, and imports find them', () => {
  const custom = { preset: 'react', delims: { elem: '__', mod: { name: '--', val: '-' } } };
  const stated = (options) => rc({ levels: { 'common.blocks': options } });
  const having = (...files) => Object.fromEntries(files.map((file) => [`common.blocks/${file}`, '']));
  test.each([
    ['an empty level', {}, 'b/e/_m/b-e_m_v.css'],
    ['origin', stated({ naming: 'origin' }), 'b/__e/_m/b__e_m_v.css'],
    ['two-dashes, mixed', stated({ naming: 'two-dashes', scheme: 'mixed' }), 'b/b__e--m_v.css'],
    ['flat', stated({ scheme: 'flat' }), 'b-e_m_v.css'],
    ['a custom naming', stated({ naming: custom }), 'b/e/--m/b__e--m-v.css'],
    ['schemeOptions', stated({ naming: 'origin', schemeOptions: 'react' }), 'b/e/_m/b__e_m_v.css'],
    ['detected origin', having('a/__x/a__x.css', 'a/_m/a_m.css'), 'b/__e/_m/b__e_m_v.css'],
    ['detected two-dashes', having('a/__x/a__x.css', 'a/--m/a--m.css'), 'b/__e/--m/b__e--m_v.css'],
    ['detected mixed', having('A/A-X.css'), 'b/b-e_m_v.css'],
    ['detected flat', having('a__x.css'), 'b__e_m_v.css'],
    ['a README alone', having('README.md'), 'b/e/_m/b-e_m_v.css'],
    ["another level's naming", { 'touch.blocks/a/__x/a__x.css': '' }, 'b/__e/_m/b__e_m_v.css'],
  ])('%s', (_name, files, file) => {
    const project = createProject({ ...LEVELS, ...files });
    const made = created(project, { block: 'b', elem: 'e', mod: 'm', val: 'v', forceTech: ['css'] });
    expect(made).toEqual([`common.blocks/${file}`]);
    const loaded = explain('b:b e:e m:m=v', { cwd: project.root }).files.map((each) => each.path);
    expect(relativeTo(project, loaded)).toEqual(made);
    expect(create({ cwd: project.root, names: path.basename(file) }).kept).toEqual(loaded);
  });
});

test.each([
  ['JavaScript by default', {}, {}, ['B.js', 'B.css']],
  ['TypeScript with a tsconfig', { 'tsconfig.json': '{}' }, {}, ['B.tsx', 'B.css']],
  ['the extension of other blocks', { 'touch.blocks/A/A.jsx': '' }, {}, ['B.jsx', 'B.css']],
  ['techMap', rc({ techMap: { js: 'react.js', css: 'post.css' } }), {}, ['B.react.js', 'B.post.css']],
  ['-t tsx in place of js', {}, { addTech: ['tsx'] }, ['B.css', 'B.tsx']],
  ['-n by extension', { 'tsconfig.json': '{}' }, { noTech: ['tsx'], addTech: ['md'] }, ['B.css', 'B.md']],
  ['no second script', { 'tsconfig.json': '{}', 'common.blocks/B/B.js': '' }, {}, ['B.css']],
  ['a keyset per language', rc({ langs: ['en', 'de'] }), { forceTech: ['i18n'] }, ['B.i18n/en.js', 'B.i18n/de.js']],
  ["the level's techs", plugin({ techs: ['md'] }, { levels: [{ layer: 'common', techs: ['less'] }] }), {}, ['B.less']],
])('technologies: %s', (_name, files, options, names) => {
  const made = created(createProject({ ...LEVELS, ...files }), { names: 'B', ...options });
  expect(made).toEqual(names.map((name) => `common.blocks/B/${name}`));
});

test.each([
  ['touch.blocks', { block: 'A' }, ['touch.blocks/A/A.css']],
  ['touch.blocks/B/E', { elem: 'F' }, ['touch.blocks/B/F/B-F.css']],
  ['touch.blocks/B/E', { mod: 'm', level: 'common' }, ['common.blocks/B/E/_m/B-E_m.css']],
  ['touch.blocks/B/E', { block: 'A', mod: 'm' }, ['touch.blocks/A/_m/A_m.css']],
  ['touch.blocks/B/E', {}, ['touch.blocks/B/E/B-E.css']],
  ['other', { block: 'A' }, ['other/A/A.css']],
  ['.', { block: 'A', level: ['touch.blocks', 'other'] }, ['touch.blocks/A/A.css', 'other/A/A.css']],
])('in %s, %j gives %j', (cwd, options, files) => {
  const project = createProject({ ...LEVELS, 'touch.blocks/B/E/': '', 'other/': '' });
  expect(created(project, { cwd, forceTech: ['css'], ...options })).toEqual(files);
});

test('a file is replaced only by force', () => {
  const file = 'common.blocks/B/B.css';
  const project = createProject({ [file]: 'mine' });
  expect(create({ cwd: project.root, names: 'B.css' })).toEqual({ created: [], kept: [project.path(file)] });
  expect(project.read(file)).toBe('mine');
  expect(created(project, { names: 'B.css', force: true, content: 'new' })).toEqual([file]);
  expect(project.read(file)).toBe('new');
});

test("bem-tools-create's templates work from any folder", () => {
  const project = createProject({
    ...LEVELS,
    'tsconfig.json': '{}',
    ...plugin({ techs: ['js', 'ie.css', 'docs'], templateFolder: 'tpl', techsTemplates: { 'ie.css': 'css' } }),
    'tpl/js.js':
      'module.exports = (e, naming) => [e.modName, e.mod.val, naming.stringify({ block: e.block, elem: "X" })].join();',
    'tpl/docs.js': 'module.exports = ({ id }) => ({ en: { "index.md": id } });',
  });
  const made = created(project, { cwd: 'touch.blocks', names: 'B_m' });
  expect(
    Object.fromEntries(made.map((file) => [path.relative('touch.blocks/B/_m', file), project.read(file)])),
  ).toEqual({
    'B_m.js': 'm,true,B-X',
    'B_m.ie.css': '.B_m {\n}\n',
    'B_m.docs/en/index.md': 'B_m',
  });
});

test('each config file adds a layer to a technology, and __base outlives an await', async () => {
  const project = createProject({
    ...LEVELS,
    '.bemrc': "{ modules: { 'bem-strata': { techs: { css: './css-tech' } } } }",
    'css-tech.js': 'module.exports = { create(c) { return `1${this.__base(c)}`; }, build: () => "low" };',
    ...techs(
      'css: { create(c) { return `2${this.__base(c)}`; }, async build(c) { await 0; return `${this.__base(c)}er`; } }',
    ),
    'a.bemdecl.js': 'exports.blocks = [{ name: "B" }];',
  });
  expect(project.read(created(project, { names: 'B.css' })[0])).toBe('21.B {\n}\n');
  await build({ cwd: project.root, declaration: 'a.bemdecl.js', tech: 'css' });
  expect(project.read('a.css')).toBe('lower');
});

test("a new level keeps its prototype's layout, for imports too", () => {
  const naming = { delims: { elem: '---', mod: '--' } };
  const project = createProject({
    'old/': '',
    ...rc({ levels: [{ path: 'old', naming, scheme: 'flat', techs: ['css'] }] }),
  });
  const cwd = project.root;
  createLevel({ names: 'new', cwd, level: 'old', addTech: ['md'] });
  expect(createLevel({ names: 'new', cwd }).kept).toEqual([project.path('new/.bem/level.json')]);
  expect(created(project, { cwd: 'new', block: 'b', elem: 'e' })).toEqual(['new/b---e.css', 'new/b---e.md']);
  expect(explain('b:b e:e', { cwd, levels: ['new'] }).files).toMatchObject([{ path: project.path('new/b---e.css') }]);
});

describe('bad input changes nothing on disk', () => {
  const making = (options) => (cwd) => create({ cwd, block: 'Good', ...options });
  const named = (name) => making({ names: name });
  test.each([
    ['a path', {}, named('../Out'), 'would leave the level'],
    ['an absolute path', {}, named('/Out.css'), 'would leave the level'],
    ['a path as a value', {}, making({ mod: 'm', val: ['a', '../..'] }), 'would leave the level'],
    ['a path that the naming allows', rc({ naming: { wordPattern: '.+' } }), making({ elem: '../x' }), 'would leave'],
    ['a quote', {}, named("B'x"), 'not a valid block name'],
    ['a delimiter in a word', {}, making({ block: 'my-block' }), 'looks like Block-Elem_mod_value'],
    ['too many parts', {}, named('B_a_b_c'), '"b_c" is not a valid value name'],
    ['an empty name', {}, making({ block: '' }), 'not a valid block name'],
    ['a long name', {}, named('B'.repeat(300)), 'longer than 230 bytes'],
    ['a path as a technology', {}, making({ addTech: ['x/../../y'] }), 'not a valid technology'],
    ['a value alone', {}, making({ val: 'v' }), 'No modifier'],
    ['no block', {}, making({ block: [], elem: 'E' }), 'No block'],
    ['a misspelt level', {}, making({ level: 'tuoch.blocks' }), 'Did you mean "touch.blocks"?'],
    ['a linked block', { 'out/': '', 'common.blocks/B': linkTo('../out') }, named('B'), 'symbolic link'],
    ['a link to nothing', { 'common.blocks/B/B.css': linkTo('../../x') }, named('B'), 'symbolic link'],
    [
      'a linked file',
      { x: '', 'common.blocks/Good/Good.css': linkTo('../../x') },
      making({ force: true }),
      'symbolic link',
    ],
    ['a file in the way', { 'common.blocks/B': '' }, named('B'), 'A file is in the way'],
    ['another letter case', { 'common.blocks/B/': '' }, named('b'), 'letter case'],
    ['two scripts', {}, making({ forceTech: ['ts', 'tsx'] }), 'may hold only one'],
    [
      'a template that throws',
      techs('css: { create() { throw Error("no"); } }'),
      making(),
      /\.bemrc\.js: .* failed: no/,
    ],
    ['a template with no result', techs('css: { create() {} }'), making(), 'gave undefined'],
    ['a template that leaves', techs('css: { create: () => ({ "../../../x": "" }) }'), making(), 'leaves its folder'],
    ['a write that fails', techs('css: { create: () => ({ a: "", "a/b": "" }) }'), making(), 'cannot be written'],
    [
      'a write that fails after a replacement',
      { 'common.blocks/Good/Good.js': 'mine', ...techs('css: { create: () => ({ a: "", "a/b": "" }) }') },
      making({ force: true }),
      'cannot be written',
    ],
    ['a cycle of bases', techs('css: { base: "a" }, a: { base: "css" }'), making(), 'css → a → css'],
    ['an unknown base', techs('css: { base: "scs" }'), making(), 'Unknown technology "scs"'],
    ['a missing template', plugin({ templates: { css: 'none.js' } }), making(), 'none.js'],
    ['a path as an extension', rc({ techMap: { css: 'a/../../../x' } }), making(), 'outside the level'],
    ['a file as a level', rc({ levels: ['package.json'] }), making(), 'is a file, not a folder'],
    ['a misspelt option', {}, making({ addtech: 'md' }), 'Did you mean "addTech"?'],
    ['a name that is no text', {}, making({ names: [5] }), 'a string or a list of strings'],
    ['a path as a level', {}, (cwd) => createLevel({ names: ['ok', '../out'], cwd }), 'not a valid level name'],
    ['init in a project', {}, (cwd) => init({ cwd }), 'not empty'],
  ])('%s', (_name, files, run, message) => {
    const { root } = createProject({ ...LEVELS, ...files });
    const before = snapshot(path.dirname(root));
    expect(() => run(root)).toThrow(message);
    expect(snapshot(path.dirname(root))).toEqual(before);
  });
});
