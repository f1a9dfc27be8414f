// Scripts and styles whose name or folder keeps them from their entity.
import { basename, join } from 'node:path';
import type { Level, LevelNaming } from '../config';
import { splitFileName } from '../config/file-layer';
import { nearestName } from '../nearest-name';
import { isSameEntity, nameIn, notationOf, type Entity } from '../notation/entity';
import { isImportable } from '../notation/specifier';
import { entitiesOfFolders, foldersFor, REACT, readFileName } from '../project/file-name';
import type { LevelFile, UnreadFile } from '../project/level-index';
import type { Project } from '../project/project';
import { strayAt, type Stray } from './stray';

/** What other conventions call the main files of a component's folder. */
const MAIN_NAMES = ['index', 'style', 'styles'];

const sameLetters = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function pathFor(level: Level, naming: LevelNaming, entity: Entity, ending: string): string {
  return join(
    level.path,
    ...foldersFor(entity, naming, level.scheme ?? 'nested'),
    nameIn(naming.delims, entity) + ending,
  );
}

/** The entity that a file in a block's folder seems named after. Any other name is that of a helper. */
function entityMeantBy({ folders, path, level }: UnreadFile, block: string, naming: LevelNaming): Entity | undefined {
  const { name } = splitFileName(basename(path));
  const inner = folders.slice(1);
  const named = readFileName([], basename(path), { naming: level.naming })?.entity;
  if (named && isImportable(named) && nearestName(named.block, [block])) return { ...named, block };

  const [ofFolders] = entitiesOfFolders([block, ...inner], naming);
  if (!ofFolders) return undefined;
  const isOwnName = [ofFolders.mod ?? ofFolders.elem ?? block, inner.at(-1) ?? block].some((each) =>
    sameLetters(name, each),
  );
  if (isOwnName || (inner.length === 0 && MAIN_NAMES.includes(name))) return ofFolders;
  // `_size/size_s.css`, and `_size/_size_s.css`.
  const start = [ofFolders.mod, inner.at(-1)].find(
    (each) => ofFolders.mod && name.startsWith(each + naming.delims.val),
  );
  const entity = start && { ...ofFolders, val: name.slice(start.length + naming.delims.val.length) };
  return entity && isImportable(entity) ? entity : undefined;
}

function misnamed(project: Project, file: UnreadFile, block: string): Stray | undefined {
  const { path, level } = file;
  const { name, extension } = splitFileName(basename(path));
  // `__tests__` and `__mocks__` hold files of the entity's name on purpose.
  if (!project.knownExtensions.includes(extension) || file.folders.some((each) => /^__.+__$/.test(each)))
    return undefined;
  const files = project.filesInEveryLayer(block);
  const naming = level.naming ?? files.findLast(({ entity }) => entity.elem)?.naming ?? REACT;
  const entity = entityMeantBy(file, block, naming);
  if (!entity) return undefined;

  // An index.ts beside the script passes it on to those who import the folder.
  const isScript = project.isScript({ extension });
  const hasScript = files.some(
    (each) => each.level === level && isSameEntity(each.entity, entity) && project.isScript(each),
  );
  if (isScript && hasScript && name === 'index') return undefined;
  const right = pathFor(level, naming, entity, basename(path).slice(name.length));
  const cause = `The file looks meant for "${notationOf(entity)}", but its name or folder is not that entity's, so no import loads it.`;
  return { ...strayAt(project, path, cause, `Move it to ${project.shown(right)}.`), meant: entity };
}

function withMisspeltLayer(project: Project, { path, layer }: LevelFile): Stray | undefined {
  const { layers, platforms, otherLevels } = project.config;
  if (layers.includes(layer)) return undefined;
  const known = [...platforms, ...otherLevels.flatMap((level) => level.layer ?? [])];
  // One changed letter may well name another platform, as `brand-a` and `brand-b` do.
  const lettersOf = (word: string): string => [...word.toLowerCase()].sort().join('');
  const meant = known.includes(layer) ? undefined : layers.find((each) => lettersOf(each) === lettersOf(layer));
  if (!meant) return undefined;
  const fix = `Rename it to ${basename(path).replace(`@${layer}`, `@${meant}`)}.`;
  return strayAt(project, path, `No platform has the layer "${layer}", so no import loads the file.`, fix);
}

/** `counter/counter.tsx` on one level, where a lower one has `Counter`. */
function inOtherCase(project: Project, { path, level, naming, entity }: LevelFile, block: string): Stray {
  const right = pathFor(
    level,
    naming,
    { ...entity, block },
    basename(path).slice(splitFileName(basename(path)).name.length),
  );
  const cause = `"b:${entity.block}" differs from "b:${block}" in letter case only, so the file is no layer of that block.`;
  return strayAt(project, path, cause, `Move it to ${project.shown(right)}.`);
}

/** Of the names that differ in letter case only, the one that the lowest level gives files for, or that its files have. */
function mainSpelling(project: Project, spellings: readonly string[]): string | undefined {
  const { levels } = project.config;
  const rank = (block: string): number =>
    levels.findIndex((level) => level === project.filesInEveryLayer(block)[0]?.level);
  const [real] = spellings.filter((block) => rank(block) >= 0).sort((a, b) => rank(a) - rank(b));
  const written = spellings.flatMap((block) =>
    project.unreadFilesOf(block).map(({ path }) => splitFileName(basename(path)).name),
  );
  return real ?? written.find((name) => spellings.some((block) => sameLetters(block, name))) ?? spellings[0];
}

export function misnamedFiles(project: Project, block: string): Stray[] {
  const spellings = project.spellingsOf(block);
  const unread = spellings.flatMap((each) => project.unreadFilesOf(each));
  const main = spellings.length > 1 || unread.length > 0 ? (mainSpelling(project, spellings) ?? block) : block;
  const loadable = (name: string): LevelFile[] =>
    project.filesInEveryLayer(name).filter(({ extension }) => project.knownExtensions.includes(extension));
  // Two spellings on one level are two blocks.
  const mainLevels = loadable(main).map(({ level }) => level);
  const otherCase = spellings
    .flatMap((each) => (each === main ? [] : loadable(each)))
    .filter(({ level }) => !mainLevels.includes(level));
  return [
    ...unread.flatMap((file) => misnamed(project, file, main) ?? []),
    ...otherCase.map((file) => inOtherCase(project, file, main)),
    ...loadable(main).flatMap((file) => withMisspeltLayer(project, file) ?? []),
  ];
}
