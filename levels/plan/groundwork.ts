// What a new script on a level would find under it.
import { COMMON } from '../config/layer-folder';
import { realPath } from '../files/listing';
import type { Entity } from '../notation/entity';
import { Dependencies, type LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { parseScript } from '../scripts/find-imports';
import { findTraits, type Traits } from '../scripts/find-traits';
import type { Kind } from '../scripts/find-values';
import { parsedScript, topDefault } from './script-exports';

export interface Groundwork {
  /** That of the topmost default export. */
  readonly kind: Kind | 'none';
  /** The names that the lower scripts export. */
  readonly names: readonly string[];
  /** Whether another script may import `below` too, so that TypeScript needs a label. */
  readonly needsLabel: boolean;
  /** What the topmost script that has an export tells about it. */
  traitsOf(name: string): Traits | undefined;
}

/** Gives `undefined` if the platform lacks the level, or has no script of the entity under it. */
export function groundworkFor(project: Project, entity: Entity, level: string): Groundwork | undefined {
  const unused = new Dependencies();
  const { levels } = project.config;
  const place = levels.findIndex(({ path }) => realPath(path) === realPath(level));
  const placeOf = (file: LevelFile): number => levels.indexOf(file.level);
  const scripts = project.filesOf(entity, project.extensionsOf('js'), unused);
  const lower = scripts.filter((script) => placeOf(script) < place);
  if (lower.length === 0) return undefined;

  const others = scripts.filter((script) => placeOf(script) !== place || script.layer !== COMMON);
  const top = topDefault(project, lower, unused);
  const namesOf = ({ path }: LevelFile): string[] => [...parsedScript(project, path, unused).exports.named.keys()];
  return {
    kind: top?.kind ?? 'none',
    names: lower.flatMap(namesOf),
    traitsOf(name) {
      const script = name === 'default' ? top?.script : lower.findLast((each) => namesOf(each).includes(name));
      const program = script && parseScript(project.readScript(script.path), script.path);
      return program?.type === 'Program' ? findTraits(program, name, entity.block) : undefined;
    },
    needsLabel: others.some((script) => /\sbelow/.test(project.readScript(script.path))),
  };
}
