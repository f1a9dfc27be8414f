// `node run.mjs HOST PACKAGE` takes main.js through a host, with the tool that is installed as PACKAGE, and runs it.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);
const [host, name] = process.argv.slice(2);
const options = { platform: 'desktop', techs: ['js'] };
const OUT = resolve('out/main.cjs');
const REACT = ['react', 'react/jsx-runtime', 'react-dom/client', 'react-dom/server'];
const COMMONJS = '@babel/plugin-transform-modules-commonjs';

async function withWebpack(compile, config) {
  const output = { path: resolve('out'), filename: 'main.cjs', hashFunction: 'xxhash64' };
  const externals = Object.fromEntries(REACT.map((request) => [request, `commonjs ${request}`]));
  const common = { mode: 'production', target: 'node', entry: './main.js', optimization: { minimize: false } };
  const stats = await promisify(compile)({ ...common, output, externals, ...config });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  require(OUT);
}

const HOSTS = {
  webpack: () => withWebpack(require(name), { plugins: [require('bem-strata/webpack')(options)] }),
  hot() {
    const webpack = require(name);
    const plugins = [require('bem-strata/webpack')(options), new webpack.HotModuleReplacementPlugin()];
    return withWebpack(webpack, { mode: 'development', plugins });
  },
  loader() {
    const rule = { test: /\.c?js$/, exclude: /node_modules/, loader: 'bem-strata/loader', options };
    return withWebpack(require(name), { module: { rules: [rule] } });
  },
  rspack: () => withWebpack(require(name).rspack, { plugins: [require('bem-strata/rspack')(options)] }),

  async vite() {
    const { build } = await import(name);
    await build({
      logLevel: 'error',
      plugins: [require('bem-strata/vite')({ ...options, types: false })],
      build: {
        ssr: 'main.js',
        outDir: 'out',
        commonjsOptions: { include: [/node_modules/, /\.cjs$/] },
        rollupOptions: { output: { format: 'cjs', entryFileNames: 'main.cjs' } },
      },
    });
    require(OUT);
  },

  async viteServer() {
    const { createServer } = await import(name);
    const server = await createServer({
      logLevel: 'error',
      cacheDir: 'out/cache',
      plugins: [require('bem-strata/vite')({ ...options, types: false })],
      optimizeDeps: { entries: ['page.js'] },
      server: { middlewareMode: true, ws: false, watch: null },
    });
    const { depsOptimizer } = server.environments.client;
    await depsOptimizer.scanProcessing;
    const { discovered, optimized } = depsOptimizer.metadata;
    console.log('scanned:', ...Object.keys({ ...discovered, ...optimized }));
    await server.ssrLoadModule('/main.js');
    await server.close();
  },

  async rollup() {
    const others = [require('@rollup/plugin-node-resolve').nodeResolve(), require('@rollup/plugin-commonjs')()];
    const plugins = [require('bem-strata/rollup')(options), ...others];
    const bundle = await require(name).rollup({ input: 'main.js', external: REACT, plugins });
    await bundle.write({ file: OUT, format: 'cjs' });
    require(OUT);
  },

  async esbuild() {
    const common = { entryPoints: ['main.js'], bundle: true, platform: 'node', external: REACT, logLevel: 'silent' };
    await require(name).build({ ...common, outfile: OUT, plugins: [require('bem-strata/esbuild')(options)] });
    require(OUT);
  },

  babel() {
    const babel = require(name);
    const load = require.extensions['.js'];
    const settings = { plugins: [[require('bem-strata/babel'), options], require(COMMONJS).default] };
    require.extensions['.js'] = (module, file) =>
      file.includes('node_modules')
        ? load(module, file)
        : module._compile(babel.transformFileSync(file, settings).code, file);
    require('./main.js');
  },

  jest() {
    const config = {
      preset: 'bem-strata/jest',
      globals: { 'bem-strata': options },
      testRegex: 'in-jest.cjs',
      transform: {
        '\\.js$': [require.resolve('babel-jest', { paths: [require.resolve(name)] }), { plugins: [COMMONJS] }],
      },
      cacheDirectory: resolve('out/cache'),
    };
    const args = [require.resolve(`${name}/bin/jest`), '--no-watchman', `--config=${JSON.stringify(config)}`];
    execFileSync(process.execPath, args, { stdio: 'pipe' });
    console.log(readFileSync('out/page.json', 'utf8'));
  },

  eslint() {
    const bem = require('bem-strata/eslint');
    const linter = new (require(name).Linter)({ configType: 'flat' });
    const rules = Object.fromEntries(Object.keys(bem.rules).map((rule) => [`bem-strata/${rule}`, 'error']));
    const file = 'common.blocks/Button/Button.js';
    const code = `${readFileSync(file, 'utf8')}import 'b:Absent';`;
    const messages = linter.verify(code, [{ plugins: { 'bem-strata': bem }, rules }], resolve(file));
    console.log(JSON.stringify(messages.map(({ ruleId }) => ruleId)));
  },
};

rmSync('out', { recursive: true, force: true });
await HOSTS[host]();
