const fs = require('node:fs');
const path = require('node:path');
const { optionalDependencies: NODES } = require('../babel-8/toolchain/package.json');
const { readMessages, runNode, writeSettings } = require('./other-process');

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

module.exports = { buildWithBabel8 };
