// The minifier of one webpack release breaks react-dom without a word, and a blank page would be taken for our fault.
import { sep } from 'node:path';
import type { Compilation, Module } from 'webpack';

const FAULTY = '5.114.1';
const WARNING =
  `bem-strata: the minifier of webpack ${FAULTY} breaks react-dom, so this build will show a blank page. ` +
  'Use another version of webpack, or set optimization: { minimize: { javascript: { compress: false } } }.';

const checked = new WeakSet<Compilation>();

function compressesWithOwnMinifier({ options: { optimization } }: Compilation): boolean {
  const { minimize, minimizer, minimizeOptions } = optimization;
  const settings = minimizeOptions?.javascript;
  // Webpack's own is an object literal, and any other is an instance of its plugin's class.
  const hasOwn = minimizer?.some((each) => Object(each).constructor === Object);
  return Boolean(minimize && hasOwn && settings && Object(settings).compress !== false);
}

const isReactDomClient = (module: Module): boolean =>
  [`react-dom-client.production`, `react-dom.production`].some((name) =>
    module.nameForCondition()?.includes(`${sep}cjs${sep}${name}`),
  );

export function warnOfFaultyMinifier(compilation: Compilation): void {
  const { compiler } = compilation;
  if (compiler.webpack.version !== FAULTY || compiler.isChild() || checked.has(compilation)) return;
  checked.add(compilation);
  if (compilation.options.externalsPresets.node || !compressesWithOwnMinifier(compilation)) return;
  compilation.hooks.finishModules.tap('bem-strata', (modules) => {
    if ([...modules].some(isReactDomClient)) compilation.warnings.push(new compiler.webpack.WebpackError(WARNING));
  });
}
