import type { Project } from '../project/project';
import { straysFor } from '../strays/find-strays';
import type { Stray } from '../strays/stray';

/** By build, the import that reports each stray file. */
const reporters = new WeakMap<Project, Map<string, string>>();

/** The strays of a block that no other import of this build reports. The same import gets them again. */
export function straysToReport(project: Project, block: string, importKey: string): Stray[] {
  const taken = reporters.get(project) ?? new Map<string, string>();
  reporters.set(project, taken);
  return straysFor(project, block).filter(({ path }) => {
    if (!taken.has(path)) taken.set(path, importKey);
    return taken.get(path) === importKey;
  });
}
