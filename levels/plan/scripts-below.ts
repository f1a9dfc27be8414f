// What `below` means: the scripts of an entity that lie under one of them.
import { notationOf } from '../notation/entity';
import { formatRequest, type Fault, type Request } from '../notation/specifier';
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Project } from '../project/project';

export interface Below {
  /** Weakest first. */
  readonly scripts: readonly LevelFile[];
  readonly error?: Fault;
}

/** `own` is the importer, if `ownScript` has found it among the entity's. */
export function scriptsBelow(
  project: Project,
  request: Request,
  own: LevelFile | undefined,
  dependencies: Dependencies,
): Below {
  const name = notationOf(request.owner);
  const all = project.filesOf(request.owner, project.extensionsOf('js'), dependencies);
  const index = all.findIndex(({ path }) => path === own?.path);
  if (index > 0) return { scripts: all.slice(0, index) };

  const { platform, levels } = project.config;
  const onPlatform = platform ? ` on the platform "${platform}"` : '';
  const searched = levels.map(({ path }) => project.shown(path)).join(', ');
  const error =
    index < 0
      ? {
          cause: `"${formatRequest(request)}" works only in a script of "${name}" itself, and this file is none${onPlatform}.`,
          fix: `Import "${name}" to get it with all its levels.`,
        }
      : {
          cause: `Nothing lies below: this file is the lowest script of "${name}"${onPlatform}. Levels searched: ${searched}.`,
          fix: 'Put the script that it builds upon on an earlier level, or remove the import.',
        };
  return { scripts: [], error };
}
