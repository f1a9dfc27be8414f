const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { stripVTControlCharacters } = require('node:util');
const { getTarball, run } = require('../support/packed');

const HOST = '127.0.0.1';
const OFFLINE = { CI: '1', NEXT_TELEMETRY_DISABLED: '1', STORYBOOK_DISABLE_TELEMETRY: '1', NO_UPDATE_NOTIFIER: '1' };

const running = new Set();
afterAll(() => Promise.all([...running].map((stop) => stop())));
// Hooks run in the order that they are added, and this module's removes the folder that the servers write to.
const { createProject } = require('../support/project');

/** Runs a shell command as an npm script would, in a process group of its own, so that its workers stop with it. */
function launch(root, command, variables) {
  const PATH = [path.join(root, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
  // Jest has set the first two, and a framework would take them for its own mode.
  const env = { ...process.env, NODE_ENV: undefined, JEST_WORKER_ID: undefined, ...OFFLINE, PATH, ...variables };
  const child = spawn(command, { cwd: root, env, shell: true, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));

  const ended = once(child, 'close').finally(() => running.delete(stop));
  async function stop() {
    if (running.has(stop)) process.kill(-child.pid, 'SIGKILL');
    await ended;
  }
  running.add(stop);
  return { ended, stop, output: () => stripVTControlCharacters(printed) };
}

async function freePort() {
  const server = net.createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function isListening(port) {
  const socket = net.connect(port, HOST);
  return once(socket, 'connect')
    .then(() => true)
    .catch(() => false)
    .finally(() => socket.destroy());
}

/** Before Vite starts its server, it listens for a moment to see whether the port is free. */
const keepsListening = async (port) => (await isListening(port)) && sleep(500).then(() => isListening(port));

/**
 * Copies the app in `test/frameworks/<name>` to a temporary folder, and installs its locked dependencies and the packed
 * package there. The folder and all servers are gone after the test file. Besides what `createProject` gives:
 *
 * - `run(command, env)` gives the command's output, and throws with it if the command fails.
 * - `serve(command, env)` gives `{ url, output, stop }` once the command listens on `$HOST:$PORT`.
 *
 * To change an app's dependencies, run `npm install --package-lock-only NAME` in its folder. For other versions of
 * them, `lockedIn` names a folder with another package.json and lock file.
 *
 * @example
 * const app = await installApp('next');
 * await app.run('next build');
 * const { url } = await app.serve('next start -H $HOST -p $PORT');
 */
async function installApp(name, lockedIn = name) {
  const project = createProject({}, { name: lockedIn });
  const { root } = project;
  const quietly = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', '--no-update-notifier'];
  project.write({ node_modules: null });
  for (const folder of new Set([name, lockedIn])) fs.cpSync(path.join(__dirname, folder), root, { recursive: true });
  // The lock file holds for all that it names, and the tarball adds only its own dependencies.
  await run(root, 'npm', 'install', '--include=dev', ...quietly, await getTarball());

  return {
    ...project,
    async run(command, env) {
      const { ended, output } = launch(root, command, env);
      const [code] = await ended;
      if (code !== 0) throw new Error(`"${command}" failed:\n${output()}`);
      return output();
    },
    async serve(command, env) {
      const port = await freePort();
      const { stop, output } = launch(root, command, { HOST, PORT: String(port), ...env });
      const deadline = Date.now() + 120_000;
      while (!(await keepsListening(port))) {
        if (!running.has(stop) || Date.now() > deadline) throw new Error(`"${command}" did not listen:\n${output()}`);
        await sleep(100);
      }
      return { url: `http://${HOST}:${port}`, output, stop };
    },
  };
}

module.exports = { installApp };
