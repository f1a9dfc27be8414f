// Keeps the order of styles across Rspack's chunks.
import type { Compiler } from 'webpack';
import { PACKAGE_NAME } from '../../levels';
import { withStyleOrder } from '../webpack/cache-groups';
import { ChunkStyles } from '../webpack/chunk-styles';
import { linksStyles } from '../webpack/order-chunks';
import { reviewChunks } from '../webpack/review-chunks';

export function orderRspackChunks(compiler: Compiler): void {
  // Every compilation sets this before it has chunks.
  let styles: ChunkStyles;
  // By now the options have their defaults, and Rspack has yet to read them.
  compiler.hooks.afterEnvironment.tap(PACKAGE_NAME, () => {
    const { optimization, mode } = compiler.options;
    // A dev server turns hot updates on only after this, so every development build counts as having them.
    if (mode === 'development' || !linksStyles(compiler)) return;
    optimization.splitChunks &&= withStyleOrder(optimization.splitChunks, () => styles);
    compiler.hooks.thisCompilation.tap(PACKAGE_NAME, (compilation) =>
      reviewChunks((styles = new ChunkStyles(compilation))),
    );
  });
}
