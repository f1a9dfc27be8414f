const platforms = require('./platforms');

const ASSETS = {
  'client.js': 'text/javascript',
  'client.js.map': 'application/json',
  'client.css': 'text/css',
  'client.css.map': 'application/json',
};
const TOUCH_AGENT = /Mobi|Android|iPad|Tablet/;

/**
 * The request listener of the demo's server.
 * @param {object} board The props of the Board block.
 * @param {object} build
 * @param {(platform: string) => { renderPage: Function }} build.load Gives a platform's server bundle.
 * @param {(platform: string, file: string) => Buffer} [build.read] Gives a file of its browser bundle,
 *   unless the dev server serves those.
 * @returns {import('node:http').RequestListener}
 */
module.exports = function createHandler(board, { load, read }) {
  // Only these paths are served, so no request names a file.
  const routes = new Map();

  for (const platform of platforms) {
    const getPage = (query) =>
      load(platform).renderPage({ ...board, experiment: query.get('experiment') ?? undefined }, `/${platform}`);
    const page = { type: 'text/html', getBody: getPage };

    routes.set(`/${platform}`, page).set(`/${platform}/`, page);
    for (const [file, type] of read ? Object.entries(ASSETS) : []) {
      routes.set(`/${platform}/${file}`, { type, getBody: () => read(platform, file) });
    }
  }

  return (request, response) => {
    const [pathname] = request.url.split('?', 1);
    const query = request.url.slice(pathname.length);
    const route = routes.get(pathname);
    const send = (status, type, body) =>
      response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' }).end(body);

    if (pathname === '/') {
      const platform = TOUCH_AGENT.test(request.headers['user-agent'] ?? '') ? 'touch' : 'desktop';

      response.writeHead(302, { Location: `/${platform}${query}`, Vary: 'User-Agent' }).end();
    } else if (!route) {
      send(404, 'text/plain', 'Not found. The demo is at /desktop and /touch.\n');
    } else {
      try {
        send(200, route.type, route.getBody(new URLSearchParams(query)));
      } catch (error) {
        console.error(error);
        send(500, 'text/plain', 'The page failed to render. The cause is in the server’s output.\n');
      }
    }
  };
};
