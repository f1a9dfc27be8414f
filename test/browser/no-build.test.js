import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describeInBrowser } from '../support/browser';
import { codeBlocks } from '../support/doc-examples';

const ROOT = join(__dirname, '../..');
const [scriptTagPage, importMapPage] = codeBlocks('docs/environments.md').map(({ code }) => code);

/** Levels, a base, a mix, a modifier on state, hooks, context and lifecycle, in a page that counts clicks. */
const APP = `
  import { createElement as h, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Bem, decl, declMod, forward } from 'bem-strata';

  const Control = decl({ block: 'Control', tag: 'button', getChildContext: () => ({ unit: 'clicks' }) }).applyDecls();
  const Unit = decl({ block: 'Counter', elem: 'Unit', content() { return this.context.unit; } }, { contextTypes: {} }).applyDecls();
  decl(Control, {
    block: 'Counter',
    useHooks: () => ({ count: useState(0) }),
    didMount() { this.setState({ ready: true }); },
    attrs() { return { onClick: () => this.hooks.count[1](this.hooks.count[0] + 1) }; },
    content() { return h(Bem, { elem: 'Count' }, this.hooks.count[0]); },
  }, forward);
  const Counter = declMod({ live: (props, state) => state.ready }, {
    block: 'Counter',
    content(props) { return [this.__base(props), h(Unit)].map((child, key) => h(Bem, { key, elem: 'Part' }, child)); },
  }, { defaultProps: { live: true } }).applyDecls();
  createRoot(document.getElementById('root')).render(h(Counter, {
    mix: { block: 'Page', elem: 'Item' },
    onClick: () => { window.isClicked = true; },
    ref: (node) => { window.counter = node; },
  }));
`;

const CLICKED =
  '<button class="Control Counter Counter_live Page-Item">' +
  '<div class="Counter-Part"><div class="Counter-Count">1</div></div>' +
  '<div class="Counter-Part"><div class="Counter-Unit">clicks</div></div></button>';

const bundleApp = (alias) =>
  buildSync({ stdin: { contents: APP, resolveDir: __dirname }, absWorkingDir: ROOT, bundle: true, write: false, alias })
    .outputFiles[0].text;

describeInBrowser('a page', (openPage) => {
  let server, html;

  beforeAll(async () => {
    server = createServer(({ url }, response) => {
      // The global builds are React 18's.
      const file = join(
        ROOT,
        url.replace('/node_modules/bem-strata', '').replace(/\/(react|react-dom)\/umd/, '/$1-18/umd'),
      );
      const isScript = /\.m?js$/.test(url) && existsSync(file);
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
      response.end(isScript ? readFileSync(file) : html);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
  });
  afterAll(() => server.close());

  async function open(text) {
    html = text;
    return openPage(`http://127.0.0.1:${server.address().port}/`);
  }

  test.each([
    ['a script tag', scriptTagPage],
    ['an import map', importMapPage],
  ])('with %s renders, as the docs show', async (_name, text) => {
    const { page, problems } = await open(text);
    expect(await page.locator('#root > .Hello').textContent()).toBe('Hi');
    expect(problems).toEqual([]);
  });

  const throughCompat = (preact) => ({ preact, react: `${preact}/compat`, 'react-dom': `${preact}/compat` });
  test.each([
    ['the ES module on React 19', { 'bem-strata': './dist/browser/bem-strata.mjs' }],
    ['Preact 11', throughCompat('preact')],
    ['Preact 10', throughCompat('preact-10')],
  ])('with %s runs layers, state, hooks, context and forward', async (_name, alias) => {
    const { page, problems } = await open('<div id="root"></div>');
    await page.addScriptTag({ content: bundleApp(alias) });
    await page.click('.Counter_live');
    await page.waitForSelector('.Counter-Count:text("1")');
    expect(await page.innerHTML('#root')).toBe(CLICKED);
    expect(await page.evaluate('window.isClicked && window.counter.outerHTML')).toBe(CLICKED);
    expect(problems).toEqual([]);
  });
});
