// What the author of a file may have meant by its name.
import { basename } from 'node:path';
import type { LevelNaming } from '../config';
import { splitFileName } from '../config/file-layer';
import { COMMON } from '../config/layer-folder';
import { nearestName, slipsBetween } from '../nearest-name';
import { isSameEntity, type Entity } from '../notation/entity';
import { isImportable } from '../notation/specifier';
import { entitiesOfFolders, readFileName } from '../project/file-name';
import type { UnreadFile } from '../project/level-index';
import type { Project } from '../project/project';
import { isConfigured, techOfLanguage } from './unloaded-techs';

/** What other conventions call the main files of a component's folder. */
const MAIN_NAMES = ['index', 'style', 'styles'];
/** Files under these words have their entity's name on purpose. */
export const ASIDE = /^(__.+__|(test|spec|doc|example|demo|mock|fixture)s?|story|stories|e2e)$/i;

export const sameLetters = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** What follows a first word and its delimiter, whichever naming that is from. */
function after(word: string, text: string): string | undefined {
  const rest = text.slice(word.length);
  return sameLetters(text.slice(0, word.length), word) && /^([-_]|$)/.test(rest)
    ? rest.replace(/^[-_]+/, '')
    : undefined;
}

/** The entity that a file in a block's folder seems named after. Any other name is that of a helper. */
export function entityMeantBy(
  project: Project,
  file: UnreadFile,
  block: string,
  naming: LevelNaming,
): Entity | undefined {
  const { name, extension } = splitFileName(basename(file.path));
  const inner = file.folders.slice(1);
  const read = readFileName([], basename(file.path), { naming: file.level.naming })?.entity;
  const named = read && isImportable(read) && nearestName(read.block, [block]) ? { ...read, block } : undefined;
  const known = project.filesInEveryLayer(block).map(({ entity }) => entity);
  // `forms/Input/Input.tsx`: a folder with no files of its own only groups blocks.
  if (known.length === 0 && !named && read && inner.includes(read.block)) return read;

  const [home] = entitiesOfFolders([block, ...inner], naming);
  if (!home || (named && !home.mod)) return named;

  // `Title/Title.css`, `_size/size_s.css`, `_size/_size_s.css` and `_size/Card--size_s.css` all spell their folders.
  const owners = [block, home.elem, home.mod].filter((word) => word !== undefined);
  const own = owners.pop() ?? block;
  const short = owners.reduce((text, word) => after(word, text) ?? text, name);
  const val = after(own, short) ?? after(inner.at(-1) ?? block, short);
  if (val === '') return home;
  if (val && home.mod) return { ...home, val };
  if (named) return named;

  // `hooks/index.ts` and `_size/sizes.ts` are helpers, so a name that spells nothing needs other files to bear it out.
  const isKnown = (entity: Entity): boolean => known.some((each) => isSameEntity(each, entity));
  if (MAIN_NAMES.includes(name.toLowerCase())) return inner.length === 0 || isKnown(home) ? home : undefined;
  const isModStyle = extension === 'css' && known.some(({ elem, mod }) => elem === home.elem && mod === home.mod);
  return home.mod && (isModStyle || isKnown({ ...home, val: name })) ? { ...home, val: name } : undefined;
}

/** The layer and the extension of a script or a style: `Tag.touch.CSS` seems to be `Tag@touch.css`. */
export function endingMeantBy(project: Project, path: string): { layer: string; extension: string } | undefined {
  const { layer, extension: written } = splitFileName(basename(path));
  if (project.knownExtensions.includes(written)) return { layer, extension: written };
  if (isConfigured(project, written)) return techOfLanguage(written) && { layer, extension: written };
  const [first = '', ...rest] = written.split('.');
  const isLayer = layer === COMMON && first !== COMMON && project.config.layers.includes(first) && !ASIDE.test(first);
  const extension = (isLayer ? rest.join('.') : written).toLowerCase();
  const isSource = project.knownExtensions.includes(extension) || techOfLanguage(extension);
  return isSource ? { layer: isLayer ? first : layer, extension } : undefined;
}

/** A changed letter, or one more at an end, may well name another platform: `brand-a` and `brand-b`, `pad` and `ipad`. */
export function isSlipOf(layer: string, written: string): boolean {
  const lettersOf = (word: string): string => [...word.toLowerCase()].sort().join('');
  if (lettersOf(layer) === lettersOf(written)) return true;
  const differsInside = layer.length !== written.length && !layer.includes(written) && !written.includes(layer);
  return differsInside && /^[a-z]{4,}$/i.test(written) && slipsBetween(layer, written) === 1;
}
