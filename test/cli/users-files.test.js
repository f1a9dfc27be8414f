const fs = require('node:fs');
const { build, declMerge, init } = require('bem-strata/tools');
const { createProject } = require('../support/project');
const { createPagesProject } = require('./pages');
const { BEM, bem, runNode } = require('./run');

jest.setTimeout(120_000);

const PAGE = "({ block: 'a', content: 'Hello' })";
const FILES = { 'index.bemjson.js': PAGE, 'common.blocks/a/a.css': '', 'common.blocks/a/a.js': '', 'app.js': '' };
const built = (project, options) => build({ cwd: project.root, declaration: 'index.bemjson.js', ...options });

describe('build', () => {
  test.each([
    ['js', 'console.log(1);\n'],
    ['js', 'import "./app.js";\n'],
    ['js', 'import "./common.blocks/a/a.js";\nstart();\n'],
    ['js', 'import "./app";\n'],
    ['js', 'import "./src/App/App.js";\n'],
    ['js', 'import "./common.blocks/a/helper.js";\n'],
    ['js', 'import "./common.blocks/a/a.js";\nimport "./app";\n'],
    ['css', '@import url("./reset");\n'],
    ['css', 'body { margin: 0; }\n'],
  ])('replaces a hand-written index.%s only by force: %j', async (tech, text) => {
    const project = createProject({ ...FILES, 'src/App/App.js': '', [`index.${tech}`]: text });
    await expect(built(project, { tech: ['deps.js', tech] })).rejects.toThrow(
      /index\.\w+: The file exists.*\n.*--force/,
    );
    expect([project.read(`index.${tech}`), fs.existsSync(project.path('index.deps.js'))]).toEqual([text, false]);
    await built(project, { tech, force: true });
    expect(project.read(`index.${tech}`)).toMatch(/^@?import .*common\.blocks.*;\n$/);
  });

  test('replaces the bundles that the first release wrote', async () => {
    const project = createProject({
      ...FILES,
      'other/b/b.css': '',
      'index.css': '@import url("./other/b/b.css");\r\n@import url("./common.blocks/gone/gone.css");\r\n',
      'index.js': 'import "./common.blocks/gone/gone.js";\n',
      'index.deps.js': 'exports.deps = [\n  {"block":"b"}\n];\n',
      'index.bemdecl.js': "module.exports = { blocks: [{ name: 'b' }] };",
    });
    const { files } = await built(project, { tech: ['css', 'js', 'deps.js', 'bemdecl.js'] });
    expect(files.map(({ changed }) => changed)).toEqual([true, true, true, true]);
  });

  test('replaces a bundle that it built from other levels', async () => {
    const project = createProject({ ...FILES, 'one/a/a.js': '', 'two/a/a.js': '' });
    for (const level of ['one', 'two']) await built(project, { tech: 'js', levels: [level] });
    expect(project.read('index.js')).toBe('import "./two/a/a.js";\n');
  });

  test("tells its own bundles in a user's format from other files", async () => {
    const project = createProject({
      ...FILES,
      '.bemrc.js': `const txt = { build: ({ declared }) => declared.map(({ block }) => block).join('\\n') };
        module.exports = { modules: { 'bem-strata': { techs: { txt } } } };`,
      'index.txt': 'a\nb',
    });
    await built(project, { tech: 'txt' });
    project.write({ 'index.bemjson.js': "({ block: 'c' })" });
    await built(project, { tech: 'txt' });
    expect(project.read('index.txt')).toBe('c');
    project.write({ 'index.txt': 'My notes' });
    await expect(built(project, { tech: 'txt' })).rejects.toThrow('--force');
  });

  test('names what a bundle lacks', async () => {
    const project = createProject({ ...FILES, 'common.blocks/a/a.vanilla.js': '', 'common.blocks/a/a.deps.yml': '' });
    const { warnings } = await built(project, { tech: ['js', 'scss'] });
    expect(warnings.map(({ cause }) => cause)).toEqual([
      'Dependencies in YAML are not read.',
      'The "js" bundle leaves out ".vanilla.js" files.',
      expect.stringContaining('The "scss" bundle is empty'),
    ]);
  });
});

