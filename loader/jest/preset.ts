import { join } from 'node:path';

/**
 * A Jest preset for BEM imports. It sets no `transform` and no `resolver`, so those stay the user's.
 *
 * @example
 * module.exports = { preset: 'bem-strata/jest', globals: { 'bem-strata': { platform: 'touch' } } };
 */
const preset = {
  runtime: join(__dirname, 'runtime.js'),
  dependencyExtractor: join(__dirname, 'dependency-extractor.js'),
};

export = preset;
