// The loader's work on a generated module: its code, what it watches, and its errors.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { LoaderContext, Module } from 'webpack';
import type { Options } from '../levels/config';
import { BemError, type Problem } from '../levels/error';
import { findImports } from '../levels/find-imports';
import { generateModule, generateRequired, type Specifiers } from '../levels/generate';
import { Dependencies } from '../levels/level-index';
import { PACKAGE_FOLDER, PACKAGE_NAME, packageNameFrom } from '../levels/package-name';
import { ownImport, planImport } from '../levels/plan';
import type { Project } from '../levels/project';
import { readTextFile } from '../levels/read-data-file';
import { formatRequest, isFault, type Fault } from '../levels/specifier';
import { dependOnFlatFiles, projectFor } from './compilation-project';
import { fileRequest, GENERATED, importerOf, moduleRequest, type ModuleQuery } from './module-request';

type Loader = LoaderContext<Options>;

const HERE = dirname(GENERATED);
const LINK = fileRequest(HERE, join(PACKAGE_FOLDER, 'dist/esm/core/link.js'));
const HOT = {
  specifier: fileRequest(HERE, join(PACKAGE_FOLDER, 'dist/esm/core/hot/webpack.js')),
  handle: '__webpack_module__',
};

/** How this loader was given its options, so that a generated module gets the same. */
export const loaderQueryOf = (loader: Loader): string => loader.loaders[loader.loaderIndex]?.query ?? '';

/** The user's file that first led to a generated module. */
function issuerOf({ _compilation: compilation, _module: generated }: Loader): string | undefined {
  let module: Module | null | undefined = generated;
  while ((module = module && compilation?.moduleGraph.getIssuer(module))) {
    const [resource = ''] = 'resource' in module ? [String(module.resource)] : [];
    if (!resource.replaceAll('\0', '').startsWith(GENERATED)) return module.nameForCondition()?.replaceAll('\0', '');
  }
  return undefined;
}

/** The line comes from the file on disk, because what webpack parsed has been through the user's transpiler. */
function locate(loader: Loader, project: Project, query: ModuleQuery): Pick<Problem, 'place' | 'line' | 'column'> {
  const importer = importerOf(project, query) ?? issuerOf(loader);
  if (!importer || !existsSync(importer)) return { place: importer ?? 'entry' };
  const meanings = findImports(readTextFile(importer), importer).map((found) => {
    const request = project.parse(found.specifier, importer);
    return { ...found, full: isFault(request) ? found.specifier : formatRequest(request) };
  });
  const found =
    meanings.find(({ full }) => full === query.specifier) ??
    meanings.find(({ full }) => full.startsWith(`${query.specifier} m:`));
  return { place: project.shown(importer), line: found?.line, column: found?.column };
}

/** Webpack prints the message alone for an error with `hideStack`, and its disk cache holds no subclass of `Error`. */
const plain = ({ message }: BemError): Error => Object.assign(new Error(message), { hideStack: true, stack: '' });

function watch(loader: Loader, { files, missing, trees }: Dependencies): void {
  files.forEach((path) => loader.addDependency(path));
  missing.forEach((path) => loader.addMissingDependency(path));
  trees.forEach((path) => loader.addContextDependency(path));
}

export function buildModule(loader: Loader, query: ModuleQuery): string {
  const project = projectFor(loader);
  if (project instanceof BemError) throw plain(project);
  const report = (fault: Fault): Error => plain(new BemError({ ...locate(loader, project, query), ...fault }));

  const importer = importerOf(project, query);
  const request = project.parse(query.specifier, importer);
  if (isFault(request)) throw report(request);

  const requestFor = (other: ModuleQuery): string => moduleRequest(HERE, loaderQueryOf(loader), other);
  const specifiers: Specifiers = {
    file: (path) => fileRequest(HERE, path),
    module: (base) => requestFor({ specifier: formatRequest(base) }),
    link: LINK,
    // A package can always import itself by its own name.
    runtime: () => packageNameFrom(HERE, project.config.root) ?? PACKAGE_NAME,
    hot: loader.hot && loader.mode !== 'production' ? HOT : undefined,
  };

  const ofImporter = new Dependencies();
  const own = importer ? ownImport(project, request, importer, ofImporter) : {};
  const plan = planImport(project, request, { ...own, hasModules: true });
  watch(loader, ofImporter);
  watch(loader, plan.dependencies);
  dependOnFlatFiles(loader, request.owner.block);

  if (query.required) return generateRequired(plan, requestFor({ ...query, required: false }), specifiers);

  if (plan.error) throw report(plan.error);
  for (const warning of plan.warnings) loader.emitWarning(report(warning));
  // A warning names a line of the importer, which may move.
  if (plan.warnings.length > 0) loader.cacheable(false);
  return generateModule(plan, specifiers);
}
