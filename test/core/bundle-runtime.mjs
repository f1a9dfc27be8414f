// Bundles main.js of the current folder for production with each bundler, into out/<bundler>.js. React stays external.
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rspack } from '@rspack/core';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';

const input = resolve('main.js');
const external = ['react', 'react/jsx-runtime'];
const define = { 'process.env.NODE_ENV': '"production"' };

for (const [name, bundler] of Object.entries({ webpack, rspack })) {
  const stats = await promisify(bundler)({
    mode: 'production',
    entry: input,
    externals: external,
    externalsType: 'commonjs',
    output: { path: resolve('out'), filename: `${name}.js` },
  });
  if (stats.hasErrors()) throw new Error(stats.toString());
}

await vite.build({
  configFile: false,
  logLevel: 'error',
  build: {
    outDir: 'out',
    emptyOutDir: false,
    rolldownOptions: { input, external, output: { format: 'cjs', entryFileNames: 'vite.js' } },
  },
});

const replace = { name: 'replace', transform: (code) => code.replaceAll('process.env.NODE_ENV', '"production"') };
const bundle = await rollup({ input, external, plugins: [replace, nodeResolve(), commonjs()], logLevel: 'silent' });
await bundle.write({ file: 'out/rollup.js', format: 'cjs' });

await esbuild.build({ entryPoints: [input], bundle: true, minify: true, external, define, outfile: 'out/esbuild.js' });
