// The rows of Rspack, esbuild, Jest and Babel 8. See hosts.js.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify, stripVTControlCharacters } = require('node:util');
const babel = require('@babel/core');
const bemEsbuild = require('bem-strata/esbuild');
const esbuild = require('esbuild');
const { optionalDependencies: NODES } = require('../babel-8/toolchain/package.json');
const { babelOptions } = require('./webpack-build');

/** Hands settings to another process as a module, since generators are functions. */
function writeSettings(root, settings) {
  const functions = [];
  const text = JSON.stringify(settings, (_, value) =>
    typeof value === 'function' ? `function ${functions.push(value) - 1}` : value,
  );
  const file = path.join(root, '../settings.cjs');
  fs.writeFileSync(file, `module.exports = ${text.replace(/"function (\d+)"/g, (_, index) => functions[index])};`);
  return file;
}

const RSPACK_BUILD = require.resolve('./rspack-build');

/** Rspack draws a bar before each line of a message. */
function readRspackReport(line) {
  const bare = (texts) => texts.map((text) => stripVTControlCharacters(text).replace(/\n +│ +/g, '\n'));
  const { errors, warnings } = JSON.parse(line);
  return { errors: bare(errors), warnings: bare(warnings) };
}

const runNode = (node, args, options) => promisify(execFile)(node, args, { env: process.env, ...options });

async function buildWithRspack(root, settings) {
  return readRspackReport(
    (await runNode(process.execPath, [RSPACK_BUILD, writeSettings(root, { root, ...settings })])).stdout,
  );
}

const esbuildOptions = (root, settings) => ({
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  packages: 'external',
  outdir: 'out',
  jsx: 'automatic',
  loader: { '.js': 'jsx' },
  logLevel: 'silent',
  ...settings,
});

async function runEsbuild(options) {
  const { errors, warnings } = await esbuild.build(options).catch((failure) => {
    if (!failure.errors) throw failure;
    return failure;
  });
  return { errors: errors.map(({ text }) => text), warnings: warnings.map(({ text }) => text) };
}

const stripFlow = (root) => ({
  name: 'flow',
  setup: (build) =>
    build.onLoad({ filter: /\.jsx$/ }, ({ path: file }) => ({
      contents: babel.transformFileSync(file, babelOptions(root)).code,
    })),
});

/** Chunks need ES modules. Each entry is built alone, or esbuild would move what they share into chunks too. */
async function buildWithEsbuild(root, { entries, options, devtool }) {
  const out = path.join(root, 'out');
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out);
  fs.writeFileSync(path.join(out, 'package.json'), '{ "type": "module" }');
  const settings = {
    format: 'esm',
    splitting: true,
    sourcemap: Boolean(devtool),
    chunkNames: 'chunk-[hash]',
    banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);` },
    plugins: [bemEsbuild(options), stripFlow(root)],
  };
  const results = await Promise.all(
    entries.map((entry) => runEsbuild(esbuildOptions(root, { ...settings, entryPoints: [entry] }))),
  );
  return { errors: results.flatMap(({ errors }) => errors), warnings: results.flatMap(({ warnings }) => warnings) };
}

const JEST = require.resolve('jest/bin/jest');
const readMessages = (root) => JSON.parse(fs.readFileSync(path.join(root, 'out/messages.json'), 'utf8'));

/** Runs Jest in a project, with a cache of its own there, and gives its report. */
async function runJest(root, args = [], { env, nodeArgs = [] } = {}) {
  const all = [...nodeArgs, JEST, '--json', '-i', '--no-watchman', `--cacheDirectory=${root}/../cache`, ...args];
  const options = { cwd: root, env: { ...process.env, ...env } };
  const { stdout, stderr } = await runNode(process.execPath, all, options).catch((failure) => failure);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

async function buildWithJest(root, { entries, options }) {
  const { presets, plugins } = babelOptions(root, { commonjs: true });
  const more = ['dynamic-import', 'flow-strip-types'].map((name) => require.resolve(`@babel/plugin-transform-${name}`));
  const transform = (extra) => [require.resolve('babel-jest'), { presets, plugins: [...plugins, ...extra] }];
  const config = {
    rootDir: root,
    preset: 'bem-strata/jest',
    globals: { 'bem-strata': options },
    testRegex: 'all-entries',
    transform: { '\\.jsx$': transform(more), '\\.(js|tsx?)$': transform(more.slice(0, 1)) },
    transformIgnorePatterns: [path.join(__dirname, '../..')],
  };
  fs.writeFileSync(
    path.join(root, 'all-entries.js'),
    `const { runEntries } = require(${JSON.stringify(require.resolve('./run-entries'))});
    const load = (entry) => (jest.resetModules(), require(entry));
    test('entries', () => runEntries(__dirname, ${JSON.stringify(entries)}, load), 60000);`,
  );
  const { success, testResults } = await runJest(root, [`--config=${writeSettings(root, config)}`]);
  if (!success) throw new Error(testResults[0]?.message);
  return readMessages(root);
}

async function buildWithBabel8(root, { entries, options }) {
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  const node = Object.keys(NODES)
    .map((name) => path.join(__dirname, '../babel-8/toolchain/node_modules', name, 'bin', binary))
    .find((file) => fs.existsSync(file));
  // Where npm has no Node 22 for the system, the machine's own may be new enough.
  const args = [require.resolve('../babel-8/run'), writeSettings(root, { root, entries, options })];
  await runNode(node ?? process.execPath, args);
  return readMessages(root);
}

const MORE_HOSTS = [
  { name: 'Rspack', bundles: true, build: buildWithRspack },
  { name: 'esbuild', bundles: true, repeatsLazyCss: true, build: buildWithEsbuild },
  { name: 'Jest preset', bundles: false, build: buildWithJest },
  { name: 'Babel 8 on Node 22, CommonJS', bundles: false, build: buildWithBabel8 },
];

module.exports = {
  MORE_HOSTS,
  RSPACK_BUILD,
  buildWithRspack,
  esbuildOptions,
  readRspackReport,
  runEsbuild,
  runJest,
  writeSettings,
};
