const { readFileSync } = require('node:fs');
const path = require('node:path');

/** A finished build on disk, as `createHandler` takes it. */
module.exports = (outDir) => ({
  load: (platform) => require(path.join(outDir, platform, 'render-page.js')),
  read: (platform, file) => readFileSync(path.join(outDir, platform, file)),
});
