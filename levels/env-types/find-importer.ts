// The imports in a project's scripts, for a host that does not tell who asks for a module, or tells too late.
import { readTextFile } from '../files/read-data-file';
import { queryFor, type ModuleQuery } from '../generate/module-query';
import type { Project } from '../project/project';
import { findImports } from '../scripts/find-imports';
import { findSources } from '../project/find-sources';

/** Those of this platform's scripts: on the levels, under `cwd`, and under the project's root. */
export function findQueries(project: Project, cwd: string): { path: string; query: ModuleQuery }[] {
  const sources = findSources(project, [cwd, project.config.root]).filter(({ isForeign }) => !isForeign);
  return sources.flatMap(({ path }) =>
    findImports(readTextFile(path), path).map(({ specifier, isBare }) => ({
      path,
      query: { ...queryFor(project, specifier, path, false), bare: isBare },
    })),
  );
}

/** A script that has the import, or one that builds on it. */
export function findImporter(
  project: Project,
  { specifier, bare = false }: ModuleQuery,
  cwd: string,
): string | undefined {
  const all = findQueries(project, cwd);
  const found =
    all.find(({ query }) => query.specifier === specifier && query.bare === bare) ??
    all.find(({ query }) => `${query.specifier} `.startsWith(`${specifier} `));
  return found?.path;
}
