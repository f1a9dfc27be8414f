const path = require('node:path');
const ReactRefreshPlugin = require('@pmmmwh/react-refresh-webpack-plugin');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const DevServer = require('webpack-dev-server');
const { LOADER, babelLoader, webpackConfig } = require('../../hosts/webpack-build');

const PAGE = `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="main.css">
  <div id="root"></div><script src="main.js"></script>`;
const packageFolder = (name) => path.dirname(require.resolve(`${name}/package.json`));

/** Serves a project's `main.js` for desktop on loopback, with hot updates. */
async function serve(project, { host, fastRefresh, react, alias }) {
  const options = { platform: 'desktop' };
  const refresh = [require.resolve('react-refresh/babel'), { skipEnvCheck: true }];
  const config = webpackConfig(project.root, {
    entries: ['main.js'],
    use: [
      babelLoader(project.root, { plugins: fastRefresh ? [refresh] : [] }),
      ...(host === 'loader' ? [{ loader: LOADER, options }] : []),
    ],
    plugins: [
      host === 'plugin' && bem(options),
      fastRefresh && new ReactRefreshPlugin({ overlay: false, include: project.root }),
    ],
    target: 'web',
    externals: [],
    resolve: {
      alias: react === 18 ? { react: packageFolder('react-18'), 'react-dom': packageFolder('react-dom-18') } : alias,
    },
    infrastructureLogging: { level: 'none' },
    stats: 'none',
  });
  config.output.clean = false;
  project.write({ 'public/index.html': PAGE });

  const server = new DevServer(
    {
      host: '127.0.0.1',
      port: 0,
      static: { directory: project.path('public'), watch: false },
      client: { logging: 'none', overlay: false },
      setupExitSignals: false,
    },
    webpack(config),
  );
  await server.start();
  await new Promise((resolve) => server.middleware.waitUntilValid(resolve));
  return {
    url: `http://127.0.0.1:${server.server.address().port}/`,
    onBuild: (listener) => server.compiler.hooks.done.tap('test', () => listener()),
    stop: () => server.stop(),
  };
}

module.exports = { serve };
