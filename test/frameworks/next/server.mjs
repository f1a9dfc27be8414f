// server.mjs
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';

if (process.argv[2] === 'platform') {
  const app = (await import('next')).default({ dev: false });
  await app.prepare();
  const server = createServer(app.getRequestHandler());
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  process.on('disconnect', () => process.exit());
} else {
  const ports = new Map();
  for (const BEM_PLATFORM of ['desktop', 'touch']) {
    const env = { ...process.env, BEM_PLATFORM, NODE_ENV: 'production' };
    const child = fork(process.argv[1], ['platform'], { env });
    child.on('exit', () => process.exit(1));
    ports.set(BEM_PLATFORM, (await once(child, 'message'))[0]);
  }

  createServer((incoming, response) => {
    const { method, url: path, headers } = incoming;
    const ofAsset = [...ports.keys()].find((platform) => path.startsWith(`/${platform}/_next/`));
    const port = ports.get(ofAsset ?? (/Mobi|Android/.test(headers['user-agent']) ? 'touch' : 'desktop'));
    const passed = request({ host: '127.0.0.1', port, method, path, headers }, (answer) => {
      if (!ofAsset) answer.headers.vary = [answer.headers.vary ?? [], 'User-Agent'].flat();
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(passed.on('error', () => response.destroy()));
  }).listen(process.env.PORT ?? 3000, process.env.HOST);
}
