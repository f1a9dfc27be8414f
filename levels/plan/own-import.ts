// An import means less inside the scripts of the entity that it names.
import { realPath } from '../files/listing';
import { haveSameOwner } from '../notation/entity';
import { formatRequest, type Request } from '../notation/specifier';
import { Dependencies, type LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import type { FoundImport } from '../scripts/find-imports';
import type { PlanOptions } from './import-plan';
import { ownRequestsOf } from './script-facts';

/** The importer as a script of the block or element that it imports, or of one of its modifiers. */
export function ownScript(project: Project, { owner }: Request, importer: string): LevelFile | undefined {
  const named = project.entityOfFile(importer);
  if (!named || !haveSameOwner(named, owner)) return undefined;
  const scripts = project.filesOf(named, project.extensionsOf('js'), new Dependencies());
  const script = scripts.find(({ path }) => path === importer);
  return script ?? scripts.find((each) => project.realPathOf(each) === realPath(importer));
}

/** For a host that sees only the specifier: how the importer, as it is on disk, imports its own entity. */
export function ownImport(
  project: Project,
  request: Request,
  importer: string,
  dependencies: Dependencies,
): PlanOptions {
  const own = ownScript(project, request, importer);
  const all = own ? ownRequestsOf(project, own, dependencies) : [];
  const uses = all.filter((use) => formatRequest(use) === formatRequest(request));
  if (uses.length === 0) return request.below ? { own } : {};
  const isWrittenAsImport = uses.every(({ found }) => found.kind === 'static');
  return { own, isBare: uses.every(({ isBare }) => isBare), isWrittenAsImport };
}

/** The same for a host that has parsed the importer. An `import()` runs later, and so gets the entity whole. */
export function ownImportAt(project: Project, request: Request, importer: string, found: FoundImport): PlanOptions {
  const own = found.kind === 'dynamic' && !request.below ? undefined : ownScript(project, request, importer);
  return own ? { own, isBare: found.isBare } : {};
}