test('decl replaces a list, and any other file only by force', async () => {
  const project = createProject({ ...FILES, 'own.bemdecl.js': 'module.exports = { blocks: [] }' });
  const merge = (output) => declMerge({ cwd: project.root, declaration: 'index.bemjson.js', output });
  for (const output of ['own.bemdecl.js', 'list.js', 'list.js']) expect(merge(output).text).toBe(project.read(output));
  for (const output of ['src/deps.ts', 'deps.js', 'x.deps.md']) {
    project.write({ [output]: 'export * from "react";' });
    expect(() => merge(output)).toThrow('--force');
  }
  expect(() => merge('index.bemjson.js')).toThrow('--force');
  expect(project.read('index.bemjson.js')).toBe(PAGE);
  await bem(project, 'decl', 'merge', '-d', 'index.bemjson.js', '-o', 'index.bemjson.js', '--force');
  expect(project.read('index.bemjson.js')).toMatch(/^exports\.deps/);
});

test('init leaves a .gitignore in another encoding as it is', () => {
  const bytes = Buffer.from([0x23, 0xcf, 0xf0, 0x0a]);
  const project = createProject({ '.gitignore': bytes });
  expect(() => init({ cwd: project.root })).toThrow('.gitignore: The file is not in UTF-8');
  expect(fs.readFileSync(project.path('.gitignore'))).toEqual(bytes);
});

const OLD_RENDER = 'node_modules/.cache/bem-strata/render-killed';

test("make keeps the user's files, clears a killed run's, and may run twice at once", async () => {
  const mine = [
    'dist/desktop/assets/merged/logo-original.png',
    'dist/desktop/assets/a/notes.txt',
    'dist/desktop/.notes.2024.tmp',
  ];
  const project = createPagesProject({
    'desktop.bundles/a/a.bemjson.js': "({ block: 'Button' })",
    'dist/desktop/a.html': '<p>Mine</p>',
    'dist/desktop/.a.html.1.tmp': '',
    'dist/desktop/assets/a/.a-01234567.js.1.bem-draft': '',
    'dist/desktop/.lock/': '',
    [`${OLD_RENDER}/entry.mjs`]: '',
    ...Object.fromEntries(mine.map((file) => [file, 'mine'])),
  });
  for (const folder of ['dist/desktop/.lock', OLD_RENDER]) fs.utimesSync(project.path(folder), 0, 0);
  expect(await bem(project, 'make')).toMatchObject({ status: 1, stderr: expect.stringContaining('a.html: The file') });
  expect(project.read('dist/desktop/a.html')).toBe('<p>Mine</p>');

  const runs = [[], ['--merged']].map((more) => runNode([BEM, 'make', '-f', '--production', ...more], project.root));
  expect(await Promise.all(runs)).toMatchObject(Array(2).fill({ status: 0, stderr: '' }));
  const linked = project.read('dist/desktop/a.html').match(/assets\/[^"]+/g);
  const files = fs.readdirSync(project.path('dist'), { recursive: true }).filter((name) => name.includes('.'));
  const expected = ['a.html', ...linked].map((name) => `dist/desktop/${name}`);
  expect(files.map((name) => `dist/${name}`).sort()).toEqual([...expected, ...mine].sort());
  expect(fs.existsSync(project.path(OLD_RENDER))).toBe(false);
});

test('make replaces the script and the stylesheet of a page with no HTML only if it wrote them', async () => {
  const project = createPagesProject({
    'desktop.bundles/kit/kit.bemdecl.js': "exports.blocks = [{ name: 'Plain' }];",
    'common.blocks/Plain/Plain.js': 'export default () => null;',
    'common.blocks/Plain/Plain.css': '.Plain { top: 0 }',
  });
  for (const name of ['kit.js', 'kit.css']) {
    project.write({ dist: null });
    project.write({ [`dist/desktop/${name}`]: '/* mine */' });
    expect(await bem(project, 'make')).toMatchObject({ status: 1, stderr: expect.stringContaining(`${name}: The f`) });
    expect(project.read(`dist/desktop/${name}`)).toBe('/* mine */');
  }

  // As the first release left them, and then as this one does.
  project.write({ 'dist/desktop/kit.js': 'e.applyDecls()' });
  for (const top of ['1px', '2px']) {
    project.write({ 'common.blocks/Plain/Plain.css': `.Plain { top: ${top} }` });
    expect(await bem(project, 'make', '--production')).toMatchObject({ status: 0, stderr: '' });
    expect(project.read('dist/desktop/kit.css')).toContain(top);
  }
});
