// @bem/sdk.deps, as the tests' oracle and the benchmark's peer.
const path = require('node:path');

const LIBRARIES = path.join(__dirname, 'node_modules');

// Without a scheme its walker finds no file, and with one it prints a deprecation notice.
process.env.NO_DEPRECATION = '@bem/sdk.walk';
const sdk = require('@bem/sdk.deps');
const loadRelations = (levels) => sdk.load({ levels, options: { scheme: 'nested' } });

module.exports = { LIBRARIES, loadRelations, sdk };
