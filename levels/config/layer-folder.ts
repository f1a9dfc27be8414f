import { basename } from 'node:path';
import { asName, wrongType, type At } from './shapes';

/** The layer that every platform starts with. */
export const COMMON = 'common';

/** Gives the path of a level that states only its layer. */
export type LayerFolder = (layer: string) => string;

const SUFFIX = '.blocks';
const FILE_PATTERNS = ['${entity}.${tech}', '${entity}${layer?@${layer}}.${tech}'];

export const blocksFolder: LayerFolder = (layer) => layer + SUFFIX;

/** The layer that a folder's name implies: `desktop` for `desktop.blocks`, `common` for `blocks`. */
export function layerOfFolder(path: string): string | undefined {
  const name = basename(path);
  if (name === 'blocks') return COMMON;
  return name.endsWith(SUFFIX) && name !== SUFFIX ? name.slice(0, -SUFFIX.length) : undefined;
}

/** Reads a naming's `fs.pattern`, whose folders say where a layer's level is. */
export function readLayerFolder(value: unknown, at: At, defaultLayer: string | undefined): LayerFolder | undefined {
  const pattern = asName(value, at);
  const file = FILE_PATTERNS.find((ending) => pattern.endsWith(ending));
  const folders = pattern.slice(0, pattern.length - (file?.length ?? 0));
  const expand = (layer: string, optional: boolean): string =>
    folders.replace(/\$\{layer\?((?:\$\{layer\}|[^}])*)\}/g, optional ? '$1' : '').replaceAll('${layer}', () => layer);
  const sample = expand(COMMON, true);
  if (!file || sample.includes('${') || (sample !== '' && !sample.endsWith('/'))) {
    throw wrongType(value, at, `folders, which may hold \${layer}, and then ${FILE_PATTERNS.join(' or ')}`);
  }
  return folders === '' ? undefined : (layer) => expand(layer, layer !== defaultLayer) || '.';
}
