const { once } = require('node:events');
const { createServer } = require('node:http');
const platforms = require('./platforms');

const HOST = '127.0.0.1';
const CAUSES = { EADDRINUSE: 'it is in use', EACCES: 'this user may not open it' };

function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`PORT is ${JSON.stringify(text)}, which is not a port. Use 1 to 65535, or 0 for a free one.`);
}

/** A server on loopback, at `PORT` or 3000. */
async function listen() {
  const port = readPort(process.env.PORT || '3000');
  const server = createServer().listen(port, HOST);

  try {
    await once(server, 'listening');
    return server;
  } catch (cause) {
    const reason = CAUSES[cause.code] ?? cause.message;
    throw new Error(`Cannot listen on port ${port}: ${reason}. Set another PORT, or 0 for a free one.`, { cause });
  }
}

function printPages(server) {
  console.log(platforms.map((platform) => `http://${HOST}:${server.address().port}/${platform}`).join('\n'));
}

module.exports = { listen, printPages };
