import { transformSync } from '@babel/core';

export const PLUGIN = require.resolve('bem-strata/inject/babel');

export function compile(code, { plugins = [PLUGIN], ...options } = {}) {
  return transformSync(code, {
    filename: 'source.tsx',
    babelrc: false,
    configFile: false,
    presets: [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'],
    plugins: [...plugins, '@babel/plugin-transform-modules-commonjs'],
    ...options,
  }).code;
}

/** Compiles a module and gives its exports. `modules` holds the exports of what it imports besides packages. */
export function load(code, modules = {}, options = {}) {
  const exports = {};
  new Function('require', 'exports', compile(code, options))((name) => modules[name] ?? require(name), exports);
  return exports;
}
