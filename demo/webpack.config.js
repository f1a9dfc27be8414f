const path = require('node:path');
const ReactRefreshPlugin = require('@pmmmwh/react-refresh-webpack-plugin');
const bem = require('bem-strata/webpack');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const platforms = require('./platforms');

const root = path.dirname(__dirname);
const scripts = (plugins = []) => ({
  test: /\.tsx?$/,
  loader: 'babel-loader',
  options: {
    cwd: root,
    presets: [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'],
    plugins,
  },
});
const styles = { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] };

/** Two builds per platform: the browser's, and the server's, which renders the page. `hot` is for the dev server. */
module.exports = ({ mode = 'production', outDir = path.join(__dirname, 'dist'), hot = false } = {}) =>
  platforms.flatMap((platform) => {
    const common = {
      mode,
      // The levels are looked up here.
      context: root,
      devtool: 'source-map',
      resolve: { extensions: ['.tsx', '.ts', '...'] },
      performance: false,
      infrastructureLogging: { level: 'warn' },
    };
    const outputPath = path.join(outDir, platform);

    return [
      {
        ...common,
        name: `${platform}-client`,
        entry: { client: './demo/client.tsx' },
        output: { path: outputPath, publicPath: `/${platform}/` },
        // The compressor of webpack 5.114 drops an assignment from react-dom, after which `setState` stores the props.
        optimization: { minimize: mode === 'production' && { javascript: { compress: false } } },
        module: { rules: [scripts(hot ? ['react-refresh/babel'] : []), styles] },
        plugins: [
          bem({ platform, types: hot && 'demo/bem-env.d.ts' }),
          new MiniCssExtractPlugin(),
          hot && new ReactRefreshPlugin({ overlay: false }),
        ],
      },
      {
        // bem-strata is bundled, not external: each platform then has a declaration store of its own in the one server.
        ...common,
        name: `${platform}-server`,
        target: 'node',
        // The dev server adds its client and hot updates to the browser's build only.
        devServer: false,
        entry: { 'render-page': './demo/render-page.tsx' },
        output: { path: outputPath, library: { type: 'commonjs2' } },
        optimization: { minimize: false },
        module: { rules: [scripts()] },
        plugins: [bem({ platform, techs: ['js'], types: false })],
      },
    ];
  });
