import type { Compiler } from 'webpack';
import { keepTypesFresh, PACKAGE_NAME, type Options, type TypesOption } from '../../levels';

/** Writes `bem-env.d.ts` before the first build, for a type checker in it, and after later ones, not to delay them. */
export function followTypes(compiler: Compiler, options: Options, types: TypesOption['types']): void {
  if (compiler.options.mode !== 'development') return;
  const warn = (message: string): void => compiler.getInfrastructureLogger(PACKAGE_NAME).warn(message);
  const output = compiler.options.output.path;
  const { refresh, close } = keepTypesFresh(options, { cwd: compiler.context, output, types, warn });
  let builds = 0;
  const start = (): void => {
    if (++builds === 1) refresh();
  };
  compiler.hooks.run.tap(PACKAGE_NAME, start);
  compiler.hooks.watchRun.tap(PACKAGE_NAME, start);
  compiler.hooks.afterDone.tap(PACKAGE_NAME, () => {
    if (builds > 1) refresh();
  });
  compiler.hooks.shutdown.tap(PACKAGE_NAME, close);
}
