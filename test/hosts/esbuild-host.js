const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const bemEsbuild = require('bem-strata/esbuild');
const esbuild = require('esbuild');
const { babelOptions } = require('./webpack-build');

const esbuildOptions = (root, settings) => ({
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  packages: 'external',
  outdir: 'out',
  jsx: 'automatic',
  loader: { '.js': 'jsx' },
  logLevel: 'silent',
  ...settings,
});

async function runEsbuild(options) {
  const { errors, warnings } = await esbuild.build(options).catch((failure) => {
    if (!failure.errors) throw failure;
    return failure;
  });
  return { errors: errors.map(({ text }) => text), warnings: warnings.map(({ text }) => text) };
}

const stripFlow = (root) => ({
  name: 'flow',
  setup: (build) =>
    build.onLoad({ filter: /\.jsx$/ }, ({ path: file }) => ({
      contents: babel.transformFileSync(file, babelOptions(root)).code,
    })),
});

/** Chunks need ES modules. Each entry is built alone, or esbuild would move what they share into chunks too. */
async function buildWithEsbuild(root, { entries, options, devtool }) {
  const out = path.join(root, 'out');
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out);
  fs.writeFileSync(path.join(out, 'package.json'), '{ "type": "module" }');
  const settings = {
    format: 'esm',
    splitting: true,
    sourcemap: Boolean(devtool),
    chunkNames: 'chunk-[hash]',
    banner: { js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);` },
    plugins: [bemEsbuild(options), stripFlow(root)],
  };
  const results = await Promise.all(
    entries.map((entry) => runEsbuild(esbuildOptions(root, { ...settings, entryPoints: [entry] }))),
  );
  return { errors: results.flatMap(({ errors }) => errors), warnings: results.flatMap(({ warnings }) => warnings) };
}

module.exports = { buildWithEsbuild, esbuildOptions, runEsbuild };
