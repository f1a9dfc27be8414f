// The generated module that an import stands for, for any bundler: its code, what it watches, and its errors.
import { existsSync } from 'node:fs';
import { BemError } from '../error';
import { findImports } from '../scripts/find-imports';
import { generateModule, generateRequired, quote, type Specifiers } from './module-code';
import { Dependencies } from '../project/level-index';
import { importerOf, type ModuleQuery } from './module-query';
import { ownImport } from '../plan/own-import';
import { planImport } from '../plan/plan-import';
import { serverSideOf } from '../plan/server-side';
import { generateServerModule, type ServerHost } from './server-module';
import type { Project } from '../project/project';
import { readTextFile } from '../files/read-data-file';
import { formatRequest, isFault, problemAt, type Fault, type Position } from '../notation/specifier';
import { straysToReport } from './report-once';

/** How a host writes the imports of a generated module. */
export interface ModuleHost extends Omit<Specifiers, 'module'> {
  readonly module: (query: ModuleQuery) => string;
  /** The user's file that first led to the module. It is asked for only when there is something to report. */
  readonly issuer: () => string | undefined;
  /** Set when the importer is a server component. */
  readonly server?: ServerHost;
}

export interface ImportModule {
  /** Empty if there is an error. */
  readonly code: string;
  readonly error?: BemError;
  /** They name a line of the importer, which may move: a host does not cache a module that has any. */
  readonly warnings: readonly BemError[];
  /** To be watched also after an error, so that the fix starts a rebuild. */
  readonly dependencies: Dependencies;
  /** The block whose `Project.flatFiles` the module depends on. A malformed import has none. */
  readonly block?: string;
}

/** The line comes from the file on disk, because what the host parsed has been through the user's transpiler. */
function locate(project: Project, query: ModuleQuery, importer: string | undefined): Position {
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

export function buildImportModule(project: Project, query: ModuleQuery, host: ModuleHost): ImportModule {
  const importer = importerOf(project, query);
  const report = (fault: Fault): BemError =>
    new BemError(problemAt(fault.at ?? locate(project, query, importer ?? host.issuer()), fault));

  const request = project.parse(query.specifier, importer);
  if (isFault(request)) return { code: '', error: report(request), warnings: [], dependencies: new Dependencies() };

  const ofImporter = new Dependencies();
  const own = importer ? ownImport(project, request, importer, ofImporter) : {};
  // On the server an import is cut at the client's boundary as a whole, so there it builds on no other.
  const plan = planImport(project, request, { ...own, hasModules: !host.server });
  const { dependencies } = plan;
  for (const kind of ['files', 'missing', 'trees'] as const) {
    ofImporter[kind].forEach((path) => dependencies[kind].add(path));
  }

  const found = { dependencies, block: request.owner.block, warnings: [] };
  const specifiers: Specifiers = { ...host, module: (base) => host.module({ specifier: formatRequest(base) }) };
  if (query.required) {
    const esModule = host.module({ ...query, required: false });
    // A compiled `import` reads `default` at each use, and only the namespace follows the entity while that loads.
    const passed = `module.exports = require(${quote(esModule)});\n`;
    return { ...found, code: own.isWrittenAsImport ? passed : generateRequired(plan, esModule, specifiers) };
  }
  if (plan.error) return { ...found, code: '', error: report(plan.error) };

  const { server } = host;
  const side = server && serverSideOf(project, request, plan, query.bare ?? false);
  if (side?.kind === 'faulty') return { ...found, code: '', error: report(side.fault) };
  const code =
    server && side && side.kind !== 'server'
      ? generateServerModule({ project, query, request, plan }, side, { ...specifiers, server, moduleFor: host.module })
      : generateModule(plan, specifiers);
  const strays = plan.base || own.own ? [] : straysToReport(project, found.block, query.specifier);
  // The module behind the boundary gives the same warnings.
  return { ...found, code, warnings: side?.kind === 'client' ? [] : [...plan.warnings, ...strays].map(report) };
}
