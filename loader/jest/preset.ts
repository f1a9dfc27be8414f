import { join } from 'node:path';

const runtime = join(__dirname, 'runtime.js');
const dependencyExtractor = join(__dirname, 'dependency-extractor.js');

/**
 * A Jest preset for BEM imports. It sets no `transform` and no `resolver`, so those stay the user's.
 *
 * @example
 * module.exports = { preset: 'bem-strata/jest', globals: { 'bem-strata': { platform: 'touch' } } };
 */
export = { runtime, dependencyExtractor };
