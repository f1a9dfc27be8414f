const fs = require('node:fs');
const path = require('node:path');
const { build } = require('esbuild');
const bemPlugin = require('bem-strata/esbuild');
const { create, init, types } = require('bem-strata/tools');
const { codeBlocks } = require('../support/doc-examples');
const { createProject, linkTo } = require('../support/project');
const { BEM, createTypedProject, runNode, tsc } = require('./run');

const NAMES = ['Button', 'Button_on', 'Button_2d_1', 'Button-Text', 'Button-Text_size_s', '3d'];
const USE = `import Button from 'b:Button m:on m:2d=1';
import Text from 'b:Button e:Text m:size=s';
import Cube from 'b:3d';
import i18n from 'b:Button t:i18n';

export default <Button on {...{ '2d': '1' }}><Text size="s">{i18n('key')}</Text><Cube /></Button>;
`;
const USED =
  '<div class="Button Button_2d_1 Button_on"><div class="Button-Text Button-Text_size_s">Button:key</div><div class="3d"></div></div>';

/** Bundles a module whose default export is an element or a component, and gives its markup and its styles. */
async function render(project, entry, platform) {
  const { warnings } = await build({
    absWorkingDir: project.root,
    stdin: {
      resolveDir: project.root,
      contents: `import { createElement } from 'react'; import { renderToStaticMarkup } from 'react-dom/server';
        import page from './${entry}';
        process.stdout.write(renderToStaticMarkup(typeof page === 'function' ? createElement(page) : page));`,
    },
    outfile: 'dist/out.cjs',
    bundle: true,
    platform: 'node',
    external: ['react', 'react-dom'],
    jsx: 'automatic',
    logLevel: 'silent',
    plugins: [bemPlugin({ platform })],
  });
  const { stdout, stderr } = await runNode(['dist/out.cjs'], project.root);
  expect([warnings, stderr]).toEqual([[], '']);
  return { html: stdout, css: project.read('dist/out.css') };
}

test('a new project and the blocks created in it type-check and render', async () => {
  const project = createTypedProject({});
  const cwd = project.root;
  init({ cwd });
  create({ cwd, names: NAMES });
  create({ cwd, names: 'Button', forceTech: ['i18n'] });
  create({ cwd, names: ['Counter', 'Button'], level: 'desktop' });
  project.write({ 'desktop.bundles/use/use.tsx': USE.replace("{...{ '2d': '1' }}", "{...{ '2d': '1' as const }}") });
  expect(types({ cwd })).toMatchObject({ platform: 'desktop', errors: [], warnings: [] });

  const checks = Promise.all(['.', 'tsconfig.touch.json'].map((file) => tsc(project, 'typescript-7', '-p', file)));
  expect((await render(project, 'desktop.bundles/index/index.tsx', 'desktop')).html).toContain('>Click me</button>');
  expect((await render(project, 'touch.bundles/index/index.tsx', 'touch')).html).toContain('>Tap me</button>');
  const { html, css } = await render(project, 'desktop.bundles/use/use.tsx', 'desktop');
  expect(html).toBe(USED);
  expect(css).toContain('.Button-Text_size_s {');
  expect(css).toContain('.\\33 d {');
  expect(await checks).toMatchObject(Array(2).fill({ status: 0, stdout: '' }));
});

test('blocks created in a JavaScript project render', async () => {
  const project = createProject({ 'common.blocks/': '', 'use.jsx': USE });
  const { created } = create({ cwd: project.root, names: NAMES, addTech: ['i18n', 'deps.js'] });
  expect(created).toContain(project.path('common.blocks/Button/Button.js'));
  // With no `modOrder`, modifiers come as the import names them.
  expect((await render(project, 'use.jsx')).html).toBe(USED.replace('Button_2d_1 Button_on', 'Button_on Button_2d_1'));
});

