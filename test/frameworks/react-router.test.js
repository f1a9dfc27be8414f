const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { describeInBrowser, waitForHydration } = require('../support/browser');
const { installApp } = require('./installed-app');

const manual = readFileSync(join(__dirname, '../../docs/frameworks.md'), 'utf8');
const SCRIPT = 'common.blocks/Button/Label/Button-Label.jsx';
const NO_SCRIPTS = { javaScriptEnabled: false };

/** Each is what the later of two rules says: a modifier after its entity, and a block after one that it imports. */
async function expectStyled(page) {
  const styleOf = (selector, name) =>
    page.locator(selector).evaluate((node, property) => getComputedStyle(node)[property], name);
  expect({
    button: await styleOf('.Button', 'color'),
    icon: await styleOf('.Icon', 'color'),
    label: await styleOf('.Button-Label', 'fontWeight'),
  }).toEqual({ button: 'rgb(2, 2, 2)', icon: 'rgb(4, 4, 4)', label: '700' });
}

describeInBrowser('React Router', (openPage) => {
  let app;
  beforeAll(async () => {
    app = await installApp('react-router');
  });

  test('the app has the documented config', () => {
    expect(manual).toContain(app.read('vite.config.js').trim());
  });

  describe('the dev server', () => {
    let server;
    beforeAll(async () => {
      server = await app.serve('react-router dev --host $HOST --port $PORT');
    });
    afterAll(() => server.stop());

    test('styles its first HTML, in the order of the levels', async () => {
      await expectStyled((await openPage(server.url, NO_SCRIPTS)).page);
    });

    test('keeps styles-only modifiers while the script of an element is added and removed', async () => {
      const { page } = await openPage(server.url);
      async function expectLabel(tag) {
        await page.waitForFunction((query) => {
          const node = document.querySelector(query);
          return node && Object.keys(node).some((key) => key.startsWith('__reactProps'));
        }, `${tag}.Button-Label`);
        await page.waitForLoadState('networkidle');
        expect(await page.getAttribute('.Button-Label', 'class')).toBe('Button-Label Button-Label_bold');
        await expectStyled(page);
        expect(await (await fetch(server.url)).text()).toContain(`<${tag} class="Button-Label Button-Label_bold">`);
      }

      await expectLabel('div');
      app.write({
        [SCRIPT]: `import { decl } from 'bem-strata'; export default decl({ block: 'Button', elem: 'Label', tag: 'b' });`,
      });
      await expectLabel('b');
      app.write({ [SCRIPT]: null });
      await expectLabel('div');
    });
  });

  test('a build links the styles of a block before those of its modifiers, and hydrates', async () => {
    await app.run('react-router build');
    const { url } = await app.serve('react-router-serve build/server/index.js');
    await expectStyled((await openPage(url, NO_SCRIPTS)).page);

    const { page, problems } = await openPage(url);
    await waitForHydration(page, '.Button');
    await expectStyled(page);
    expect(problems).toEqual([]);
  });
});
