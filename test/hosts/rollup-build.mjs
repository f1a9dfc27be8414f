// Builds the entries of the project in the current folder with Vite or Rollup, for rollup-hosts.js.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { transformSync } from 'esbuild';

const require = createRequire(import.meta.url);
const OUTPUT = { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: 'chunk-[hash].js' };
const REACT = /^react(-dom)?(\/|$)/;

function stripFlow(code) {
  const plugins = [require.resolve('@babel/plugin-transform-flow-strip-types')];
  return require('@babel/core').transformSync(code, { configFile: false, plugins }).code;
}

/** Rollup reads neither JSX nor TypeScript, and Vite reads no Flow, nor JSX in a `.js` file. */
const transpile = (files) => ({
  name: 'transpile',
  enforce: 'pre',
  transform(code, id) {
    if (!id.startsWith(process.cwd()) || id.includes('node_modules') || !files.test(id)) return null;
    const loader = path.extname(id).slice(1).replace(/^js$/, 'jsx');
    return transformSync(code.startsWith('// @flow') ? stripFlow(code) : code, {
      loader,
      jsx: 'automatic',
      sourcemap: true,
      sourcefile: id,
    });
  },
});

/** Rollup has no CSS of its own. This writes each chunk's, in the order of its modules. */
const css = {
  name: 'css',
  transform: (code, id) =>
    id.endsWith('.css') ? { code: '', meta: { code }, moduleSideEffects: 'no-treeshake' } : null,
  renderChunk(_code, { moduleIds, isEntry, name }) {
    const source = moduleIds.flatMap((id) => this.getModuleInfo(id).meta.code ?? []).join('\n');
    if (source) this.emitFile({ type: 'asset', fileName: `${isEntry ? '' : 'chunk-'}${name}.css`, source });
  },
};

const BUNDLERS = {
  async vite(input, options, onwarn, sourcemap) {
    const { build } = await import('vite');
    const { name } = path.parse(input);
    const assetFileNames = ({ names }) => (names[0] === `${name}.css` ? names[0] : 'chunk-[hash].css');
    await build({
      configFile: false,
      logLevel: 'silent',
      plugins: [require('bem-strata/vite')(options), transpile(/\.jsx?$/)],
      build: {
        ssr: input,
        sourcemap,
        ssrEmitAssets: true,
        cssMinify: false,
        outDir: 'out',
        emptyOutDir: false,
        rolldownOptions: { external: REACT, onwarn, output: { ...OUTPUT, assetFileNames } },
      },
    });
  },

  async rollup(input, options, onwarn, sourcemap) {
    const { nodeResolve } = require('@rollup/plugin-node-resolve');
    const commonjs = require('@rollup/plugin-commonjs');
    const plugins = [require('bem-strata/rollup')(options), transpile(/\.[jt]sx?$/), css, nodeResolve(), commonjs()];
    const bundle = await require('rollup').rollup({ input, external: REACT, onwarn, plugins });
    await bundle.write({ ...OUTPUT, dir: 'out', sourcemap });
  },
};

/** Each entry is built alone: both bundlers move what entries share into chunks, and Rollup stops at its first error. */
export async function buildEach(bundler, { entries, options, devtool }) {
  const messages = { errors: [], warnings: [] };
  fs.rmSync('out', { recursive: true, force: true });
  for (const entry of entries) {
    const onwarn = ({ message }) => messages.warnings.push(message);
    await BUNDLERS[bundler](entry, options, onwarn, Boolean(devtool)).catch((failure) => {
      messages.errors.push(...(failure.errors ?? [failure]).map(({ message }) => stripVTControlCharacters(message)));
    });
  }
  return messages;
}
