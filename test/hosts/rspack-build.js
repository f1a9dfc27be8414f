// Rspack is an ES module, which Jest cannot load. So this runs as a process, and prints a line of JSON for each build.
// Its argument is a module of `{ root, entries, options, watch, hot, allExternal, plugin }`, with any other keys of a config.
const { rspack } = require('@rspack/core');
const { everyPackage } = require('./node-externals');
const { babelLoader, messagesOf, webpackConfig } = require('./webpack-build');

const { root, options, watch, hot, allExternal, plugin = 'bem-strata/rspack', ...settings } = require(process.argv[2]);
const bem = require(plugin);

const swc = (test, parser) => ({
  test,
  include: root,
  loader: 'builtin:swc-loader',
  options: { isModule: 'unknown', jsc: { parser, target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
});

const config = {
  ...webpackConfig(root, settings),
  ...(allExternal && { externals: [everyPackage] }),
  plugins: [bem(options), hot && new rspack.HotModuleReplacementPlugin()],
  module: {
    rules: [
      swc(/\.js$/, { syntax: 'ecmascript', jsx: true }),
      swc(/\.ts$/, { syntax: 'typescript' }),
      swc(/\.tsx$/, { syntax: 'typescript', tsx: true }),
      // The fixture's .jsx file is in Flow.
      { test: /\.jsx$/, ...babelLoader(root) },
      { test: /\.css$/, type: 'css/auto', generator: { exportsOnly: false } },
    ],
  },
};
config.output.clean = !hot;

function report(error, stats) {
  if (error) throw error;
  const { errors, warnings } = messagesOf(stats);
  console.log(JSON.stringify({ errors, warnings }));
}

const compiler = rspack(config);
if (watch) compiler.watch({ aggregateTimeout: 10 }, report);
else compiler.run((error, stats) => compiler.close(() => report(error, stats)));
