import { join } from 'node:path';
import { isFolder } from '../files/disk';
import { listFolder } from '../files/listing';
import { splitFileName } from './file-layer';
import { COMMON } from './layer-folder';
import type { Candidate } from './candidates';

/** Block, element, modifier. */
const DEEPEST_FOLDER = 3;

function* suffixesUnder(dir: string, depth = 0): Generator<string> {
  const { files, folders, techFolders } = listFolder(dir);
  for (const name of [...files, ...techFolders, ...folders]) {
    const { layer, extension: tech } = splitFileName(name);
    if (layer && layer !== COMMON && tech) yield layer;
    const mayHoldFiles = !tech && depth < DEEPEST_FOLDER && name !== 'node_modules';
    if (mayHoldFiles && folders.has(name)) yield* suffixesUnder(join(dir, name), depth + 1);
  }
}

/** The layers of these levels, in order and without `common`. */
export function layersOf(candidates: readonly Candidate[]): string[] {
  return [...new Set(candidates.map(({ level }) => level.layer ?? COMMON))].filter((layer) => layer !== COMMON);
}

/**
 * Gives `undefined` if `layer` has a level or a file such as `Button@layer.tsx`, and otherwise the layers that do.
 * The levels are walked only when their names do not settle it, and only as far as the first such file.
 */
export function layersOtherThan(layer: string, candidates: readonly Candidate[]): string[] | undefined {
  const known = new Set(layersOf(candidates));
  if (layer === COMMON || known.has(layer)) return undefined;
  for (const { level } of candidates.filter((each) => isFolder(each.level.path))) {
    for (const suffix of suffixesUnder(level.path)) {
      if (suffix === layer) return undefined;
      known.add(suffix);
    }
  }
  return [...known];
}
