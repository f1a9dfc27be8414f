const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { describeInBrowser } = require('../support/browser');
const { installApp } = require('./installed-app');

const manual = readFileSync(join(__dirname, '../../docs/frameworks.md'), 'utf8');
const documented = (file) => manual.slice(manual.indexOf(`// ${file}\n`)).split('```')[0];
const storiesAt = async (url) => Object.keys((await (await fetch(`${url}/index.json`)).json()).entries).sort();

const BUTTON = {
  children: 'text',
  delay: 'number = 300',
  disabled: 'boolean',
  hint: 'text = "Press"',
  icon: 'text',
  size: 'radio l m s = "m"',
  theme: 'radio action clear',
};
const LIST = { gap: 'range = 1', items: 'object = array', view: 'select grid mine' };

describeInBrowser('Storybook', (openPage) => {
  let app;
  beforeAll(async () => {
    app = await installApp('storybook');
  });

  async function openStory(url, id) {
    const { page } = await openPage(`${url}/?path=/story/${id}`, { viewport: { width: 1200, height: 1000 } });
    page.setDefaultTimeout(90_000);
    const preview = page.frameLocator('#storybook-preview-iframe');
    await preview.locator('#storybook-root > *').waitFor();
    await page.locator('.docblock-argstable-body tr').first().waitFor();
    return { page, preview };
  }

  /** By prop, the control that Storybook has settled on, with its choices and the default that it shows. */
  async function controlsOf(url, id) {
    const { page } = await openPage(`${url}/iframe.html?id=${id}`);
    await page.locator('#storybook-root > *').waitFor({ timeout: 90_000 });
    return page.evaluate(async (storyId) => {
      const { argTypes } = await window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
      const describe = ({ control, options = [], table }) =>
        [control.type, ...options.toSorted(), table?.defaultValue && `= ${table.defaultValue.summary}`]
          .join(' ')
          .trim();
      return Object.fromEntries(Object.entries(argTypes).map(([name, argType]) => [name, describe(argType)]));
    }, id);
  }

  test.each(['.storybook/main.js', 'common.blocks/Button/Button.stories.jsx'])('%s is as documented', (file) => {
    expect(`// ${file}\n${app.read(file)}`).toBe(documented(file));
  });

  describe("the dev server, on the platform of Vite's config", () => {
    let server;
    beforeAll(async () => {
      server = await app.serve('storybook dev --ci --no-version-updates --exact-port -h $HOST -p $PORT');
    });
    afterAll(() => server.stop());

    test("leaves out other platforms' stories", async () => {
      expect(await storiesAt(server.url)).toEqual(['button--action', 'list--own']);
    });

    test('has controls for the modifiers and defaults of a forwarded block', async () => {
      expect(await controlsOf(server.url, 'button--action')).toEqual(BUTTON);
    });

    test("sees through a plain component on a level, and lets a story's own argTypes win", async () => {
      expect(await controlsOf(server.url, 'list--own')).toEqual(LIST);
    });

    test('turns a styles-only modifier on from its control', async () => {
      const { page, preview } = await openStory(server.url, 'button--action');
      await page.locator('input[type=radio][value=l]').check();
      const button = preview.locator('.Button_size_l');
      expect(await button.evaluate((node) => getComputedStyle(node).fontSize)).toBe('22px');
    });
  });

  describe("a build with the addon's own options, whole blocks and definePreview", () => {
    let url;
    beforeAll(async () => {
      const addon = `{ name: 'bem-strata/storybook', options: { platform: 'touch', wholeBlocks: true } }`;
      app.write({
        '.storybook/main.js': app.read('.storybook/main.js').replace(`'bem-strata/storybook'`, addon),
        '.storybook/preview.js': documented('.storybook/preview.js'),
      });
      await app.run('storybook build');
      ({ url } = await app.serve('vite preview --outDir storybook-static --host $HOST --port $PORT'));
    });

    test("has that platform's stories", async () => {
      expect(await storiesAt(url)).toEqual(['button--action', 'list--own', 'sheet--open', 'wide-button--wide']);
    });

    test('has controls for the modifiers that no story imports', async () => {
      expect(await controlsOf(url, 'list--own')).toEqual({ ...LIST, dense: 'boolean', marker: 'text' });
    });
  });

  test('a second plugin from viteFinal is refused', async () => {
    const viteFinal = `viteFinal: (config) => ({ ...config, plugins: [...config.plugins, bem()] }), addons:`;
    const main = documented('.storybook/main.js').replace('addons:', viteFinal);
    app.write({ '.storybook/main.js': `import bem from 'bem-strata/vite';\n${main}` });
    await expect(app.run('storybook build --preview-only')).rejects.toThrow(/"viteFinal"[\s│]+adds/);
  });
});
