// Naming on disk: which entity a file belongs to, by its name and its folders.
import type { Delims } from '../../core/naming';
import { resolveNaming, type Level, type LevelNaming } from '../config';
import { COMMON } from '../config/layer-folder';
import type { Entity } from '../notation/entity';

export interface FileName {
  readonly entity: Entity;
  /** The naming that the name was read by. */
  readonly naming: LevelNaming;
  readonly layer: string;
  /** All that follows the first dot: `tsx`, `test.tsx`. */
  readonly extension: string;
}

export const REACT = resolveNaming('react');
export const ORIGIN = resolveNaming('origin');
const USUAL_NAMINGS = [REACT, ORIGIN, resolveNaming('two-dashes')];

function upTo(text: string, ...delims: string[]): string {
  return text.slice(0, Math.min(text.length, ...delims.map((delim) => text.indexOf(delim)).filter((at) => at >= 0)));
}

const isWord = (text: string | undefined): boolean => text === undefined || /^[^-_]/.test(text);

/** A block's folder tells where the block's name ends, so the name may hold a delimiter. */
function parseName(name: string, delims: Delims, block = upTo(name, delims.elem, delims.mod)): Entity | undefined {
  if (!block || !name.startsWith(block)) return undefined;
  let rest = name.slice(block.length);
  const take = (delim: string, ...ends: string[]): string | undefined => {
    if (!rest.startsWith(delim)) return undefined;
    const word = upTo(rest.slice(delim.length), ...ends);
    rest = rest.slice(delim.length + word.length);
    return word;
  };

  // Where one delimiter starts the other, the longer one is meant.
  const startsWithMod = delims.mod.length > delims.elem.length && rest.startsWith(delims.mod);
  const elem = startsWithMod ? undefined : take(delims.elem, delims.mod);
  const mod = take(delims.mod, delims.val);
  const val = mod === undefined ? undefined : take(delims.val);
  return rest === '' && [elem, mod, val].every(isWord) ? { block, elem, mod, val } : undefined;
}

function agreesWithFolders(
  folders: readonly string[],
  entity: Entity,
  naming: LevelNaming,
  level: Partial<Level>,
): boolean {
  const { block, elem, mod } = entity;
  const nested = [block, elem && naming.elemDirPrefix + elem, mod && naming.modDirPrefix + mod].filter(Boolean);
  const schemes = { nested: nested.join('/'), mixed: block, flat: '' };
  return (level.scheme ? [schemes[level.scheme]] : Object.values(schemes)).includes(folders.join('/'));
}

/** Reads the name of a file that lies in `folders`, counted from its level. */
export function readFileName(folders: readonly string[], file: string, level: Partial<Level>): FileName | undefined {
  const stem = upTo(file, '.');
  const name = upTo(stem, '@');
  const layer = name === stem ? COMMON : stem.slice(name.length + 1);
  for (const naming of level.naming ? [level.naming] : USUAL_NAMINGS) {
    const entity = parseName(name, naming.delims, folders[0]);
    if (entity && agreesWithFolders(folders, entity, naming, level)) {
      return { entity, naming, layer, extension: file.slice(stem.length + 1) };
    }
  }
  return undefined;
}
