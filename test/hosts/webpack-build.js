const path = require('node:path');
const { promisify } = require('node:util');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const webpack = require('webpack');

const LOADER = require.resolve('bem-strata/loader');

/** Babel's options for JSX, TypeScript and Flow. `import()` is left to the host. */
function babelOptions(root, { commonjs, plugins = [] } = {}) {
  return {
    cwd: root,
    babelrc: false,
    configFile: false,
    sourceType: 'unambiguous',
    presets: [
      [require.resolve('@babel/preset-react'), { runtime: 'automatic' }],
      require.resolve('@babel/preset-typescript'),
    ],
    overrides: [{ test: /\.jsx$/, plugins: [require.resolve('@babel/plugin-transform-flow-strip-types')] }],
    plugins: [...plugins, ...(commonjs ? [require.resolve('@babel/plugin-transform-modules-commonjs')] : [])],
  };
}

const babelLoader = (root, settings) => ({
  loader: require.resolve('babel-loader'),
  options: babelOptions(root, settings),
});

/** A Node bundle of each entry, in `out/`, with its CSS beside it. */
function webpackConfig(root, { entries, use = [], plugins = [], ...rest }) {
  return {
    mode: 'development',
    devtool: false,
    target: 'node',
    context: root,
    entry: Object.fromEntries(entries.map((entry) => [path.parse(entry).name, `./${entry}`])),
    output: { path: path.join(root, 'out'), chunkFilename: 'chunk-[id].js', clean: true },
    optimization: { minimize: false, emitOnErrors: true, splitChunks: false },
    externals: [/^react(-dom)?(\/|$)/],
    externalsType: 'commonjs',
    module: {
      rules: [
        { test: /\.[jt]sx?$/, include: root, use },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, require.resolve('css-loader')] },
      ],
    },
    plugins: [...plugins, new MiniCssExtractPlugin({ chunkFilename: 'chunk-[id].css' })],
    ...rest,
  };
}

function messagesOf(stats) {
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  return { errors: errors.map(({ message }) => message), warnings: warnings.map(({ message }) => message), stats };
}

const runWebpack = async (config) => messagesOf(await promisify(webpack)(config));

module.exports = { LOADER, babelLoader, babelOptions, messagesOf, runWebpack, webpackConfig };
