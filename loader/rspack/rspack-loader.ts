import type { LoaderContext } from 'webpack';
import type { Options } from '../../levels';

/** The loader of generated modules under Rspack. The plugin knows the build, so it does the work. */
function rspackLoader(this: LoaderContext<{ build(loader: LoaderContext<Options>): string }>): string {
  // The work reads no options from the context.
  return this.getOptions().build(this as unknown as LoaderContext<Options>);
}

export = rspackLoader;
