// The loader's work on a generated module: it hands the code, the watch list and the errors to webpack.
import { dirname, join } from 'node:path';
import type { LoaderContext, Module } from 'webpack';
import {
  BemError,
  buildImportModule,
  checkHostVersion,
  fileRequest,
  PACKAGE_FOLDER,
  PACKAGE_NAME,
  packageNameFrom,
  type Dependencies,
  type ModuleHost,
  type ModuleQuery,
  type Options,
  type Project,
} from '../../levels';
import { dependOnBlock, projectFor } from './compilation-project';
import { GENERATED, moduleRequest } from './module-request';

type Loader = LoaderContext<Options>;

const HERE = dirname(GENERATED);
const inPackage = (path: string): string => fileRequest(HERE, join(PACKAGE_FOLDER, path));
const LINK = inPackage('dist/esm/core/link/index.js');
const HOT = { specifier: inPackage('dist/esm/core/hot/webpack.js'), handle: '__webpack_module__' };

/** How this loader was given its options, so that a generated module gets the same. */
export const loaderQueryOf = (loader: Loader): string => loader.loaders[loader.loaderIndex]?.query ?? '';

/** The user's file that first led to a generated module. */
export function issuerOf({ _compilation: compilation, _module: generated }: Loader): string | undefined {
  let module: Module | null | undefined = generated;
  while ((module = module && compilation?.moduleGraph.getIssuer(module))) {
    const [resource = ''] = 'resource' in module ? [String(module.resource)] : [];
    if (!resource.replaceAll('\0', '').startsWith(GENERATED)) return module.nameForCondition()?.replaceAll('\0', '');
  }
  return undefined;
}

/** Webpack prints the message alone for an error with `hideStack`, and its disk cache holds no subclass of `Error`. */
export const plain = ({ message }: BemError): Error =>
  Object.assign(new Error(message), { hideStack: true, stack: '' });

/** In a worker, as under thread-loader, there is no real compiler to ask. Rspack reports a webpack that is new enough. */
export function checkWebpack({ _compiler: compiler }: Loader, host: 'webpack' | 'webpack with hot updates'): void {
  if (compiler?.hooks) checkHostVersion(host, compiler.webpack?.version);
}

function watch(loader: Loader, { files, missing, trees }: Dependencies, block: string | undefined): void {
  const covered = block ? dependOnBlock(loader, block) : [];
  files.forEach((path) => loader.addDependency(path));
  missing.forEach((path) => covered.includes(path) || loader.addMissingDependency(path));
  trees.forEach((path) => covered.includes(path) || loader.addContextDependency(path));
}

/** Builds a generated module in a loader of webpack or Rspack. */
export function emitModule(
  loader: Loader,
  project: Project,
  query: ModuleQuery,
  host: Pick<ModuleHost, 'file' | 'module' | 'issuer' | 'server'>,
): string {
  const isHot = loader.hot && loader.mode !== 'production';
  if (isHot) checkWebpack(loader, 'webpack with hot updates');
  const { code, error, warnings, dependencies, block } = buildImportModule(project, query, {
    isWebpack: true,
    link: LINK,
    // A package can always import itself by its own name.
    runtime: () => packageNameFrom(HERE, project.config.root) ?? PACKAGE_NAME,
    hot: isHot ? HOT : undefined,
    ...host,
  });
  watch(loader, dependencies, block);

  if (error) throw plain(error);
  for (const warning of warnings) loader.emitWarning(plain(warning));
  if (warnings.length > 0) loader.cacheable(false);
  return code;
}

export function buildModule(loader: Loader, query: ModuleQuery): string {
  const project = projectFor(loader);
  if (project instanceof BemError) throw plain(project);
  return emitModule(loader, project, query, {
    file: (path) => fileRequest(HERE, path),
    module: (other) => moduleRequest(HERE, loaderQueryOf(loader), other),
    issuer: () => issuerOf(loader),
  });
}
