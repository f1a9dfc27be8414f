// For hosts that run in a process of their own.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');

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

const runNode = (node, args, options) => promisify(execFile)(node, args, { env: process.env, ...options });

const readMessages = (root) => JSON.parse(fs.readFileSync(path.join(root, 'out/messages.json'), 'utf8'));

module.exports = { readMessages, runNode, writeSettings };
