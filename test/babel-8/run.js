// Runs entries through Babel 8 and the plugin, on the toolchain's Node.
// The argument is a module of `{ root, entries, options }`.
const { createRequire } = require('node:module');
const path = require('node:path');
const { runEntries } = require('../hosts/run-entries');

const toolchain = createRequire(path.join(__dirname, 'toolchain/package.json'));
const babel = toolchain('@babel/core');
if (!babel.version.startsWith('8.')) throw new Error('Babel 8 is not installed. Run node scripts/set-up.mjs --tests.');

const { root, entries, options } = require(process.argv[2]);
const tool = (name) => toolchain.resolve(`@babel/${name}`);
const settings = {
  cwd: root,
  configFile: false,
  sourceType: 'unambiguous',
  presets: [tool('preset-typescript')],
  overrides: [
    { exclude: /\.ts$/, presets: [[tool('preset-react'), { development: false }]] },
    { test: /\.jsx$/, plugins: [tool('plugin-transform-flow-strip-types')] },
  ],
  plugins: [
    [require.resolve('bem-strata/babel'), options],
    tool('plugin-transform-modules-commonjs'),
    tool('plugin-transform-dynamic-import'),
  ],
};

const compiled = new Map();
const loadPlain = require.extensions['.js'];
for (const extension of ['.js', '.jsx', '.ts', '.tsx']) {
  require.extensions[extension] = (module, file) => {
    if (!file.startsWith(root)) return loadPlain(module, file);
    if (!compiled.has(file)) compiled.set(file, babel.transformFileSync(file, settings).code);
    module._compile(compiled.get(file), file, 'commonjs');
  };
}

const RUNTIME = path.dirname(require.resolve('bem-strata'));
runEntries(root, entries, (entry) => {
  for (const file of Object.keys(require.cache)) {
    if (file.startsWith(root) || file.startsWith(RUNTIME)) delete require.cache[file];
  }
  require(entry);
});
