// What a bundle lacks although its author would expect it there.
import type { Entity, LevelFile, Problem, Project } from '../../levels';
import type { Tech } from '../techs';
import { filesInOrder } from './entity-files';

/** bem-tools joined these into `js`. They are written for another module system, so they are named and not added. */
const OTHER_SCRIPTS = ['vanilla.js', 'browser.js'];

export function leftOut(
  project: Project,
  entities: readonly Entity[],
  files: readonly LevelFile[],
  tech: Tech,
  from: string,
): Problem[] {
  const others = tech.name === 'js' ? OTHER_SCRIPTS.filter((each) => !tech.extensions.includes(each)) : [];
  const warnings = filesInOrder(project, entities, others).map(({ path, extension }) => ({
    place: path,
    cause: `The "js" bundle leaves out ".${extension}" files.`,
    fix: `To have them, add '${extension}' to the option techMap.js.`,
  }));
  if (entities.length === 0 || files.length > 0) return warnings;
  const levels = project.config.levels.map(({ path }) => project.shown(path)).join(', ');
  const cause = `The "${tech.name}" bundle is empty: no declared entity has such a file. Levels searched: ${levels}.`;
  return [...warnings, { place: from, cause, fix: 'Check the levels, the platform and the technology.' }];
}
