const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { types } = require('bem-strata/tools');
const { Linter } = require('eslint');
const { parser } = require('typescript-eslint');
const { createProject } = require('../support/project');
const { BEM, bem, declaration, eventually } = require('./run');

const FILES = {
  'common.blocks/Button/Button.tsx': declaration('Button'),
  'common.blocks/Icon/Icon.css': '',
  'desktop.blocks/Button/Button.tsx': declaration('Button'),
  'touch.blocks/Button/Button.tsx': declaration('Button'),
  'src/main.tsx': `import Button from 'b:Button';`,
};
const VITE = {
  'tsconfig.json': `{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }`,
  'tsconfig.app.json': `{ /* Bundler mode */ "include": ["src"], }`,
  'tsconfig.node.json': `{ "include": ["vite.config.ts"] }`,
};

test.each([
  ['no tsconfig', {}, 'bem-env.d.ts'],
  ['no "include"', { 'tsconfig.json': '{}' }, 'bem-env.d.ts'],
  ["Vite's template", VITE, 'src/bem-env.d.ts'],
  ["Vite's template and no import yet", { ...VITE, 'src/main.tsx': '' }, 'src/bem-env.d.ts'],
  ['levels in "include"', { 'tsconfig.json': `{ "include": ["common.blocks", "src/**/*"] }` }, 'src/bem-env.d.ts'],
  [
    '"extends"',
    { 'tsconfig.json': `{ "extends": "./a/b.json" }`, 'a/b.json': `{ "include": ["../src"] }` },
    'src/bem-env.d.ts',
  ],
  ['a file that was moved', { 'tsconfig.json': '{}', 'src/bem-env.d.ts': '' }, 'src/bem-env.d.ts'],
])('with %s the file goes where TypeScript sees it', (_, files, expected) => {
  const project = createProject({ ...FILES, ...files });
  expect(types({ cwd: project.root })).toMatchObject({ file: project.path(expected), warnings: [], changed: true });
});

test('a tsconfig that has no place for the file is pointed out', () => {
  const project = createProject({ ...FILES, 'tsconfig.json': `{ "files": ["src/main.tsx"] }` });
  expect(types({ cwd: project.root }).warnings).toMatchObject([{ place: 'tsconfig.json' }]);
});

test('the file keeps its platform, and is not touched while it is up to date', async () => {
  const project = createProject(FILES);
  const first = await bem(project, 'types', '--platform', 'touch');
  expect(first).toEqual({ status: 0, stdout: 'Wrote bem-env.d.ts: 1 import for touch.\n', stderr: '' });
  const { ino, mtimeMs } = fs.statSync(project.path('bem-env.d.ts'));
  expect((await bem(project, 'types')).stdout).toBe('bem-env.d.ts is up to date: 1 import for touch.\n');
  expect(fs.statSync(project.path('bem-env.d.ts'))).toMatchObject({ ino, mtimeMs });
  expect(project.read('bem-env.d.ts')).toContain('./touch.blocks/Button/Button.js');
  expect(project.read('bem-env.d.ts')).not.toContain('desktop');
});

test('with sets, the file keeps its platform too, and without a file one has to be named', () => {
  const { root: cwd } = createProject({
    ...FILES,
    '.bemrc': `{ sets: { desktop: 'common desktop', touch: 'common touch' } }`,
  });
  expect(() => types({ cwd })).toThrow(/No platform is chosen.*--platform/s);
  types({ cwd, platform: 'touch' });
  expect(types({ cwd })).toMatchObject({ platform: 'touch', changed: false });
});

test('ESLint has nothing to say of the file, whether or not a rule would', () => {
  const project = createProject(FILES);
  const { file } = types({ cwd: project.root });
  for (const rules of [{}, { 'no-restricted-syntax': ['error', 'TSModuleDeclaration'] }]) {
    const config = { files: ['**/*.ts'], languageOptions: { parser }, rules };
    expect(new Linter({ cwd: project.root }).verify(project.read('bem-env.d.ts'), config, file)).toEqual([]);
  }
});

