const { types } = require('bem-strata/tools');
const { createProject } = require('../support/project');

const installed = (name, manifest = {}) => ({ [`node_modules/${name}/package.json`]: JSON.stringify(manifest) });
const VITE = `import { join } from 'node:path'; import react from '@acme/react';\nexport default { plugins: [react()] };`;
const FILES = {
  ...installed('@acme/react'),
  'common.blocks/Button/Button.css': '',
  'main.js': `import 'b:Button';`,
  'vite.config.ts': VITE,
};
const warningsOf = (files) => types({ cwd: createProject({ ...FILES, ...files }).root }).warnings;

test('`bem types` names each bundler config that lacks the plugin, and the line to add', () => {
  expect(warningsOf({ 'webpack.config.js': `module.exports = { context: require('path').resolve() };` })).toEqual([
    {
      place: 'vite.config.ts',
      cause: 'It does not load the plugin, so Vite cannot resolve BEM imports.',
      fix: expect.stringContaining(`import bem from 'bem-strata/vite';`),
    },
    expect.objectContaining({ fix: expect.stringContaining(`const bem = require('bem-strata/webpack');`) }),
  ]);
});

test.each([
  ['the config loads it', { 'vite.config.ts': `import bem from 'bem-strata/vite';\n${VITE}` }],
  ['the config has a part in another file', { 'vite.config.ts': `import base from './config/base';\n${VITE}` }],
  ['the config loads a computed name', { 'vite.config.ts': `await import(process.env.BASE);\n${VITE}` }],
  ['the config extends another', { 'vite.config.ts': null, 'rspack.config.js': `module.exports = { extends: 'a' };` }],
  ['the config does not parse', { 'vite.config.ts': 'export default {' }],
  ['a package may bring it', installed('@acme/react', { peerDependencies: { 'bem-strata': '*' } })],
  ['Babel has it', { '.babelrc': '{ "plugins": ["bem-strata/babel"] }' }],
  ['another script builds', { 'build.mjs': `import bem from 'bem-strata/esbuild';` }],
  ['`bem make` builds', { 'desktop.bundles/': '' }],
  ['there is no BEM import', { 'main.js': '' }],
])('it says nothing of the plugin when %s', (_, files) => {
  expect(warningsOf(files).filter(({ cause }) => cause.includes('plugin'))).toEqual([]);
});
