// One cold build of the project in the current folder. Prints its time, peak memory and number of modules.
import { createRequire } from 'node:module';
import { LEVELS } from './project.mjs';

const require = createRequire(import.meta.url);
const host = process.argv[2];
const options = { levels: LEVELS };

const babel = {
  loader: require.resolve('babel-loader'),
  options: {
    presets: [[require.resolve('@babel/preset-react'), { runtime: 'automatic' }]],
    plugins: host === 'babel' ? [[require.resolve('bem-strata/babel'), options]] : [],
  },
};
const use = host === 'loader' ? [{ loader: require.resolve('bem-strata/loader'), options }, babel] : [babel];

const config = {
  mode: 'development',
  devtool: false,
  entry: './main.js',
  module: { rules: [{ test: /\.js$/, include: process.cwd(), use }] },
  plugins: host === 'plugin' ? [require('bem-strata/webpack')(options)] : [],
};

require('webpack')(config, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString('errors-warnings'));
  const { size: modules } = stats.compilation.modules;
  console.log(JSON.stringify({ seconds: process.uptime(), megabytes: process.resourceUsage().maxRSS / 1024, modules }));
});
