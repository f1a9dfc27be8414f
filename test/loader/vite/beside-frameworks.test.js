// What SSR frameworks do with Vite's dev server. test/frameworks/ runs a real one.
const { execFileSync } = require('node:child_process');
const { createProject } = require('../../support/project');
const { ENV, linked } = require('./vite-server');

const script = (block, head = '') =>
  `import { decl } from 'bem-strata'; ${head} export default decl({ block: '${block}' });`;

const project = createProject({
  ...linked('vite'),
  'main.js': `import 'b:Card m:wide';`,
  'common.blocks/Card/Card.js': script('Card', `import 'b:Button'; const later = () => import('b:Popup');`),
  'common.blocks/Card/Card.css': '',
  'common.blocks/Card/_wide/Card_wide.css': '',
  'common.blocks/Button/Button.js': script('Button', `import 'b:Icon'; import 'b:Button';`),
  'common.blocks/Button/Button.css': '',
  'common.blocks/Icon/Icon.js': script('Icon'),
  'common.blocks/Icon/Icon.css': '',
  'common.blocks/Popup/Popup.css': '',
  'common.blocks/Menu/Menu.js': script('Menu'),
  'common.blocks/Menu/_open/Menu_open.css': '',
  'common.blocks/Menu/Item/Menu-Item.css': '',
  'common.blocks/Menu/Item/Menu-Item.js': `import { decl } from 'bem-strata';
    export default decl({ block: 'Menu', elem: 'Item' });`,
  'slow.js': `import 'bem-strata'; clearInterval(globalThis.noise); await new Promise((resolve) => setTimeout(resolve, 100));`,
  'page.jsx': `import { renderToStaticMarkup } from 'react-dom/server';
    import Menu from 'b:Menu'; import './slow'; import 'b:Menu m:open'; import Item from 'b:Menu e:Item';
    export default renderToStaticMarkup(<Menu open><Item /></Menu>);`,
  'run.mjs': `import { rmSync } from 'node:fs'; import { basename } from 'node:path';
    import { createServer } from 'vite'; import bem from 'bem-strata/vite';
    function remove(path) {
      const file = server.config.root + '/common.blocks/' + path;
      rmSync(file);
      server.watcher.emit('all', 'unlink', file);
      server.watcher.emit('unlink', file);
    }
    const renderPage = async () => (await server.ssrLoadModule('/page.jsx')).default;
    // The file is deleted just as the request comes in, and the watcher is not quiet until the page is half loaded.
    const framework = { name: 'framework', enforce: 'pre', configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        remove('Menu/Item/Menu-Item.js');
        globalThis.noise = setInterval(() => server.watcher.emit('all', 'change', '/notes.txt'), 1);
        next();
      });
      return () => middlewares.use(async (request, response) => response.end(await renderPage().catch(String)));
    } };
    const server = await createServer({ plugins: [framework, bem({ types: false })], logLevel: 'silent', appType: 'custom',
      server: { host: '127.0.0.1', port: 0, ws: false, watch: null, preTransformRequests: false },
      optimizeDeps: { noDiscovery: true } });
    await server.listen();
    const { client } = server.environments;

    await server.ssrLoadModule('/main.js');
    const found = new Set([await server.moduleGraph.getModuleByUrl('/main.js')]);
    for (const node of found)
      for (const url of node?.ssrTransformResult?.deps ?? []) found.add(await server.moduleGraph.getModuleByUrl(url));
    const styles = [...found].map((node) => basename(node?.file ?? '')).filter((name) => name.endsWith('.css'));

    await renderPage();
    const html = await (await fetch(server.resolvedUrls.local[0])).text();

    const { id } = await client.pluginContainer.resolveId('b:Icon');
    await client.transformRequest(id);
    const firstMessage = new Promise((resolve) => (client.hot.send = resolve));
    remove('Icon/Icon.js');
    // The module is loaded again in the same turn, as it may be before the plugin's own delay has passed.
    const imports = server.config.plugins.find(({ name }) => name === 'bem-strata');
    imports.load.handler.call({ environment: client }, id);
    const message = await Promise.race([firstMessage, new Promise((resolve) => setTimeout(resolve, 10_000, {}))]);
    console.log(JSON.stringify({ styles, html, message: message.type }));
    process.exit();`,
});

let result;
beforeAll(() => {
  result = JSON.parse(execFileSync(process.execPath, ['run.mjs'], { cwd: project.root, env: ENV, encoding: 'utf8' }));
});

test("a breadth-first walk of the server's imports finds the level styles, in the browser's order", () => {
  expect(result.styles).toEqual(['Icon.css', 'Button.css', 'Card.css', 'Card_wide.css']);
});

test('a request that comes right after a script is deleted keeps the class of a styles-only modifier', () => {
  expect(result.html).toBe('<div class="Menu Menu_open"><div class="Menu-Item"></div></div>');
});

test('deleting a script reloads the page with no hot update first, even if its import is served again at once', () => {
  expect(result.message).toBe('full-reload');
});
