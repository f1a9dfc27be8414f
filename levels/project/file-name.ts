// Naming on disk: which entity a file belongs to, by its name and its folders.
import type { Delims } from '../../core/naming';
import { resolveNaming, type Level, type LevelNaming, type Scheme } from '../config';
import { splitFileName } from '../config/file-layer';
import { nameIn, type Entity } from '../notation/entity';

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
const SCHEMES: readonly Scheme[] = ['nested', 'mixed', 'flat'];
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

/** The folders, from its level, in which an entity's files lie. */
export function foldersFor({ block, elem, mod }: Entity, naming: LevelNaming, scheme: Scheme): string[] {
  const nested = [block, ...(elem ? [naming.elemDirPrefix + elem] : []), ...(mod ? [naming.modDirPrefix + mod] : [])];
  return { nested, mixed: [block], flat: [] }[scheme];
}

const agreesWithFolders = (folders: readonly string[], entity: Entity, naming: LevelNaming, scheme?: Scheme): boolean =>
  (scheme ? [scheme] : SCHEMES).some((each) => foldersFor(entity, naming, each).join('/') === folders.join('/'));

/** The entities that nested folders may stand for. A folder tells where a name ends, so the name may hold a delimiter. */
export function entitiesOfFolders([block, first, second, ...deeper]: readonly string[], naming: LevelNaming): Entity[] {
  const after = (prefix: string, folder = ''): string | undefined => {
    const word = folder.startsWith(prefix) ? folder.slice(prefix.length) : '';
    return isWord(word) ? word : undefined;
  };
  if (block === undefined || deeper.length > 0) return [];
  if (first === undefined) return [{ block }];
  const elem = after(naming.elemDirPrefix, first);
  const mod = after(naming.modDirPrefix, second ?? first);
  if (second !== undefined) return elem && mod ? [{ block, elem, mod }] : [];
  return [...(elem ? [{ block, elem }] : []), ...(mod ? [{ block, mod }] : [])];
}

/** `Tile/_width_wide/Tile_width_wide.css` is the modifier `width_wide`, and not a value of `width`. */
function parseByFolders(name: string, folders: readonly string[], naming: LevelNaming): Entity | undefined {
  for (const entity of entitiesOfFolders(folders, naming)) {
    const own = nameIn(naming.delims, entity);
    if (name === own) return entity;
    const val =
      entity.mod && name.startsWith(own + naming.delims.val) && name.slice(own.length + naming.delims.val.length);
    if (val && isWord(val)) return { ...entity, val };
  }
  return undefined;
}

/** Reads the name of a file that lies in `folders`, counted from its level. */
export function readFileName(folders: readonly string[], file: string, level: Partial<Level>): FileName | undefined {
  const { name, layer, extension } = splitFileName(file);
  const namings = level.naming ? [level.naming] : USUAL_NAMINGS;
  const readings = [
    (naming: LevelNaming) => parseName(name, naming.delims, folders[0]),
    (naming: LevelNaming) => parseByFolders(name, folders, naming),
  ];
  for (const read of readings) {
    for (const naming of namings) {
      const entity = read(naming);
      if (entity && agreesWithFolders(folders, entity, naming, level.scheme))
        return { entity, naming, layer, extension };
    }
  }
  return undefined;
}