test.each([
  ['origin', { naming: 'origin' }, 'side-bar__title side-bar__title_on'],
  ['two-dashes', { naming: 'two-dashes' }, 'side-bar__title side-bar__title--on'],
  ["bem-tools' settings", { modules: { 'bem-tools': {} } }, 'side-bar__title side-bar__title_on'],
])('blocks created under %s render with the classes of their styles', async (_, config, classes) => {
  const project = createProject({
    '.bemrc': JSON.stringify(config),
    'common.blocks/': '',
    'use.jsx': `import Bar from 'b:side-bar'; import Title from 'b:side-bar e:title m:on';
      export default <Bar><Title on /></Bar>;`,
  });
  create({ cwd: project.root, names: ['side-bar', ...classes.split(' ')] });
  const { html, css } = await render(project, 'use.jsx');
  expect(html).toBe(`<div class="side-bar"><div class="${classes}"></div></div>`);
  expect(css.match(/(?<=^\.)\S+/gm)).toEqual(['side-bar', ...classes.split(' ')]);
});

test('create asks for the naming where a name may be a block or an element', () => {
  const project = createProject({ 'common.blocks/': '' });
  expect(() => create({ cwd: project.root, names: 'side-bar' })).toThrow("naming: 'origin' for a block");
});

test('init keeps what package.json and .gitignore say', () => {
  const own = { name: 'mine', scripts: { start: 'go' }, devDependencies: { 'bem-strata': 'file:a.tgz' } };
  const project = createProject({ 'package.json': JSON.stringify(own), '.gitignore': 'dist\r\n.env', 'README.md': '' });
  init({ cwd: project.root });
  const manifest = JSON.parse(project.read('package.json'));
  expect(manifest).toMatchObject(own);
  expect(Object.keys(manifest.dependencies)).toEqual(['react', 'react-dom']);
  expect(manifest.devDependencies).toHaveProperty('vite');
  expect(project.read('.gitignore')).toBe('dist\n.env\nnode_modules\n');
});

test('init asks for the package from where the running copy came, or else leaves it to the user', async () => {
  const clone = path.join(__dirname, '../..');
  const project = createProject({
    'node_modules/bem-strata': null,
    'node_modules/bem-strata/package.json': fs.readFileSync(path.join(clone, 'package.json'), 'utf8'),
    'node_modules/bem-strata/node_modules': linkTo(path.join(clone, 'node_modules')),
  });
  const copy = project.path('node_modules/bem-strata');
  fs.cpSync(path.join(clone, 'dist'), path.join(copy, 'dist'), { recursive: true });
  const askedIn = (folder) => JSON.parse(project.read(`${folder}/package.json`)).dependencies['bem-strata'];
  const url = 'git+https://example.com/bem-strata.git#v1';

  for (const [folder, source, expected] of [
    ['packed', 'file:vendor/a.tgz', 'file:../vendor/a.tgz'],
    ['cloned', url, url],
  ]) {
    project.write({ 'package.json': JSON.stringify({ devDependencies: { 'bem-strata': source } }) });
    const { stdout } = await runNode([path.join(copy, path.relative(clone, BEM)), 'init', folder], project.root);
    expect([askedIn(folder), stdout]).toEqual([expected, expect.stringContaining('  npm install\n')]);
  }
  init({ cwd: project.path('unknown') });
  expect(askedIn('unknown')).toBeUndefined();
});

test('the examples of docs/create.md print what they say', async () => {
  const project = createProject();
  init({ cwd: project.root });
  let cwd = project.root;
  for (const { language, code } of codeBlocks('docs/create.md')) {
    if (language === 'js') project.write({ [code.match(/^\/\/ (.*)/)[1]]: code });
    for (const [, line, printed] of code.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      const [name, ...args] = line.split(' ');
      if (name === 'cd') cwd = path.join(cwd, args[0]);
      else if (name === 'cat') expect(fs.readFileSync(path.join(cwd, args[0]), 'utf8')).toBe(printed);
      else {
        const result = await runNode([BEM, ...args], cwd);
        expect({ line, ...result }).toEqual({ line, status: 0, stderr: '', stdout: printed });
      }
    }
  }
  expect(project.read('out/page.print.css')).toContain('For paper');
});
