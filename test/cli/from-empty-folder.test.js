const fs = require('node:fs');
const { createServer } = require('node:http');
const path = require('node:path');
const { describeInBrowser, waitForHydration } = require('../support/browser');
const { getTarball, install } = require('../support/packed');
const { createProject } = require('../support/project');
const { startServer } = require('./pages');
const { runNode } = require('./run');

jest.setTimeout(240_000);

const LABELS = { desktop: 'Click me', touch: 'Tap me' };
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

describeInBrowser('with the packed package', (openPage) => {
  const stops = [];
  afterAll(() => Promise.all(stops.map((stop) => stop())));

  async function serveFolder(folder) {
    const files = createServer(({ url }, response) =>
      fs.readFile(path.join(folder, url), (error, content) =>
        error
          ? response.writeHead(204).end()
          : response.setHeader('content-type', TYPES[path.extname(url)]).end(content),
      ),
    );
    await new Promise((done) => files.listen(0, '127.0.0.1', done));
    stops.push(() => files.close().closeAllConnections());
    return `http://127.0.0.1:${files.address().port}/`;
  }

  async function expectInteractive({ page, problems }, platform, name) {
    await waitForHydration(page, '.Counter-Button');
    await page.getByRole('button', { name: LABELS[platform] }).click();
    await page.locator('.Counter-Value', { hasText: '1' }).waitFor();
    expect(await page.locator('.Badge').evaluate((node) => getComputedStyle(node).color)).toBe('rgb(0, 128, 0)');
    expect(await page.locator('img').evaluate((node) => node.decode().then(() => node.naturalWidth))).toBe(24);
    expect(problems).toEqual([]);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${platform}.png` });
  }

  test('init, create, types, make and server give interactive pages for both platforms', async () => {
    const project = createProject({ node_modules: null });
    await install(project.root, await getTarball(), ['react', 'react-dom', 'vite']);
    const bin = project.path('node_modules/.bin/bem');
    const bem = async (...args) =>
      expect(await runNode([bin, ...args], project.root)).toMatchObject({ status: 0, stderr: '' });

    await bem('init');
    await bem('create', 'Badge');
    project.write({
      'common.blocks/Badge/Badge.css': '.Badge { color: green; }',
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24"><circle cx="12" cy="12" r="9"/></svg>',
    });
    for (const platform of Object.keys(LABELS)) {
      const file = `${platform}.bundles/index/index.tsx`;
      const imports = "import Badge from 'b:Badge';\nimport dot from '../../dot.svg';\n";
      project.write({
        [file]: imports + project.read(file).replace('</Page>', '<Badge>New</Badge><img src={dot} /></Page>'),
      });
    }
    await bem('types');
    expect(project.read('bem-env.d.ts')).toContain('b:Badge');

    await bem('make');
    const built = await serveFolder(project.path('dist'));
    const server = await startServer(bin, project.root);
    stops.push(server.stop);
    for (const platform of Object.keys(LABELS)) {
      await expectInteractive(await openPage(`${built}${platform}/index.html`), platform, 'make');
      const opened = await openPage(server.url);
      await opened.page.click(`h2:text("${platform}") + ul a`);
      await opened.page.waitForURL(`**/${platform}.bundles/index/index.html`);
      await expectInteractive(opened, platform, 'server');
    }
    expect(server.output()).not.toMatch(/error|warning|deprecated/i);
    expect(await server.stop()).toBe(0);
  });
});
