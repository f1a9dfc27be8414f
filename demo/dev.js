// `npm run dev`: serves both platforms on loopback, with hot updates.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { compileFunction } = require('node:vm');
const webpack = require('webpack');
const DevServer = require('webpack-dev-server');
const board = require('./board.json');
const createHandler = require('./create-handler');
const { listen, printPages } = require('./listen');
const configure = require('./webpack.config');

const outDir = path.join(__dirname, 'dist/dev');

/** Each page gets a new copy of the server bundle, and so a store with no layer of an earlier build. */
function load(platform) {
  const module = {};
  const filename = path.join(outDir, platform, 'render-page.js');
  compileFunction(readFileSync(filename, 'utf8'), ['module', 'require'], { filename })(module, require);
  return module.exports;
}

async function start() {
  // The dev server dies of a port that it cannot have, so the port is tried first.
  const trial = await listen();
  const { address: host, port } = trial.address();
  await promisify(trial.close.bind(trial))();

  console.log('Building the demo for development…');
  const compiler = webpack(configure({ mode: 'development', outDir, hot: true }));
  const handler = createHandler(board, { load });
  const server = new DevServer(
    {
      host,
      port,
      static: false,
      client: { logging: 'warn' },
      devMiddleware: { stats: 'errors-warnings' },
      setupMiddlewares: (middlewares) => [
        ...middlewares,
        (request, response) => server.middleware.waitUntilValid(() => handler(request, response)),
      ],
    },
    compiler,
  );
  await server.start();
  server.middleware.waitUntilValid(() => printPages(server.server));
}

start().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
