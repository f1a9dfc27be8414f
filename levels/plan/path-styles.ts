// A script may import one of its entity's stylesheets by path, as most React code does. That one then loads with the
// script, ahead of its turn, so all that are weaker have to load before the script.
import { basename } from 'node:path';
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { leadsTo, requestsIn } from '../strays/path-imports';
import { withBooleans } from './file-collector';
import { postOrder } from './graph-walk';
import { ownRequestsOf } from './script-facts';

/** Those of `styles` that a script imports by their paths. */
export function stylesImportedBy(project: Project, { path }: LevelFile, styles: readonly LevelFile[]): LevelFile[] {
  const source = project.readScript(path);
  // This spares most scripts the parser.
  const named = styles.filter((style) => source.includes(basename(style.path)));
  const requests = named.length > 0 ? requestsIn(source, path) : [];
  return named.filter((style) => requests.some((request) => leadsTo(request, path, style.path)));
}

/** A script, and those of its own modifiers that run with it. */
function runningWith(project: Project, script: LevelFile, dependencies: Dependencies): LevelFile[] {
  return postOrder([script], (each) =>
    ownRequestsOf(project, each, dependencies)
      .flatMap(({ mods }) => (project.config.wholeBlocks ? [] : withBooleans(mods)))
      .flatMap((mod) => project.filesOf(mod, project.extensionsOf('js'), dependencies)),
  );
}

/** The files of an import, with each stylesheet moved up as far as it takes to keep the order of styles. */
export function withStylesInTurn(project: Project, files: LevelFile[], dependencies: Dependencies): LevelFile[] {
  const styles = files.filter((file) => !project.isScript(file));
  if (styles.length < 2) return files;
  const stylesBefore = (script: LevelFile): LevelFile[] => {
    const imported = runningWith(project, script, dependencies).flatMap((each) =>
      stylesImportedBy(project, each, styles.slice(1)),
    );
    return styles.slice(0, Math.max(0, ...imported.map((style) => styles.indexOf(style))));
  };
  return [...new Set(files.flatMap((file) => (project.isScript(file) ? [...stylesBefore(file), file] : file)))];
}
