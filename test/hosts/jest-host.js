const fs = require('node:fs');
const path = require('node:path');
const { readMessages, runNode, writeSettings } = require('./other-process');
const { babelOptions } = require('./webpack-build');

const JEST = require.resolve('jest/bin/jest');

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

module.exports = { buildWithJest, runJest };
