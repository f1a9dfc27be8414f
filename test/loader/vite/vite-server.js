const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { linkTo } = require('../../support/project');

const ROOT = path.join(__dirname, '../../..');

/** Links packages of the checkout into a project. */
const linked = (...names) =>
  Object.fromEntries(names.map((name) => [`node_modules/${name}`, linkTo(path.join(ROOT, 'node_modules', name))]));

/** Puts a copy of the package in place of the link, as an install leaves it. Vite treats the two differently. */
function installPackage(project) {
  const manifest = require('../../../package.json');
  project.write({ 'node_modules/bem-strata': null, ...linked(...Object.keys(manifest.dependencies)) });
  for (const name of ['package.json', 'dist']) {
    fs.cpSync(path.join(ROOT, name), project.path(`node_modules/bem-strata/${name}`), { recursive: true });
  }
}

/** Without the NODE_ENV of Jest. */
const ENV = { ...process.env, NODE_ENV: undefined, NO_COLOR: '1' };

/** Runs Vite's dev server with the project's own config, on loopback. */
async function serve(project) {
  const script = `const { createServer } = await import('vite');
    const server = await (await createServer({ server: { host: '127.0.0.1', port: 0 } })).listen();
    process.send(server.resolvedUrls.local[0]);
    process.on('disconnect', () => process.exit());`;
  const stdio = ['ignore', 'pipe', 'pipe', 'ipc'];
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd: project.root, env: ENV, stdio });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));

  const closed = once(child, 'exit');
  const [url] = await Promise.race([once(child, 'message'), closed]);
  if (typeof url !== 'string') throw new Error(log);
  return { url, log: () => log, stop: () => (child.kill(), closed) };
}

module.exports = { ENV, installPackage, linked, serve };
