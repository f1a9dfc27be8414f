const { get } = require('node:http');
const { describeInBrowser, waitForHydration } = require('../support/browser');
const { linkTo } = require('../support/project');
const { createPagesProject, startServer } = require('./pages');
const { BEM, bem } = require('./run');

jest.setTimeout(120_000);

const TEXT =
  '</script><b>"\'`${1}` \\ \u2028 process.env.NODE_ENV import.meta.url import.meta.glob("./*") __VITE_PRELOAD__';
const BEMJSON = 'desktop.bundles/data/data.bemjson.js';
const COUNTER = 'common.blocks/Counter/Counter.tsx';

const counter = (label) => `import { decl } from 'bem-strata';
  import { useState } from 'react';
  export default decl({
    block: 'Counter',
    tag: 'button',
    useHooks() { const [count, set] = useState(0); return { count, set }; },
    attrs() { return { onClick: () => this.hooks.set(this.hooks.count + 1) }; },
    content({ icon }) { return <>{icon}${label} {this.hooks.count}</>; },
  });`;
const bemjson = (...more) =>
  `(${JSON.stringify({
    block: 'page',
    title: TEXT,
    content: [
      { block: 'Note', tag: 'label', attrs: { for: 'x', title: TEXT, style: 'margin-top: 3px' }, content: TEXT },
      { block: 'Counter', icon: { elem: 'Icon', tag: 'i' } },
      { block: 'Button', mods: { size: 's' }, content: { html: '<u>raw</u>' } },
      ...more,
    ],
  })})`;

let project, server;
beforeAll(async () => {
  project = createPagesProject({
    [BEMJSON]: bemjson(),
    [COUNTER]: counter('Clicks'),
    'common.blocks/Note/Note.css': '.Note { color: rgb(4, 5, 6); }',
    'desktop.bundles/plain/plain.tsx': 'import Button from \'b:Button\';\nexport default () => <Button size="s" />;',
    'desktop.bundles/50%/50%.bemjson.js': "({ block: 'Counter' })",
    'desktop.bundles/About/about.tsx': '',
    'server.log': '',
    '.env': 'A=secret',
    '.notes/a.txt': 'secret',
    'common.blocks/.hidden.js': '"secret"',
    '../outside.js': '"secret"',
    'link.js': linkTo('../outside.js'),
    'open.txt': 'open',
  });
  server = await startServer(BEM, __dirname, '-r', project.root);
});
afterAll(() => server?.stop());

/** Unlike `fetch`, this sends the path as it is written. */
const request = (path, headers) =>
  new Promise((done, fail) => {
    get(server.url, { path, headers }, async (response) =>
      done({ status: response.statusCode, body: (await response.toArray()).join('') }),
    ).on('error', fail);
  });

test('renders each page with its own modifiers, whatever other pages have imported', async () => {
  expect((await request('/desktop.bundles/data/')).body).toContain('class="Button Button_size_s"');
  expect((await request('/desktop.bundles/plain/plain.html')).body).toContain('class="Button"');
});

test('serves no dotfile, nothing outside the project, and no foreign host name', async () => {
  await request('/desktop.bundles/plain/');
  expect(await request('/@desktop/open.txt')).toEqual({ status: 200, body: 'open' });

  const outside = project.path('../outside.js');
  const paths = ['/.env', '/%2eenv', '/.notes/a.txt', '/.notes/a.txt?raw', '/common.blocks/.hidden.js', '/link.js'];
  paths.push('/link', '/../outside.js', '/..%2foutside.js', `/@fs${outside}`, `/@id/${outside}`, '/%');
  for (const path of paths.flatMap((each) => [each, `/@desktop${each}`])) {
    expect([path, (await request(path)).status]).toEqual([path, 404]);
  }
  expect((await request('/', { host: 'shop.example' })).status).toBe(403);
});

test('shows the line where a page fails', async () => {
  project.write({
    'desktop.bundles/bad/bad.tsx': 'export default function Bad() {\n  return <p>{window.name}</p>;\n}',
  });
  const { status, body } = await request('/desktop.bundles/bad/');
  expect([status, body]).toEqual([500, expect.stringMatching(/bad\.tsx:2:\d+: .*window is not defined/)]);
});

test('warns of a file that looks meant as a page', () => {
  expect(server.output()).toMatch(/About\/about\.tsx: .*\nRename it to About\.tsx\./);
});

test('says when its port is taken', async () => {
  const { status, stderr } = await bem(project, 'server', '-p', new URL(server.url).port);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Another program uses it.')]);
});

const reloadsSoon = (page) =>
  page.waitForEvent('framenavigated', { timeout: 1500 }).then(
    () => true,
    () => false,
  );

describeInBrowser('a bemjson page', (openPage) => {
  test('keeps text as text, updates hot, and shows an error until it is fixed', async () => {
    const { page, problems } = await openPage(`${server.url}desktop.bundles/data/data.html`);
    await waitForHydration(page, '.Counter');
    expect(await page.locator('label.Note').textContent()).toBe(TEXT);
    expect(await page.locator('label.Note').getAttribute('title')).toBe(TEXT);
    expect(await page.locator('title').textContent()).toBe(TEXT);
    expect(await page.locator('.Button').textContent()).toBe('<u>raw</u>');
    await page.click('.Counter:has(i.Counter-Icon)');

    project.write({ [COUNTER]: counter('Taps'), 'common.blocks/Note/Note.css': '.Note { color: rgb(7, 8, 9); }' });
    await page.getByText('Taps 1').waitFor();
    await page.waitForFunction(() => getComputedStyle(document.querySelector('.Note')).color === 'rgb(7, 8, 9)');
    expect(problems).toEqual([]);

    project.write({ [BEMJSON]: "({\n  block: 'a' 'b' })" });
    await page.getByText(`${BEMJSON}:2`).waitFor();
    // The watcher may report one write twice, and the page reloads for each report.
    while (await reloadsSoon(page));
    const reloaded = reloadsSoon(page);
    project.write({ 'server.log': 'error' });
    expect(await reloaded).toBe(false);
    project.write({ [BEMJSON]: bemjson('Fixed') });
    await page.getByText('Fixed').waitFor();
    await waitForHydration(page, '.Counter');
    expect(problems.filter((problem) => !problem.includes('500'))).toEqual([]);
  });

  test('hydrates with "%" in its name', async () => {
    const { page, problems } = await openPage(`${server.url}desktop.bundles/50%25/`);
    await waitForHydration(page, '.Counter');
    expect(problems).toEqual([]);
  });
});