test("a file manager's copy of a script is passed over", () => {
  const { root } = createProject({ ...FILES, 'common.blocks/Button/Button copy.tsx': `import 'e:Gone';` });
  expect(types({ cwd: root, platform: 'desktop' }).errors).toEqual([]);
});

test('faulty imports are reported with their places, and the others are typed', async () => {
  const project = createProject({
    ...FILES,
    'src/bad.ts': `import 'b:Icon m:big';\nimport type A from 'b:Buton';\nimport 'b:../x';`,
    'src/broken.ts': `import 'b:Icon'; const (`,
    'desktop.blocks/Tip/Tip.ts': `import 'b:Nowhere';`,
    'dist/bundle.js': `require('b:Gone');`,
  });
  const { status, stderr } = await bem(project, 'types', '--platform', 'touch', '--out', 'types/touch.d.ts');
  expect(status).toBe(1);
  expect(stderr.match(/^(error|warning): \S+/gm)).toEqual([
    'warning: src/bad.ts:1:8:',
    'warning: src/broken.ts:',
    'error: src/bad.ts:2:20:',
    'error: src/bad.ts:3:8:',
  ]);
  expect(stderr).toContain('Did you mean "b:Button"?');
  expect(project.read('types/touch.d.ts')).toContain(`declare module 'b:Button'`);
  expect(project.read('types/touch.d.ts')).not.toContain('Buton');
});

test.each([
  [['types', '--platform', 'tuch'], 1, 'Did you mean "touch"?'],
  [['types', '--out', 'src/main.tsx'], 1, 'not the name of a declaration file'],
  [['types', '--out', 'own.d.ts'], 1, 'own.d.ts: The file was not generated'],
  [['types', '--out', 'mapped.d.ts'], 1, 'mapped.d.ts.map: The file was not generated'],
  [['types', '--out', 'own.d.ts/env.d.ts'], 1, 'cannot be written'],
  [['types', '--platfrom', 'touch'], 2, 'Did you mean --platform?'],
  [[], 2, 'Usage: bem'],
])('bem %j exits with %i, says why and writes nothing', async (args, code, message) => {
  const project = createProject({ ...FILES, 'own.d.ts': 'declare const own: 1;', 'mapped.d.ts.map': '{}' });
  const before = fs.readdirSync(project.root);
  const { status, stdout, stderr } = await bem(project, ...args);
  expect({ status, stdout, stderr }).toEqual({ status: code, stdout: '', stderr: expect.stringContaining(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([fs.readdirSync(project.root), project.read('own.d.ts')]).toEqual([before, 'declare const own: 1;']);
});

test('a removed file is written again beside its old map', async () => {
  const project = createProject(FILES);
  const args = ['types', '--platform', 'desktop', '--out', 'env.d.ts'];
  await bem(project, ...args);
  project.write({ 'env.d.ts': null });
  expect(await bem(project, ...args)).toMatchObject({ status: 0, stdout: expect.stringContaining('Wrote env.d.ts') });
});

test('--watch follows imports, level files and the config, and outlives a mistake in it', async () => {
  const project = createProject(FILES);
  const child = spawn(process.execPath, [BEM, 'types', '--watch', '--platform', 'touch'], {
    cwd: project.root,
    env: {},
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  const after = (changes, text, read = () => project.read('bem-env.d.ts')) => {
    project.write(changes);
    return eventually(() => expect(read()).toContain(text));
  };
  try {
    await after({}, 'Watching', () => printed);
    await after({ 'src/new/page.ts': `import Icon from 'b:Icon t:js';` }, `'b:Icon t:js'`);
    await after({ 'touch.blocks/Icon/Icon.ts': declaration('Icon') }, 'touch.blocks/Icon/Icon.js');
    await after({ '.bemrc': '{ levels: ' }, 'error: .bemrc', () => printed);
    await after({ '.bemrc': `{ levels: ['common.blocks'] }` }, 'Levels: common.blocks\n');
    expect(printed.match(/Wrote/g).length).toBeLessThanOrEqual(4);
  } finally {
    child.kill();
    await once(child, 'exit');
  }
});
