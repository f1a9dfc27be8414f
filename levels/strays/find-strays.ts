// An import leads to its files. This looks the other way: from the files, for those that no import leads to.
import { join } from 'node:path';
import { isFolder } from '../files/disk';
import type { Project } from '../project/project';
import { bypassedElems } from './bypassed-elems';
import { misnamedFiles } from './misnamed-files';
import { misnamedKeysets } from './misnamed-keysets';
import { isImportedByPath, isTestOrStory } from './path-imports';
import { strayAt, type Stray } from './stray';
import { levelsOnOldCore, unloadedLevels, unreadConfigs } from './unloaded-levels';
import { unloadedTechs } from './unloaded-techs';

interface OfProject {
  /** They bear on every block. */
  readonly general: readonly Stray[];
  /** Each bears on the blocks in its folder. */
  readonly levels: readonly Stray[];
}

const known = new WeakMap<Project, OfProject>();

const missingLevels = (project: Project): Stray[] =>
  project.config.missingLevels.map((path) =>
    strayAt(
      project,
      path,
      'This level is listed, and its folder is missing.',
      'Create it, with a .gitkeep so that Git keeps it.',
    ),
  );

export function straysOfProject(project: Project): OfProject {
  const found = known.get(project) ?? {
    general: [...unreadConfigs(project), ...missingLevels(project)],
    levels: [...unloadedLevels(project), ...levelsOnOldCore(project)],
  };
  known.set(project, found);
  return found;
}

/** The scripts and styles in a block's folders, which may import each other by path. */
function sourcesOf(project: Project, block: string): string[] {
  const paths = project
    .spellingsOf(block)
    .flatMap((each) => [
      ...project.filesInEveryLayer(each).filter((file) => !file.isFolder),
      ...project.unreadFilesOf(each),
    ])
    .map(({ path }) => path);
  return paths.filter((path) => /\.([cm]?[jt]sx?|p?css|s[ac]ss|less|styl)$/.test(path) && !isTestOrStory(path));
}

/** The stray files of one block. `importers` are the project's scripts outside it, where those are known. */
export function straysOfBlock(project: Project, block: string, importers: readonly string[] = []): Stray[] {
  const elemScripts = project
    .filesOfBlock(block)
    .filter((file) => file.entity.elem && !file.entity.mod && project.isScript(file));
  const all = [
    ...misnamedFiles(project, block),
    ...misnamedKeysets(project, block),
    ...unloadedTechs(project, block),
    ...bypassedElems(project, block, elemScripts),
  ];
  const sources = all.length > 0 ? [...sourcesOf(project, block), ...importers] : [];
  return all.filter(({ path }) => !isImportedByPath(project, path, sources));
}

/** All that an import of the block passes by. */
export function straysFor(project: Project, block: string): Stray[] {
  const { general, levels } = straysOfProject(project);
  return [...general, ...levels.filter(({ path }) => isFolder(join(path, block))), ...straysOfBlock(project, block)];
}
