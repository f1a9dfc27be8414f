// An entity whose scripts are plain modules needs no runtime: an import of it only passes exports on.
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { defaultKindOf } from './script-exports';
import { mentionsDecl, ownRequestsOf } from './script-facts';

export interface Plain {
  /** The topmost script that has a default export. */
  readonly defaultFrom?: LevelFile;
}

/** Gives `undefined` unless the source of each script shows that it is plain. */
export function asPlain(
  project: Project,
  scripts: readonly LevelFile[],
  dependencies: Dependencies,
): Plain | undefined {
  if (scripts.some((script) => mentionsDecl(project, script, dependencies))) return undefined;
  const kinds = scripts.map(({ path }) => defaultKindOf(project, path, dependencies));
  if (kinds.includes('declaration') || kinds.includes('unknown')) return undefined;
  return { defaultFrom: scripts[kinds.findLastIndex((kind) => kind !== 'none')] };
}

/** The same for all the scripts of a block or an element. */
export function asPlainOwner(
  project: Project,
  scripts: readonly LevelFile[],
  dependencies: Dependencies,
): Plain | undefined {
  const plain = scripts.length > 0 ? asPlain(project, scripts, dependencies) : undefined;
  if (!plain?.defaultFrom) return plain;
  // A recursive script must get the topmost component without loading it, and only the runtime can hand it that.
  const isRecursive = (script: LevelFile): boolean =>
    ownRequestsOf(project, script, dependencies).some(({ isBare, below }) => !isBare && !below);
  return scripts.some((script) => script !== plain.defaultFrom && isRecursive(script)) ? undefined : plain;
}
