const fs = require('node:fs');
const path = require('node:path');
const { describeInBrowser, waitForHydration } = require('../support/browser');
const { runDemo } = require('./run-demo');

const ROOT = path.join(__dirname, '../..');
const UNIMPORTED = 'Button_type_link';
// Text that only these sources produce, in the script and in the style sheet.
const TRACES = {
  desktop: { js: 'aria-activedescendant', css: 'Popup-drop' },
  touch: { js: 'showModal', css: 'Popup-rise' },
};
const UNIMPORTED_TRACES = { js: 'external noreferrer', css: UNIMPORTED };

const start = (port) => runDemo('demo/start.js', ROOT, port);

const listFiles = (level) =>
  fs.readdirSync(path.join(ROOT, level), { recursive: true }).map((file) => `${level}/${file.replaceAll('\\', '/')}`);

let demo;
let origin;
const get = (url, headers) => fetch(origin + url, { headers, redirect: 'manual' });
const getText = async (url) => (await get(url)).text();

beforeAll(async () => {
  demo = start('0');
  origin = await demo.origin();
}, 180_000);

afterAll(() => demo.stop());

describe('npm start', () => {
  test('serves on loopback', () => {
    expect(new URL(origin).hostname).toBe('127.0.0.1');
  });

  test('renders each platform from its own layers, in one process', async () => {
    const [desktop, touch] = await Promise.all(['/desktop', '/touch'].map(getText));

    expect(desktop).toContain('role="combobox"');
    expect(desktop).not.toContain('aria-haspopup="dialog"');
    expect(touch).toContain('aria-haspopup="dialog"');
    expect(touch).not.toContain('role="combobox"');
  });

  test.each([
    ['Mozilla/5.0 (X11; Linux x86_64) Chrome/140.0 Safari/537.36', '/desktop?a=1'],
    ['Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148 Safari/604.1', '/touch?a=1'],
    ['Mozilla/5.0 (Linux; Android 15) Chrome/140.0 Safari/537.36', '/touch?a=1'],
  ])('sends %s from / to %s', async (agent, location) => {
    expect((await get('/?a=1', { 'User-Agent': agent })).headers.get('Location')).toBe(location);
  });

  test.each(['/tv', '/desktop/render-page.js', '/desktop/%'])('answers 404 for %s', async (url) => {
    expect((await get(url)).status).toBe(404);
  });

  test.each(['http', '-1', '80.5', '65536'])('refuses PORT=%s', async (port) => {
    expect(await start(port).settled).toEqual({
      code: 1,
      stdout: '',
      stderr: `PORT is "${port}", which is not a port. Use 1 to 65535, or 0 for a free one.\n`,
    });
  });

  test('reports a busy port before it builds', async () => {
    const { port } = new URL(origin);

    expect(await start(port).settled).toEqual({
      code: 1,
      stdout: '',
      stderr: `Cannot listen on port ${port}: it is in use. Set another PORT, or 0 for a free one.\n`,
    });
  });
});

describeInBrowser('the minified demo', (openPage) => {
  test.each([
    ['desktop', 'option'],
    ['touch', 'button'],
  ])('moves a card on %s', async (platform, role) => {
    const { page, problems } = await openPage(`${origin}/${platform}`);

    await waitForHydration(page, '[role=status]');
    await page.getByLabel('Status of “Shorten the checkout”').click();
    await page.getByRole(role, { name: 'Done', exact: true }).click();

    expect(await page.getByRole('status').textContent()).toBe('Moved “Shorten the checkout” to Done.');
    expect(problems).toEqual([]);
  });
});

describe.each([
  ['desktop', 'touch'],
  ['touch', 'desktop'],
])('the %s build', (platform, other) => {
  test.each(['js', 'css'])(`has no %s of ${other}, nor of the modifier that nobody imports`, async (tech) => {
    const bundle = await getText(`/${platform}/client.${tech}`);
    const unimported = `common.blocks/Button/_type/${UNIMPORTED}.${tech === 'js' ? 'tsx' : 'css'}`;

    expect(fs.readFileSync(path.join(ROOT, unimported), 'utf8')).toContain(UNIMPORTED_TRACES[tech]);
    expect(bundle.includes(TRACES[platform][tech])).toBe(true);
    expect(bundle.includes(TRACES[other][tech])).toBe(false);
    expect(bundle.includes(UNIMPORTED_TRACES[tech])).toBe(false);
  });

  test.each([
    ['client.js', /\.tsx?$/],
    ['client.css', /\.css$/],
    ['render-page.js', /\.tsx?$/],
  ])('makes %s of the imported files of its own levels, and of no others', (bundle, extension) => {
    const { sources } = JSON.parse(fs.readFileSync(path.join(ROOT, 'demo/dist', platform, `${bundle}.map`), 'utf8'));
    const bundled = sources.flatMap((source) => source.match(/(?<=^webpack:\/\/[^/]*\/\.\/)\w+\.blocks\/[^?]+/) ?? []);
    const expected = [...listFiles('common.blocks'), ...listFiles(`${platform}.blocks`)].filter(
      (file) => extension.test(file) && !file.includes(UNIMPORTED),
    );

    expect(new Set(bundled)).toEqual(new Set(expected));
  });
});
