const { cpSync, existsSync, renameSync } = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { describeInBrowser, waitForHydration } = require('../support/browser');
const { installApp } = require('./installed-app');

const PHONE = { userAgent: 'Mozilla/5.0 (iPhone) Mobile' };
const BRAND_BUTTON = 'brand.blocks/Button/Button.jsx';
const TOUCH = { BEM_PLATFORM: 'touch' };
const OUTPUT = { '.next': null, 'bem-env.d.ts': null, 'node_modules/.cache': null };
const BUNDLERS = ['turbopack', 'webpack'];

let app;
async function install(lockedIn) {
  app = await installApp('next', lockedIn);
  renameSync(app.path('kit'), app.path('node_modules/kit'));
  // The library has a copy of its own, as it may under pnpm.
  cpSync(app.path('node_modules/bem-strata'), app.path('node_modules/kit/node_modules/bem-strata'), {
    recursive: true,
  });
}

const htmlOf = async (url, headers) => (await fetch(url, { headers })).text();
const styleOf = (page, selector, name) => page.$eval(selector, (node, key) => getComputedStyle(node)[key], name);

/** Repeats a check until it passes, since a dev server takes its time. */
async function eventually(check) {
  const deadline = Date.now() + 40_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}

const expectText = (page, selector, text) =>
  eventually(async () => expect(await page.textContent(selector)).toBe(text));

async function click(page, selector) {
  await waitForHydration(page, selector);
  await page.click(selector);
  await page.waitForSelector(`${selector}[data-clicks="1"]`);
}

async function navigate(page, href, selector) {
  await page.click(`a[href="${href}"]`);
  await page.waitForSelector(selector, { timeout: 60_000 });
}

/** What holds for the touch platform in every mode. `open` gives a page for a path. */
function testPages(open) {
  test('a server component renders declared blocks, plain ones and those of a library', async () => {
    const { page, problems, html } = await open('/');
    const { name } = JSON.parse(app.read('package.json'));
    for (const markup of [
      'class="Button Button_theme_action Button_size_l">common brand touch action</button>',
      '<mark title="own" class="Badge"><b>Layers</b></mark>',
      `<section id="feed" title="brand"><p class="Feed Feed_fresh">${name}</p></section>`,
      '<output class="Price">42</output>',
      '<div class="Note">note</div>',
      'a server component cannot read SIZES from &quot;b:Button m:theme=action m:size=l&quot;',
    ]) {
      expect(html).toContain(markup);
    }
    await click(page, '#home');
    const colors = ['.Badge', '.Feed', '.Note', '.Page', '.Ink'].map((each) => styleOf(page, each, 'color'));
    expect(await Promise.all(colors)).toEqual(
      ['0, 0, 128', '0, 2, 0', '0, 0, 1', '0, 0, 2', '0, 0, 3'].map((rgb) => `rgb(${rgb})`),
    );
    expect(problems).toEqual([]);
  });

  test('styles keep their order across soft navigation', async () => {
    const { page, problems } = await open('/');
    const looks = (id) => Promise.all([styleOf(page, id, 'color'), styleOf(page, id, 'margin')]);
    await waitForHydration(page, '#home');
    await page.evaluate(() => (window.isFirstLoad = true));
    for (const [href, id, expected] of [
      ['/plain', '#plain', ['rgb(2, 0, 0)', '2px']],
      ['/client', '#client', ['rgb(3, 0, 0)', '2px']],
      ['/', '#home', ['rgb(3, 0, 0)', '9px']],
    ]) {
      await navigate(page, href, id);
      expect([href, await looks(id)]).toEqual([href, expected]);
    }
    expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
    expect(problems).toEqual([]);
  });

  test('the Pages Router renders blocks with their styles', async () => {
    const { page, problems, html } = await open('/old');
    expect(html).toContain('common brand touch action</button><mark title="own" class="Badge">');
    await click(page, '#old');
    expect(await styleOf(page, '#old', 'color')).toBe('rgb(3, 0, 0)');
    expect(problems).toEqual([]);
  });
}

