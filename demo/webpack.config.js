const path = require('node:path');
const bem = require('bem-strata/webpack');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');
const platforms = require('./platforms');

const root = path.dirname(__dirname);
const scripts = {
  test: /\.tsx?$/,
  loader: 'babel-loader',
  options: { cwd: root, presets: [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'] },
};
const styles = { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] };

/** Two builds per platform: the browser's, and the server's, which renders the page. */
module.exports = ({ mode = 'production', outDir = path.join(__dirname, 'dist') } = {}) =>
  platforms.flatMap((platform) => {
    const common = {
      mode,
      // The levels are looked up here.
      context: root,
      devtool: 'source-map',
      resolve: { extensions: ['.tsx', '.ts', '...'] },
      performance: false,
    };
    const outputPath = path.join(outDir, platform);

    return [
      {
        ...common,
        name: `${platform}-client`,
        entry: { client: './demo/client.tsx' },
        output: { path: outputPath },
        // The compressor of webpack 5.114 drops an assignment from react-dom, after which `setState` stores the props.
        optimization: { minimize: mode === 'production' && { javascript: { compress: false } } },
        module: { rules: [scripts, styles] },
        plugins: [bem({ platform }), new MiniCssExtractPlugin()],
      },
      {
        // bem-strata is bundled, not external: each platform then has a declaration store of its own in the one server.
        ...common,
        name: `${platform}-server`,
        target: 'node',
        entry: { 'render-page': './demo/render-page.tsx' },
        output: { path: outputPath, library: { type: 'commonjs2' } },
        optimization: { minimize: false },
        module: { rules: [scripts] },
        plugins: [bem({ platform, techs: ['js'] })],
      },
    ];
  });
