// Keeps the order of styles across webpack's chunks, for the plugin and the loader alike.
import type { Compilation, Compiler, LoaderContext } from 'webpack';
import { PACKAGE_NAME, type Options } from '../../levels';
import { withStyleOrder } from './cache-groups';
import { ChunkStyles } from './chunk-styles';
import { reviewChunks } from './review-chunks';

/** A server links no styles, and a hot update cannot move a stylesheet to a file that the page does not have. */
export function linksStyles(compiler: Compiler): boolean {
  const { externalsPresets, plugins } = compiler.options;
  const isHot =
    compiler.hooks.compilation.taps.some(({ name }) => name === 'HotModuleReplacementPlugin') ||
    plugins.some((plugin) => plugin instanceof compiler.webpack.HotModuleReplacementPlugin);
  return !compiler.isChild() && !isHot && (!externalsPresets.node || Boolean(externalsPresets.web));
}

/** A loader comes after webpack has read `splitChunks`, so the plugin that did is replaced for this compilation. */
function splitInOrder(styles: ChunkStyles): void {
  const { compilation } = styles;
  const { compiler, hooks, options } = compilation;
  const { splitChunks } = options.optimization;
  const { taps } = hooks.optimizeChunks;
  const original = taps.findLast(({ name }) => name === 'SplitChunksPlugin');
  if (!splitChunks || !original) return;

  const thisCompilation = { tap: (_name: string, start: (compilation: Compilation) => void) => start(compilation) };
  const plugin = new compiler.webpack.optimize.SplitChunksPlugin(withStyleOrder(splitChunks, () => styles));
  plugin.apply(Object.create(compiler, { hooks: { value: { ...compiler.hooks, thisCompilation } } }));
  // Other plugins of the same stage count on coming after it.
  const replacement = taps.findLastIndex(({ name }) => name === original.name);
  taps.splice(taps.indexOf(original), 1, ...taps.splice(replacement, 1));
}

const ordered = new WeakSet<Compilation>();

export function orderChunks(compilation: Compilation): void {
  if (ordered.has(compilation) || !linksStyles(compilation.compiler)) return;
  ordered.add(compilation);
  compilation.hooks.afterChunks.tap(PACKAGE_NAME, () => {
    const styles = new ChunkStyles(compilation);
    if (styles.all.length === 0 || !styles.order.hasStyles) return;
    splitInOrder(styles);
    reviewChunks(styles);
  });
}

/** A loader gets at a compilation only when it runs. So under a disk cache it runs on the entries every time. */
export function orderChunksFrom(loader: LoaderContext<Options>): void {
  const { _compilation: compilation, _module: module } = loader;
  // In a worker, as under thread-loader, there is no real compilation.
  if (!compilation?.params || !module || !linksStyles(compilation.compiler)) return;
  const isFirst = !ordered.has(compilation) || !compilation.moduleGraph.getIssuer(module);
  if (isFirst && Object(compilation.options.cache).type === 'filesystem') loader.cacheable(false);
  orderChunks(compilation);
}
