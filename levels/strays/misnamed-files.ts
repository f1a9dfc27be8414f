// Scripts and styles whose name or folder keeps them from their entity.
import { basename, dirname, extname, join } from 'node:path';
import type { Level, LevelNaming } from '../config';
import { splitFileName } from '../config/file-layer';
import { COMMON } from '../config/layer-folder';
import { isSameEntity, nameIn, notationOf, type Entity } from '../notation/entity';
import { isImportable } from '../notation/specifier';
import { foldersFor, REACT } from '../project/file-name';
import type { LevelFile, UnreadFile } from '../project/level-index';
import type { Project } from '../project/project';
import { ASIDE, endingMeantBy, entityMeantBy, isSlipOf, sameLetters } from './meant-names';
import { moveTo, strayAt, type Stray } from './stray';
import { adviceFor, techOfLanguage } from './unloaded-techs';

const isTaken = (project: Project, block: string, path: string): boolean =>
  [...project.filesInEveryLayer(block), ...project.unreadFilesOf(block)].some((file) => file.path === path);

function pathFor(level: Level, naming: LevelNaming, entity: Entity, ending: string): string {
  return join(
    level.path,
    ...foldersFor(entity, naming, level.scheme ?? 'nested'),
    nameIn(naming.delims, entity) + ending,
  );
}

/** A `LevelFile` is named after its entity, so only its ending can be wrong. */
function misnamed(project: Project, file: UnreadFile | LevelFile, block: string): Stray | undefined {
  const { path, level } = file;
  const isRead = 'entity' in file;
  const folders = isRead ? [] : file.folders.slice(1);
  const meant = endingMeantBy(project, path);
  if (!meant || /^__.+__$/.test(block) || folders.some((each) => ASIDE.test(each))) return undefined;
  const { layer, extension } = meant;
  const { name } = splitFileName(basename(path));
  const files = project.filesInEveryLayer(block);
  const naming = level.naming ?? files.findLast(({ entity }) => entity.elem)?.naming ?? REACT;
  const entity = isRead ? file.entity : entityMeantBy(project, file, block, naming);
  if (!entity || !isImportable(entity)) return undefined;

  const ending = `${layer === COMMON ? '' : `@${layer}`}.${extension}`;
  const usual = isRead ? join(dirname(path), name + ending) : pathFor(level, naming, entity, ending);
  const isScript = project.isScript(meant) || techOfLanguage(extension) === 'js';
  const scripts = files.filter(
    (each) => isScript && each.level === level && isSameEntity(each.entity, entity) && project.isScript(each),
  );
  // An entity has one script in a layer, whatever the extension.
  const right = scripts.find((each) => each.layer === layer)?.path ?? usual;
  const taken = isTaken(project, entity.block, right);
  const advice = right === usual ? adviceFor(project, extension) : undefined;

  // An index.ts beside the script passes it on to those who import the folder.
  const isBarrel = scripts.length > 0 && sameLetters(name, 'index');
  // `visual/Card.js` is about the `Card.js` that is in place.
  const isCompanion =
    taken && folders.some((each) => /^[a-z]/.test(each) && each !== entity.elem && each !== entity.mod);
  // Sass takes `_size.scss` into other files, and `styles.scss` beside `styles.css` is its source.
  const output = `${path.slice(0, -extname(path).length)}.css`;
  const isSource = advice && !isScript && (name.startsWith('_') || isTaken(project, block, output));
  if (usual === path || isBarrel || isCompanion || isSource) return undefined;

  const cause = `The file looks meant for "${notationOf(entity)}", but its name or folder is not that entity's, so no import loads it.`;
  const fix = moveTo(project, right, taken) + (advice ? ` ${advice[1]}` : '');
  return { ...strayAt(project, path, cause, fix), meant: entity };
}

function withMisspeltLayer(project: Project, { path, layer, entity }: LevelFile): Stray | undefined {
  const { layers, platforms, otherLevels } = project.config;
  if (layers.includes(layer)) return undefined;
  const known = [...platforms, ...otherLevels.flatMap((level) => level.layer ?? [])];
  const meant = known.includes(layer) ? undefined : layers.find((each) => isSlipOf(each, layer));
  if (!meant) return undefined;
  const right = join(dirname(path), basename(path).replace(`@${layer}`, `@${meant}`));
  const fix = moveTo(project, right, isTaken(project, entity.block, right));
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
  return strayAt(project, path, cause, moveTo(project, right, isTaken(project, block, right)));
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
  const otherEndings = project
    .filesOfBlock(main)
    .filter(({ isFolder, extension }) => !isFolder && !project.knownExtensions.includes(extension));
  return [
    ...[...unread, ...otherEndings].flatMap((file) => misnamed(project, file, main) ?? []),
    ...otherCase.map((file) => inOtherCase(project, file, main)),
    ...loadable(main).flatMap((file) => withMisspeltLayer(project, file) ?? []),
  ];
}
