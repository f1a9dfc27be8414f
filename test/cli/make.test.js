const fs = require('node:fs');
const { codeBlocks } = require('../support/doc-examples');
const { createProject } = require('../support/project');
const { createPagesProject } = require('./pages');
const { BEM, bem, runNode } = require('./run');

jest.setTimeout(120_000);

const examples = codeBlocks('docs/pages.md');
const exampleFiles = Object.fromEntries(
  examples.filter(({ code }) => code.startsWith('// ')).map(({ code }) => [code.slice(3, code.indexOf('\n')), code]),
);

/** The text of the script or the stylesheet that a built page links to. */
function linked(project, page, extension) {
  const [, url] = project.read(`dist/desktop/${page}.html`).match(new RegExp(`"(assets/[^"]+\\.${extension})"`));
  return project.read(`dist/desktop/${url}`);
}

const outputsOf = (project) =>
  fs
    .readdirSync(project.path('dist'), { recursive: true })
    .filter((name) => fs.statSync(project.path(`dist/${name}`)).isFile())
    .map((name) => [name, project.read(`dist/${name}`)]);

test('builds the documented pages, a declaration without HTML, and a merged bundle', async () => {
  const project = createPagesProject(
    {
      ...exampleFiles,
      'common.blocks/Button/Button.deps.js': "({ mustDeps: 'Reset' })",
      'common.blocks/Reset/Reset.css': '.Reset { margin: 0; }',
      'desktop.bundles/kit/kit.bemdecl.js': "exports.blocks = [{ name: 'Button' }];",
    },
    { name: "it's (my) project" },
  );
  const { status, stdout, stderr } = await bem(project, 'make');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/\[2\/3] desktop\/index\n(.*\n)* {2}dist\/desktop\/index\.html +0\.\d kB {2}gzip 0\.\d kB/);

  const index = project.read('dist/desktop/index.html');
  for (const part of ['<html lang="en">', '<title>Shop</title>', 'content="Things to buy"', 'Button_size_s">Buy<']) {
    expect(index).toContain(part);
  }
  const about = project.read('dist/desktop/about.html');
  expect(about).toContain(examples.find(({ language }) => language === 'html').code.replace(/\n */g, ''));
  expect(about).toContain('<title>About &#60;us&#62;</title>');
  expect(linked(project, 'about', 'css')).toMatch(/\.Reset.*\.Button .*\.Button_size_s/s);
  expect(project.read('dist/desktop/kit.css')).toMatch(/\.Reset.*\.Button /s);
  expect(project.read('dist/desktop/kit.js')).toContain('"Button"');
  expect(fs.existsSync(project.path('dist/desktop/kit.html'))).toBe(false);

  const readable = linked(project, 'index', 'js');
  await runNode([BEM, 'make', '--merged'], project.root, { YENV: 'production' });
  expect(linked(project, 'index', 'js')).toBe(linked(project, 'about', 'js'));
  expect(linked(project, 'index', 'js').length).toBeLessThan(readable.length / 3);
  expect(linked(project, 'index', 'css')).toContain('.Button_size_s{font-size:11px}');
  expect(fs.readdirSync(project.path('dist/desktop/assets'))).toEqual(['merged']);

  expect(await runNode(['build.js'], project.root)).toEqual({
    status: 0,
    stdout: 'desktop/about 0\n200\n',
    stderr: '',
  });
});

test("keeps a page's name and its text as they are, and reads a large page within a small heap", async () => {
  const rows = Array.from({ length: 150_000 }, (_, index) => ({ tag: 'p', content: `Paragraph ${index}` }));
  const project = createPagesProject({
    'desktop.bundles/50%/50%.bemjson.js': "({ content: '__VITE_PRELOAD__' })",
    'large.bemjson.js': `(${JSON.stringify({ block: 'Button', content: rows })})`,
  });
  await bem(project, 'make');
  const [, url] = project.read('dist/desktop/50%.html').match(/src="([^"]+)"/);
  expect(project.read('dist/desktop/50%.html')).toContain('>__VITE_PRELOAD__<');
  // The script spells the "V" as an escape.
  expect(project.read(`dist/desktop/${decodeURIComponent(url)}`).includes('ITE_PRELOAD__')).toBe(true);

  const args = ['--max-old-space-size=256', BEM, 'build', '-d', 'large.bemjson.js', '-t', 'css'];
  expect(await runNode(args, project.root)).toMatchObject({ status: 0, stderr: '' });
});

