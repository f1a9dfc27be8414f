const fs = require('node:fs');
const path = require('node:path');
const { describeInBrowser, waitForHydration } = require('../support/browser');
const { createProject, linkTo } = require('../support/project');
const { runDemo } = require('./run-demo');

const ROOT = path.join(__dirname, '../..');

describeInBrowser('npm run dev', (openPage) => {
  let project;
  let demo;
  let origin;

  beforeAll(async () => {
    project = createProject({ '../node_modules': linkTo(path.join(ROOT, 'node_modules')) });
    const filter = (source) => path.basename(source) !== 'dist';
    for (const folder of ['demo', 'common.blocks', 'desktop.blocks', 'touch.blocks']) {
      fs.cpSync(path.join(ROOT, folder), project.path(folder), { recursive: true, filter });
    }
    demo = runDemo('demo/dev.js', project.root, '0');
    origin = await demo.origin();
  }, 180_000);

  afterAll(() => demo.stop());

  test('shows edits of a script and of styles on loopback, with the typed text still there', async () => {
    const append = (file, text) => project.write({ [file]: project.read(file) + text });
    const { page, problems } = await openPage(`${origin}/desktop`);
    const input = page.locator('.Board-Composer input').first();
    await waitForHydration(page, '[role=status]');
    await input.fill('Half a thought');

    append(
      'common.blocks/Card/Card.tsx',
      `decl({ block: 'Card', attrs(...args) { return { ...this.__base(...args), 'data-edited': 'yes' }; } });`,
    );
    await page.locator('.Card[data-edited]').first().waitFor();
    append('desktop.blocks/Card/Card.css', '.Card { order: 7; }');
    await page.waitForFunction(() => getComputedStyle(document.querySelector('.Card')).order === '7');

    expect(await input.inputValue()).toBe('Half a thought');
    expect(problems).toEqual([]);
    expect(new URL(origin).hostname).toBe('127.0.0.1');
    // The server renders the new code too.
    expect(await (await fetch(`${origin}/touch`)).text()).toContain('data-edited="yes"');
  });
});
