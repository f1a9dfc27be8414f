// The loader's work on a generated module under Turbopack.
import { basename, join } from 'node:path';
import type { LoaderContext } from 'webpack';
import {
  BemError,
  buildImportModule,
  chunkNameOf,
  fileRequest,
  findImporter,
  findQueries,
  PACKAGE_FOLDER,
  PACKAGE_NAME,
  packageNameFrom,
  quote,
  realPath,
  tryToOpenProject,
  writeQuery,
  type ModuleHost,
  type ModuleQuery,
  type Project,
} from '../../levels';
import { plain } from '../webpack/build-module';
import { writeCached, type Writer } from './cache-files';
import { serverHost } from './client-boundary';
import type { LoaderOptions } from './turbopack-config';
import { hotFooter, hotImport, renewsStores, TURBOPACK_HOT } from './turbopack-hot';

export type Loader = LoaderContext<LoaderOptions>;

const CLIENT_STUB = join(__dirname, 'client-stub.js');
const SERVER_STUB = join(__dirname, 'server-stub.js');
const GLOBAL_STYLES = /(?<!\.module)\.(css|scss|sass)$/;

const inRuntime = (path: string): string => fileRequest(__dirname, join(PACKAGE_FOLDER, 'dist/esm/core', path));

export const isStub = (path: string): boolean => [CLIENT_STUB, SERVER_STUB].includes(realPath(path));
const isOnServer = (loader: Loader): boolean => realPath(loader.resourcePath) === SERVER_STUB;

export function projectOf(loader: Loader): Project | BemError {
  const { options, definedLang, versionFile } = loader.getOptions();
  if (versionFile) loader.addDependency(versionFile);
  return tryToOpenProject(options, { cwd: loader.rootContext, definedLang });
}

export function generateRuntime(loader: Loader): string {
  const entry = quote(inRuntime(isOnServer(loader) ? 'server.js' : 'index.js'));
  return `export * from ${entry};\nexport { default } from ${entry};\n`;
}

/** With no App Router, Next.js takes global styles from `_app` and from packages only. So one of those passes it on. */
function throughPackage(writer: Writer, path: string): string {
  const textIn = (folder: string): string => `@import ${quote(fileRequest(folder, path))};\n`;
  return GLOBAL_STYLES.test(path) ? writeCached(writer, chunkNameOf(basename(path)), 'level.css', textIn) : path;
}

function fail(loader: Loader, error: BemError): string {
  loader.emitError(plain(error));
  // Any name may be imported from CommonJS, so no second error follows.
  return 'module.exports = {};\n';
}

const stubRequest = (folder: string, stub: string, query: ModuleQuery): string =>
  `${fileRequest(folder, stub)}?${writeQuery(query)}`;

/** How a generated module writes the imports that may need a file of their own. */
function hostFor(writer: Writer, stub: string, hasAppRouter: boolean): Omit<ModuleHost, 'issuer' | 'module'> {
  const root = writer.rootContext;
  const toClient = (folder: string, query: ModuleQuery): string => stubRequest(folder, CLIENT_STUB, query);
  return {
    file: (path) => fileRequest(__dirname, hasAppRouter ? path : throughPackage(writer, path)),
    link: inRuntime('link/index.js'),
    runtime: () => packageNameFrom(root, root) ?? PACKAGE_NAME,
    isBareStyle: (path) => GLOBAL_STYLES.test(path),
    server: stub === SERVER_STUB ? serverHost(writer, __dirname, TURBOPACK_HOT, toClient) : undefined,
  };
}

/** A build lists each folder once, and would miss a file that the loader wrote later. So they are written first. */
export function writeFilesAhead(project: Project, root: string, hasAppRouter: boolean): void {
  const host = hostFor(
    { rootContext: root, addDependency() {} },
    hasAppRouter ? SERVER_STUB : CLIENT_STUB,
    hasAppRouter,
  );
  const queries = new Map<string, ModuleQuery>();
  function module(query: ModuleQuery): string {
    queries.set(writeQuery(query), query);
    return writeQuery(query);
  }
  for (const { query } of findQueries(project, root)) module(query);
  // The loop also meets the modules that these ask for. The build itself reports their faults.
  for (const query of queries.values()) buildImportModule(project, query, { ...host, module, issuer: () => undefined });
}

export function generateImport(loader: Loader, query: ModuleQuery): string {
  const project = projectOf(loader);
  if (project instanceof BemError) return fail(loader, project);
  const { isBrowser, hasAppRouter = false } = loader.getOptions();
  const stub = realPath(loader.resourcePath);
  const module = (other: ModuleQuery): string => stubRequest(__dirname, stub, other);
  const isLive = loader.mode === 'development' && !query.required;
  const isHot = isLive && isBrowser;

  const { code, error, warnings, dependencies } = buildImportModule(project, query, {
    ...hostFor(loader, stub, hasAppRouter),
    module,
    hot: isHot ? hotImport(__dirname, query) : undefined,
    issuer: () => findImporter(project, query, loader.rootContext),
  });
  dependencies.files.forEach((path) => loader.addDependency(path));
  dependencies.missing.forEach((path) => loader.addMissingDependency(path));
  dependencies.trees.forEach((path) => loader.addContextDependency(path));

  if (error) return fail(loader, error);
  for (const warning of warnings) loader.emitWarning(plain(warning));
  if (isHot) return code + hotFooter(__dirname, query, module(query));
  return isLive ? renewsStores(TURBOPACK_HOT) + code : code;
}
