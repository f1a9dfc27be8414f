const { promisify } = require('node:util');
const webpack = require('webpack');
const configure = require('./webpack.config');

/**
 * Builds every platform into `outDir`. A warning fails the build too: it means a modifier without a file.
 * @param {{ mode: 'development' | 'production', outDir: string }} options
 */
module.exports = async function build(options) {
  const stats = await promisify(webpack)(configure(options));

  if (stats.hasErrors() || stats.hasWarnings()) {
    throw new Error(`The demo did not build.\n\n${stats.toString('errors-warnings')}`);
  }
};