describeInBrowser('Next.js', (openPage) => {
  let server;
  async function open(path) {
    const html = await htmlOf(server.url + path, { 'user-agent': PHONE.userAgent });
    return { html, ...(await openPage(server.url + path, PHONE)) };
  }
  async function startDevServer(flags) {
    app.write(OUTPUT);
    server = await app.serve(`next dev ${flags} -H $HOST -p $PORT`, TOUCH);
    // A page that is compiled for the first time may reload those that are open.
    for (const path of ['/', '/plain', '/client', '/old']) await htmlOf(server.url + path);
  }

  beforeAll(() => install('next'));

  describe.each(BUNDLERS)('in production with %s', (bundler) => {
    // The recipe does not depend on the bundler, so one of them builds both platforms.
    const hasBoth = bundler === 'turbopack';
    beforeAll(async () => {
      app.write(OUTPUT);
      for (const BEM_PLATFORM of hasBoth ? ['touch', 'desktop'] : ['touch']) {
        expect(await app.run(`next build --${bundler}`, { BEM_PLATFORM })).not.toMatch(/warning/i);
      }
      server = await app.serve(hasBoth ? 'node server.mjs' : 'next start -H $HOST -p $PORT', TOUCH);
    });
    afterAll(() => server?.stop());

    testPages(open);

    if (!hasBoth) return;
    test("the manual's server gives each user agent its platform", async () => {
      for (const path of ['/', '/old', '/']) {
        const { page, problems } = await openPage(server.url + path);
        await click(page, '.Button');
        expect(await page.textContent('.Button')).toBe('common brand action');
        expect(problems).toEqual([]);
        expect((await open(path)).html).toContain('common brand touch action');
      }
      expect((await fetch(server.url)).headers.get('vary')).toContain('User-Agent');
    });
  });

  describe.each(BUNDLERS)('in development with %s', (bundler) => {
    let originals = {};
    const change = (files) => {
      for (const file of Object.keys(files)) {
        if (!(file in originals)) originals[file] = existsSync(app.path(file)) ? app.read(file) : null;
      }
      app.write(files);
    };
    const edit = (file, from, to) => change({ [file]: app.read(file).replace(from, to) });
    const expectServed = (path, text) =>
      eventually(async () => expect(await htmlOf(server.url + path)).toContain(text));

    beforeAll(() => startDevServer(`--${bundler}`));
    afterAll(() => server?.stop());
    afterEach(async () => {
      const hasChanged = Object.keys(originals).length > 0;
      app.write(originals);
      originals = {};
      if (!hasChanged) return;
      await expectServed('/', '>common brand touch action<');
      await expectServed('/plain', 'class="Button">common brand touch<');
    });

    testPages(open);

    test.each([
      ['/', '#home'],
      ['/old', '#old'],
    ])('an edit replaces its layer on %s and on the server, and keeps the state', async (path, id) => {
      const { page, problems } = await open(path);
      await click(page, id);
      edit(BRAND_BUTTON, ' brand`', ' edited`');
      await expectText(page, id, 'common edited touch action');
      // This file has a named export too.
      edit('common.blocks/Button/Button.tsx', "'common'", "'base'");
      await expectText(page, id, 'base edited touch action');
      await expectServed(path, '>base edited touch action<');
      edit('common.blocks/Button/Button.tsx', "'base'", "'common'");
      await expectText(page, id, 'common edited touch action');
      expect(await page.getAttribute(id, 'data-clicks')).toBe('1');
      expect(problems).toEqual([]);
    });

    test('edits of a style and of a plain server component keep the state', async () => {
      const { page } = await open('/');
      await click(page, '#home');
      edit('common.blocks/Button/_theme/Button_theme_action.css', '3, 0, 0', '4, 0, 0');
      await eventually(async () => expect(await styleOf(page, '#home', 'color')).toBe('rgb(4, 0, 0)'));
      edit('brand.blocks/Feed/Feed.jsx', "'brand'", "'edited'");
      await page.waitForSelector('#feed[title=edited]');
      expect(await page.getAttribute('#home', 'data-clicks')).toBe('1');
    });

    test('a level file that goes and comes back takes its place in the order', async () => {
      for (const [content, text] of [
        [null, 'common touch action'],
        [app.read(BRAND_BUTTON), 'common brand touch action'],
      ]) {
        // The change reloads the page, which would miss another one meanwhile.
        const { page } = await open('/');
        await click(page, '#home');
        change({ [BRAND_BUTTON]: content });
        await expectText(page, '#home', text);
        await expectServed('/', `>${text}<`);
        await page.close();
      }
    });

    test('an edit of .bemrc changes the levels, and bem-env.d.ts follows', async () => {
      expect(app.read('bem-env.d.ts')).toContain("declare module 'b:Button m:theme=action'");
      edit('.bemrc', '"common brand touch"', '"common touch brand"');
      await expectServed('/', '>common touch brand action<');
      await eventually(() => expect(app.read('bem-env.d.ts')).toContain('touch.blocks, brand.blocks'));
    });

    test('wholeBlocks brings the modifiers that an import does not name', async () => {
      edit('app/plain/page.tsx', 'id="plain"', 'id="plain" theme="action" size="l"');
      edit('.bemrc', '"root": true,', '"root": true, "wholeBlocks": true,');
      change({ 'common.blocks/Price/_sale/Price_sale.css': null });
      await expectServed('/plain', 'Button_size_l');
      const { page, problems } = await open('/plain');
      await click(page, '#plain');
      expect(await styleOf(page, '#plain', 'margin')).toBe('9px');
      expect(problems).toEqual([]);
    });

    test('an import that cannot work is named with its place and its fix, and the fix is noticed', async () => {
      const page = app.read('app/plain/page.tsx');
      const faulty = "import 'b:Button m:theme=action';\nexport { default as A } from 'b:Price m:sale';\n";
      const messages = [
        'app/plain/page.tsx:1:8: A server component imports "b:Button m:theme=action" and takes nothing from it',
        'app/plain/page.tsx:2:30: "b:Price m:sale" has to be a client component for its declarations, but brand.blocks/Price/Price.jsx is async',
      ];
      // Webpack reports the first error only.
      for (const [index, line] of faulty.split('\n').slice(0, 2).entries()) {
        change({ 'app/plain/page.tsx': `${'\n'.repeat(index)}${line}\n${page}` });
        await eventually(async () => {
          await htmlOf(`${server.url}/plain`);
          expect(server.output()).toContain(messages[index]);
        });
      }
      change({ 'app/plain/page.tsx': page });
      await expectServed('/plain', 'id="plain"');
    });

    test('an app with no App Router gets the styles of levels on any page', async () => {
      await server.stop();
      renameSync(app.path('app'), app.path('unused'));
      try {
        // From another folder, as in a monorepo.
        server = await app.serve(`cd .. && next dev ${app.root} --${bundler} -H $HOST -p $PORT`, TOUCH);
        const { page, problems } = await open('/old');
        await click(page, '#old');
        expect(await styleOf(page, '#old', 'color')).toBe('rgb(3, 0, 0)');
        expect(problems).toEqual([]);
      } finally {
        renameSync(app.path('unused'), app.path('app'));
      }
    });
  });

  describe('at its oldest version', () => {
    beforeAll(() => install('next-15'));

    describe.each([
      ['development', () => startDevServer('')],
      [
        'production',
        async () => {
          await app.run('next build', TOUCH);
          server = await app.serve('next start -H $HOST -p $PORT', TOUCH);
        },
      ],
    ])('in %s', (_, start) => {
      beforeAll(start);
      afterAll(() => server?.stop());
      testPages(open);
    });

    test('Turbopack is refused', async () => {
      // This version exits with 0 when its config throws.
      expect(await app.run('next dev --turbo -H 127.0.0.1 -p 0', TOUCH)).toContain(
        'Next.js with Turbopack has to be version 16.4.0 or later, and this one is 15.0.0.',
      );
    });
  });
});
