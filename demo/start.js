// `npm start`: builds both platforms and serves them on loopback. NODE_ENV=development gives React's warnings.
const { once } = require('node:events');
const { createServer } = require('node:http');
const path = require('node:path');
const board = require('./board.json');
const build = require('./build');
const createHandler = require('./create-handler');
const platforms = require('./platforms');

const HOST = '127.0.0.1';
const CAUSES = { EADDRINUSE: 'it is in use', EACCES: 'this user may not open it' };

function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`PORT is ${JSON.stringify(text)}, which is not a port. Use 1 to 65535, or 0 for a free one.`);
}

async function listen(port) {
  const server = createServer().listen(port, HOST);

  try {
    await once(server, 'listening');
    return server;
  } catch (cause) {
    const reason = CAUSES[cause.code] ?? cause.message;
    throw new Error(`Cannot listen on port ${port}: ${reason}. Set another PORT, or 0 for a free one.`, { cause });
  }
}

async function start() {
  // The port is taken first, so that a busy one is reported without a wait. Early requests wait for the build.
  const server = await listen(readPort(process.env.PORT || '3000'));
  const mode = process.env.NODE_ENV === 'development' ? 'development' : 'production';
  const outDir = path.join(__dirname, 'dist');

  console.log(`Building the demo for ${mode}…`);
  const handler = build({ mode, outDir }).then(() => createHandler(outDir, board));
  server.on('request', async (request, response) => (await handler)(request, response));
  await handler;

  console.log(platforms.map((platform) => `http://${HOST}:${server.address().port}/${platform}`).join('\n'));
}

start().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
