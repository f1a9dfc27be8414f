// Keeps the user's `externals` off BEM imports, and off what a server bundle must not share with another platform's.
import { dirname, isAbsolute } from 'node:path';
import type { Compilation, LoaderContext, ResolveData } from 'webpack';
import { isBemSpecifier, mustBeBundled, PACKAGE_NAME, type BemError, type Options, type Project } from '../../levels';
import { readingOf } from './compilation-project';
import { GENERATED, isModuleRequest } from './module-request';

interface Asked {
  readonly request: string;
  /** The importer's folder. */
  readonly context: string;
}

/** `isServer` tells a bundle for Node from one for a page, where an external runtime is the user's choice. */
export function isNeverExternal(project: Project | BemError, { request, context }: Asked, isServer: boolean): boolean {
  if (isBemSpecifier(request) || isModuleRequest(request)) return true;
  // Generated modules ask for level files by paths such as `../../../lib/blocks`, which may lead through `node_modules`.
  const isGenerated = context === dirname(GENERATED);
  if (isGenerated && (request.startsWith('.') || request.startsWith('file:') || isAbsolute(request))) return true;
  return isServer && ((isGenerated && request === PACKAGE_NAME) || mustBeBundled(project, request, context));
}

const overruled = new WeakSet<Compilation>();

/** Webpack has no hook that comes between its externals and the rest of resolution, so their tap is wrapped. */
export function overruleExternals(compilation: Compilation, project: Project | BemError): void {
  const { externals, externalsPresets } = compilation.options;
  if (!externals || overruled.has(compilation)) return;
  overruled.add(compilation);
  compilation.params.normalModuleFactory.hooks.factorize.intercept({
    register(tap) {
      if (tap.name !== 'ExternalModuleFactoryPlugin') return tap;
      const fn = (data: ResolveData, next: () => void): void =>
        isNeverExternal(project, data, Boolean(externalsPresets.node)) ? next() : tap.fn(data, next);
      return { ...tap, fn };
    },
  });
}

/** A loader gets at a compilation only when it runs. So it runs on the entries every time, also with a warm cache. */
export function overruleExternalsFrom(loader: LoaderContext<Options>): void {
  const { _compilation: compilation, _module: module } = loader;
  // In a worker, as under thread-loader, there is no real compilation.
  if (!compilation?.params || !compilation.options.externals || !module) return;
  const isFirst = !overruled.has(compilation) || !compilation.moduleGraph.getIssuer(module);
  if (isFirst && compilation.options.externalsPresets.node) loader.cacheable(false);
  overruleExternals(compilation, readingOf(compilation, loader.getOptions()).project);
}
