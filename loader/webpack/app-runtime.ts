// Gives every importer the app's runtime, under webpack and Rspack.
import type { Compilation, Compiler, LoaderContext, Module, ResolveData } from 'webpack';
import { isFolder, PACKAGE_NAME, remembered, runtimeOfApp, type Options } from '../../levels';

/** For the hook `beforeResolve` of one build. The function tells whether the request was for another copy. */
export function redirectionToApp(root: string): (data: Pick<ResolveData, 'request' | 'context'>) => boolean {
  const exists = remembered(isFolder);
  return (data) => {
    const runtime = runtimeOfApp(data.request, data.context, root, exists);
    if (runtime) Object.assign(data, { request: runtime.request, context: root });
    return runtime !== undefined;
  };
}

/** By compilation, the modules that a loader meets before any of their imports is resolved. */
const firstModules = new WeakMap<Compilation, Module[]>();
const withOtherCopies = new WeakSet<Compiler>();

/**
 * A loader gets at a compilation only when it runs, and with a warm cache it may not run at all. So once another copy
 * has been met, the entries are kept out of the cache.
 */
export function redirectToAppFrom(loader: LoaderContext<Options>): void {
  const { _compilation: compilation, _module: module } = loader;
  // In a worker, as under thread-loader, there is no real compilation.
  if (!compilation?.params || !module) return;
  const { compiler, moduleGraph, params } = compilation;
  const known = firstModules.get(compilation);
  if (known && moduleGraph.getIssuer(module)) return;
  if (withOtherCopies.has(compiler)) loader.cacheable(false);
  if (known) return void known.push(module);

  const modules = [module];
  firstModules.set(compilation, modules);
  const redirect = redirectionToApp(compiler.context);
  params.normalModuleFactory.hooks.beforeResolve.tap(PACKAGE_NAME, (data) => {
    if (!redirect(data)) return;
    withOtherCopies.add(compiler);
    for (const { buildInfo } of modules) if (buildInfo) buildInfo.cacheable = false;
  });
}
