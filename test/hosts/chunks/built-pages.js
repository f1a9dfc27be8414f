// Projects that are built for the browser, and opened there.
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const { buildSync } = require('esbuild');
const { runNode } = require('../other-process');

/** What every project has. `react` resolves to the page's copy. */
const PAGE_FILES = {
  'page-react.cjs': 'module.exports = globalThis.React;',
  'index.html': [
    '<!doctype html><link rel="icon" href="data:,"><script src="/react.js"></script>',
    '<script type="module" src="/main.js"></script>',
    '<div id="root"></div>',
  ].join('\n'),
  'node_modules/ui/package.json': '{ "name": "ui", "version": "1.0.0" }',
};

/** Makes a stylesheet large enough for a vendor chunk. */
const BALLAST = `.ballast { --ballast: "${'x'.repeat(21_000)}"; }`;

/** Runs the builds in one process. See build-pages.mjs. */
async function buildPages(builds) {
  const { stdout } = await runNode(process.execPath, [require.resolve('./build-pages.mjs'), JSON.stringify(builds)]);
  return JSON.parse(stdout);
}

function reactScript(mode) {
  const contents = `globalThis.React = { ...require('react'), ...require('react/jsx-runtime') };
    globalThis.ReactDOM = { ...require('react-dom'), ...require('react-dom/client') };`;
  const define = { 'process.env.NODE_ENV': JSON.stringify(mode) };
  const stdin = { contents, resolveDir: __dirname };
  return buildSync({ stdin, bundle: true, minify: true, write: false, define }).outputFiles[0].text;
}

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** Serves a folder, and React's build for `mode`, to the tests of a file. Gives the address of a path. */
function servePages(root, mode) {
  let react;
  const server = http.createServer(({ url }, response) => {
    const file = path.join(root, decodeURIComponent(url));
    const body = url === '/react.js' ? (react ??= reactScript(mode)) : fs.existsSync(file) && fs.readFileSync(file);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[path.extname(url)], 'cache-control': 'max-age=600' });
    response.end(body || '');
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return (file) => `http://127.0.0.1:${server.address().port}/${file}`;
}

module.exports = { BALLAST, PAGE_FILES, buildPages, servePages };
