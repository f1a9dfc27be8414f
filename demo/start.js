// `npm start`: builds both platforms and serves them on loopback. NODE_ENV=development gives React's warnings.
const path = require('node:path');
const board = require('./board.json');
const build = require('./build');
const createHandler = require('./create-handler');
const readBuild = require('./read-build');
const { listen, printPages } = require('./listen');

async function start() {
  // The port is taken first, so that a busy one is reported without a wait. Early requests wait for the build.
  const server = await listen();
  const mode = process.env.NODE_ENV === 'development' ? 'development' : 'production';
  const outDir = path.join(__dirname, 'dist');

  console.log(`Building the demo for ${mode}…`);
  const handler = build({ mode, outDir }).then(() => createHandler(board, readBuild(outDir)));
  server.on('request', async (request, response) => (await handler)(request, response));
  await handler;
  printPages(server);
}

start().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