test('skips a page until one of its own inputs changes', async () => {
  const project = createPagesProject({
    'common.blocks/Button/Button.css': '@import "../../shared/colors.css";',
    'shared/colors.css': '.a { color: red; }',
    'desktop.bundles/index/text.json': '"one"',
    'desktop.bundles/index/index.bemjson.js': "module.exports = { block: 'Button', content: require('./text.json') };",
  });
  const steps = [
    ['the first build', {}, true],
    ['a block that it does not use', { 'common.blocks/Other/Other.css': '' }, false],
    ['a file that a stylesheet includes', { 'shared/colors.css': '.a { color: blue; }' }, true],
    ['a new layer', { 'desktop.blocks/Button/Button.css': '.b { top: 0; }' }, true],
    ['a file that the bemjson requires', { 'desktop.bundles/index/text.json': '"two"' }, true],
    ['a damaged output', { 'dist/desktop/index.html': '' }, true],
    ['nothing', {}, false],
  ];
  // One process for all steps, so that Vite loads once.
  const script = `(async () => {
    for (const [name, files] of ${JSON.stringify(steps)}) {
      for (const [file, text] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, text);
      }
      await new Promise((done) => setTimeout(done, 5));
      console.log(name, !(await require('bem-strata/tools').make()).bundles[0].skipped);
    }
  })()`;
  const { stdout } = await runNode(['-e', script], project.root);
  expect(stdout).toBe(steps.map(([name, , isBuilt]) => `${name} ${isBuilt}\n`).join(''));
  expect(linked(project, 'index', 'css')).toMatch(/blue.*\.b /s);
  expect(project.read('dist/desktop/index.html')).toContain('>two<');
  expect(fs.readdirSync(project.path('dist/desktop/assets/index'))).toHaveLength(3);
});

test('builds a node with more children than a call takes arguments', async () => {
  const content = Array.from({ length: 66_001 }, (_, index) => index);
  const project = createPagesProject({
    'desktop.bundles/a/a.bemjson.js': `(${JSON.stringify({ tag: 'p', content })})`,
  });
  expect(await bem(project, 'make')).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('dist/desktop/a.html').includes(`<p>${content.join('<!-- -->')}</p>`)).toBe(true);
});

test('a page that fails, or Ctrl-C, leaves whole outputs', async () => {
  const page = (name) => `desktop.bundles/${name}/${name}.tsx`;
  const project = createPagesProject({ [page('a')]: 'export default () => <p>old</p>;' });
  await bem(project, 'make', '--production');
  const before = outputsOf(project);

  project.write({
    [page('a')]: 'export default function A() {\n  return <p>{window.name}</p>;\n}',
    [page('b')]: "\nimport Button from 'b:Buton';\nexport default Button;",
    'desktop.bundles/c/c.bemjson.js': "({\n  block: 'a',\n  content: 'b' 'c',\n})",
    'desktop.bundles/d/d.bemjson.js': "({ attrs: { dangerouslySetInnerHTML: { __html: '<b>' } } })",
    [page('e')]: 'export const Page = () => <p />;',
    'desktop.bundles/f/f.bemjson.js': '// to do',
    'desktop.bundles/G/g.tsx': '',
    'desktop.bundles/h/h.bemjson.js': '({})',
    'desktop.bundles/i/i.bemjson.js': '[]',
    'desktop.bundles/j/j.bemjson.js': 'module.exports = {}',
    'desktop.bundles/k/k.bemjson.js': 'null',
    'desktop.bundles/l/l.bemjson.js': "exports.page = { block: 'Button' }",
  });
  const { status, stdout, stderr } = await bem(project, 'make', '--production');
  expect([status, stdout.split('\n').at(-2)]).toEqual([1, '11 failed.']);
  expect(stderr).toMatch(/a\/a\.tsx:2:\d+: The page failed on the server: window is not defined/);
  expect(stderr).toMatch(/b\/b\.tsx:2.*Did you mean "b:Button"/s);
  expect(stderr).toContain('c/c.bemjson.js:3');
  expect(stderr).toContain('d/d.bemjson.js: A node has "dangerouslySetInnerHTML"');
  expect(stderr).toContain('e/e.tsx: The page has no component as its default export.\nWrite "export default');
  for (const name of 'fhijk') expect(stderr).toContain(`${name}.bemjson.js: The page is empty.\nWrite its content`);
  expect(stderr).toMatch(/l\.bemjson\.js: The page is empty\.\n.*module\.exports in place of exports\.page/);
  expect(stderr).toMatch(/G\/g\.tsx: .*\nRename it to G\.tsx\./);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(outputsOf(project)).toEqual(before);

  project.write({
    [page('a')]: 'export default () => <p>new</p>;',
    // Ctrl-C comes at the worst time: when the first output has been replaced.
    'interrupt.js': `const fs = require('fs'), { renameSync } = fs;
      fs.renameSync = (from, to) => (renameSync(from, to), to.includes('assets') && process.kill(process.pid, 'SIGINT'));`,
  });
  const interrupted = await runNode(['-r', './interrupt.js', BEM, 'make', 'a', '--production'], project.root);
  expect(interrupted.stdout).toBe('[1/1] desktop/a\n');
  expect(project.read('dist/desktop/a.html')).toContain('<p>new</p>');
  expect(linked(project, 'a', 'js')).toMatch(/children:.new./);
  expect(outputsOf(project)).toHaveLength(before.length);
});

test.each([
  [['make'], 1, 'Run "npm install vite".'],
  [['server'], 1, 'Run "npm install vite".'],
  [['make', 'indx'], 1, 'Did you mean "index"?'],
  [['make', '--platform', 'tv'], 1, 'Unknown platform "tv"'],
  [['server', '-r', 'nowhere'], 1, 'There is no such folder.'],
  [['server', '-p', '80x'], 2, 'A port is a number'],
])('refuses %j', async (args, status, message) => {
  const files = { 'common.blocks/': '', 'desktop.blocks/': '', 'desktop.bundles/index/index.tsx': '' };
  expect(await bem(createProject(files), ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
