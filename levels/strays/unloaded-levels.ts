// Folders and config files that look like the project's, and that it does not use.
import { basename, dirname, join, sep } from 'node:path';
import { blocksFolder, layerOfFolder } from '../config/layer-folder';
import { isFile } from '../files/disk';
import { listFolder, realPath } from '../files/listing';
import { installedFolder, PACKAGE_FOLDER, USUAL_PACKAGE_NAMES } from '../files/package-name';
import { readDataFile } from '../files/read-data-file';
import type { Project } from '../project/project';
import { sameLetters } from './meant-names';
import { moveTo, strayAt, type Stray } from './stray';

const UNREAD_CONFIGS = ['cjs', 'mjs', 'ts', 'cts', 'mts', 'json5', 'yml', 'yaml'].map((ending) => `.bemrc.${ending}`);
/** Where bem-components and its followers keep their themes. */
const DESIGN = 'design';
/** A misnamed folder may be all that a platform has. Any other word, as in `code-blocks`, need not name one. */
const USUAL_PLATFORMS = ['desktop', 'touch', 'touch-phone', 'touch-pad', 'mobile'];

export function unreadConfigs(project: Project): Stray[] {
  const { root, watch } = project.config;
  return UNREAD_CONFIGS.map((name) => join(root, name))
    .filter((path) => isFile(path) && !watch.files.includes(path))
    .map((path) =>
      strayAt(
        project,
        path,
        'A config of this name is not read.',
        'Write it in .bemrc, or in .bemrc.js, which is always read as CommonJS.',
      ),
    );
}

/** The folders beside the platform's levels, or in `design/` there, that are named like a level of one of its layers. */
export function unloadedLevels(project: Project): Stray[] {
  const { levels, otherLevels, layers, platforms } = project.config;
  const homes = new Set(
    levels.flatMap(({ path }) => (layerOfFolder(path) ? [dirname(path), join(dirname(path), DESIGN)] : [])),
  );
  const folders = [...homes].flatMap((home) => {
    const listing = listFolder(home);
    return [...listing.techFolders, ...listing.folders].map((name) => join(home, name));
  });
  const isAmong = (some: typeof levels, path: string): boolean =>
    some.some((level) => (realPath(level.path) + sep).startsWith(realPath(path) + sep));
  const absent = USUAL_PLATFORMS.filter((name) => !platforms.includes(name));

  return folders.flatMap((path) => {
    const [, written = ''] = /^(.+)[._-]blocks?$/i.exec(basename(path)) ?? [];
    const isWellFormed = layerOfFolder(path) !== undefined;
    const layer = [...layers, ...(isWellFormed ? [] : absent)].find((each) => sameLetters(each, written));
    if (!layer || isAmong(levels, path) || (!isWellFormed && isAmong(otherLevels, path))) return [];
    const right = join(dirname(path), blocksFolder(layer));
    if (right !== path) {
      const cause = `The folder looks meant for the layer "${layer}", but its name is not ${basename(right)}, so it is none of its levels.`;
      return strayAt(project, path, cause, moveTo(project, right, folders.includes(right)));
    }
    // Whoever lists a library's or a project's levels may leave one out on purpose. Only `design/` is missed unawares.
    const isListed = isAmong(otherLevels, path) || levels.some((level) => dirname(level.path) === dirname(path));
    if (basename(dirname(path)) !== DESIGN || isListed) return [];
    const fix = `List the levels yourself, with this one among them: levels: […, '${project.shown(path)}'].`;
    return strayAt(project, path, 'The folder is not among the levels, so no import loads its files.', fix);
  });
}

/** npm gives a library the package that it names, also where the app has this one under that name. */
export function levelsOnOldCore(project: Project): Stray[] {
  const { root, levels } = project.config;
  const name = USUAL_PACKAGE_NAMES[1] ?? '';
  if (installedFolder(name, root) !== PACKAGE_FOLDER) return [];
  return levels.flatMap(({ path }) => {
    const own = installedFolder(name, realPath(path));
    if (!own || Object(readDataFile(join(own, 'package.json'))).name !== name) return [];
    const cause = `This level gets the old ${name} from ${project.shown(own)}, so its layers do not stack with the app's.`;
    return strayAt(
      project,
      path,
      cause,
      `Add "overrides": { "${name}": "$${name}" } to package.json, remove package-lock.json and node_modules, and install again.`,
    );
  });
}
