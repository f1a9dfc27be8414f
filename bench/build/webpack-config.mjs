import { createRequire } from 'node:module';
import { LEVELS } from './project.mjs';

const require = createRequire(import.meta.url);

/** A development build of the project in the current folder, by one of our hosts or else with none. */
export function webpackConfig(host) {
  const options = { levels: LEVELS, wholeBlocks: host === 'wholeBlocks' };
  const babel = {
    loader: require.resolve('babel-loader'),
    options: {
      presets: [[require.resolve('@babel/preset-react'), { runtime: 'automatic' }]],
      plugins: host === 'babel' ? [[require.resolve('bem-strata/babel'), options]] : [],
    },
  };
  const use = host === 'loader' ? [{ loader: require.resolve('bem-strata/loader'), options }, babel] : [babel];
  return {
    mode: 'development',
    devtool: false,
    entry: './main.jsx',
    module: { rules: [{ test: /\.jsx$/, include: process.cwd(), use }] },
    plugins: ['plugin', 'wholeBlocks'].includes(host) ? [require('bem-strata/webpack')(options)] : [],
  };
}

export function checked(error, stats) {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString('errors-warnings'));
  return stats;
}
