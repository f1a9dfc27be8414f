const webpack = require('webpack');

module.exports = (entry, plugin) => {
  const config = {
    mode: 'production',
    target: 'node',
    entry,
    externals: { react: 'commonjs react', 'react-dom/server': 'commonjs react-dom/server' },
    optimization: { minimize: false },
    plugins: [plugin],
  };

  webpack(config, (error, stats) => {
    if (error) throw error;
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
  });
};
