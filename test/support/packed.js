const { execFile } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');

const ROOT = path.join(__dirname, '../..');
const CACHE = path.join(ROOT, 'node_modules/.cache/packed');
const NOT_COPIED = ['.git', 'node_modules', 'demo/dist', 'test/babel-8/toolchain/node_modules'].map((name) =>
  path.join(ROOT, name),
);

/** Runs a command in `cwd` and gives what it printed. A failure carries both of its outputs. */
async function run(cwd, command, ...args) {
  const env = { NODE_EXTRA_CA_CERTS: process.env.CERTS_FOR_INSTALLS || undefined, ...process.env };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: Infinity })).stdout;
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause });
  }
}

/** Copies the checkout as it is now, with its build and without its dependencies and history. */
function copyCheckout(target) {
  fs.cpSync(ROOT, target, { recursive: true, filter: (source) => !NOT_COPIED.includes(source) });
}

function hashBuild() {
  const hash = createHash('sha256');
  const built = fs.readdirSync(path.join(ROOT, 'dist'), { recursive: true }).map((name) => path.join('dist', name));

  for (const name of [...fs.readdirSync(ROOT), ...built].sort()) {
    const file = path.join(ROOT, name);
    if (fs.statSync(file).isFile()) hash.update(name).update(fs.readFileSync(file));
  }
  return hash.digest('hex').slice(0, 16);
}

/** The path of the package's tarball. It is packed once per build, and shared by all test files and workers. */
async function getTarball() {
  const tarball = path.join(CACHE, `${hashBuild()}.tgz`);
  if (fs.existsSync(tarball)) return tarball;

  // The one script that this leaves out is the build, which would clean dist/ under the other tests.
  fs.mkdirSync(CACHE, { recursive: true });
  const folder = fs.mkdtempSync(path.join(CACHE, 'packing-'));
  try {
    const report = await run(ROOT, 'npm', 'pack', '--ignore-scripts', '--json', '--pack-destination', folder);
    // The rename keeps another worker from reading half a file.
    fs.renameSync(path.join(folder, JSON.parse(report)[0].filename), tarball);
    return tarball;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Installs `source` (a tarball or a git URL) into `project`, with `peers` at the versions that the checkout uses,
 * which npm's cache already holds.
 *
 * @example
 * await install(project, await getTarball(), ['react', 'react-dom']);
 */
async function install(project, source, peers) {
  const { packages } = require('../../package-lock.json');
  const pinned = peers.map((name) => `${name}@${packages[`node_modules/${name}`].version}`);

  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source, ...pinned);
}

module.exports = { copyCheckout, getTarball, install, run };
