const { stripVTControlCharacters } = require('node:util');
const { runNode, writeSettings } = require('./other-process');

const RSPACK_BUILD = require.resolve('./rspack-build');

/** Rspack draws a bar before each line of a message. */
function readRspackReport(line) {
  const bare = (texts) => texts.map((text) => stripVTControlCharacters(text).replace(/\n +│ +/g, '\n'));
  const { errors, warnings } = JSON.parse(line);
  return { errors: bare(errors), warnings: bare(warnings) };
}

async function buildWithRspack(root, settings) {
  return readRspackReport(
    (await runNode(process.execPath, [RSPACK_BUILD, writeSettings(root, { root, ...settings })])).stdout,
  );
}

module.exports = { RSPACK_BUILD, buildWithRspack, readRspackReport };
