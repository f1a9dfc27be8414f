// Builds projects for production, for the browser or a server. Rspack and Vite are ES modules, so this runs as a process. Its
// argument is a list of `{ root, host, out, options, … }`, and it prints `{ problems, files }` for each.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);
const NODE_MODULES = /node_modules/;

/** The page loads React apart, so that no build spends time on it. */
const aliasFor = (root) =>
  Object.fromEntries(['react/jsx-runtime', 'react'].map((name) => [name, path.join(root, 'page-react.cjs')]));

const SPLIT_CHUNKS = {
  default: undefined,
  all: { chunks: 'all' },
  vendor: { cacheGroups: { vendor: { test: NODE_MODULES, name: 'vendor', chunks: 'all' } } },
  'one stylesheet': {
    cacheGroups: { styles: { type: 'css/mini-extract', name: 'styles', chunks: 'all', enforce: true } },
  },
  off: false,
  maxSize: { chunks: 'all', minSize: 0, maxSize: 100 },
  function: {
    cacheGroups: {
      libs: (module) => (NODE_MODULES.test(module.nameForCondition()) ? { name: 'libs', chunks: 'all' } : undefined),
    },
  },
};

const VITE_OUTPUT = {
  default: {},
  vendor: { codeSplitting: { groups: [{ name: 'vendor', test: NODE_MODULES }] } },
  manualChunks: { manualChunks: (id) => (NODE_MODULES.test(id) ? 'vendor' : null) },
  minModuleSize: { codeSplitting: { groups: [{ name: 'styles', test: /\.css$/, minModuleSize: 30_000 }] } },
};

async function withWebpackConfig(bundler, Extract, build, { plugins = [], rules = [] }) {
  const { root, out, split = 'default', builtInCss, entries = ['main'], diskCache, server } = build;
  const styles = builtInCss ? { type: 'css/auto' } : { use: [Extract.loader, require.resolve('css-loader')] };
  const compiler = bundler({
    mode: 'production',
    context: root,
    entry: Object.fromEntries(entries.map((name) => [name, `./${name}.js`])),
    output: { path: path.join(root, out) },
    optimization: { minimize: false, splitChunks: SPLIT_CHUNKS[split] },
    performance: false,
    experiments: { css: Boolean(builtInCss) },
    resolve: { alias: aliasFor(root) },
    module: { rules: [{ test: /\.css$/, ...styles }, ...rules] },
    // A chunk of the user's that joins several routes' styles draws this plugin's warning, with or without levels.
    plugins: [...plugins, !builtInCss && new Extract({ ignoreOrder: ['vendor', 'one stylesheet'].includes(split) })],
    ...(server && { target: 'node', entry: { server: './server.js' } }),
    ...(diskCache && { cache: { type: 'filesystem', cacheDirectory: path.join(root, 'cache') } }),
  });
  const stats = await promisify(compiler.run).call(compiler);
  await promisify(compiler.close).call(compiler);
  const { errors, warnings, entrypoints } = stats.toJson({
    all: false,
    errors: true,
    warnings: true,
    entrypoints: true,
  });
  if (errors.length > 0) throw new Error(errors[0].message);
  const files = Object.values(entrypoints)[0].assets.map(({ name }) => name);
  const tag = (file) =>
    file.endsWith('.css') ? `<link rel="stylesheet" href="${file}">` : `<script defer src="${file}"></script>`;
  const page = fs.readFileSync(path.join(root, 'index.html'), 'utf8');
  fs.writeFileSync(
    path.join(root, out, 'index.html'),
    page.replace(/<script type="module".*/, files.map(tag).join('')),
  );
  return { problems: warnings.map(({ message }) => message), files };
}

const withWebpack = (build, own) =>
  withWebpackConfig(require('webpack'), require('mini-css-extract-plugin'), build, own);

const HOSTS = {
  webpack: (build) => withWebpack(build, { plugins: [require('bem-strata/webpack')(build.options)] }),

  'the webpack loader': (build) =>
    withWebpack(build, {
      rules: [{ test: /\.js$/, include: build.root, loader: 'bem-strata/loader', options: build.options }],
    }),

  Rspack(build) {
    const { rspack } = require('@rspack/core');
    const plugins = [require('bem-strata/rspack')(build.options)];
    return withWebpackConfig(rspack, rspack.CssExtractRspackPlugin, build, { plugins });
  },

  async Vite({ root, out, options, split = 'default', cssCodeSplit, server }) {
    const { build } = await import('vite');
    const problems = [];
    const names = { entryFileNames: '[name].js', chunkFileNames: '[name].js', assetFileNames: '[name][extname]' };
    await build({
      root,
      base: './',
      configFile: false,
      logLevel: 'silent',
      plugins: [require('bem-strata/vite')(options)],
      resolve: { alias: aliasFor(root) },
      build: {
        outDir: out,
        minify: false,
        manifest: true,
        cssCodeSplit,
        ssr: server && 'server.js',
        rolldownOptions: {
          onwarn: ({ message }) => problems.push(message),
          output: { ...names, ...VITE_OUTPUT[split], format: server ? 'cjs' : 'es' },
        },
      },
    });
    return { problems };
  },
};

const results = [];
for (const build of JSON.parse(process.argv[2])) results.push(await HOSTS[build.host](build));
console.log(JSON.stringify(results));
