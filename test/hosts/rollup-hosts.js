// The rows of Vite and Rollup. See hosts.js. Vite is an ES module and Rollup's root is the current folder, so each
// build runs in a process of its own.
const { execFile } = require('node:child_process');
const { promisify } = require('node:util');

/** JSON, but for generators, which are functions. */
function sourceOf(value) {
  if (typeof value === 'function') return String(value);
  if (Array.isArray(value) || typeof value !== 'object' || !value) return JSON.stringify(value);
  return `{ ${Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}: ${sourceOf(each)}`)} }`;
}

const buildWith = (bundler) => async (root, settings) => {
  const script = `import(${JSON.stringify(require.resolve('./rollup-build.mjs'))})
    .then(({ buildEach }) => buildEach('${bundler}', ${sourceOf(settings)}))
    .then((messages) => console.log(JSON.stringify(messages)));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], { cwd: root, env: process.env });
  return JSON.parse(stdout);
};

const ROLLUP_HOSTS = [
  { name: 'Vite', bundles: true, build: buildWith('vite') },
  { name: 'Rollup', bundles: true, build: buildWith('rollup') },
];

module.exports = { ROLLUP_HOSTS };
