import { basename } from 'node:path';
import { types } from 'node:util';
import { checkData, readDataFile, readFileName, type Watch } from '../../levels';
import { entitiesOfBemdecl, isBemdecl } from './bemdecl';
import { entitiesOfBemjson } from './bemjson';
import { distinct, type Mention } from './mention';
import { linksOf } from './rules';
import { LISTS, statesAny } from './shorthand';
import { isFields, Spot } from './spot';

const BEMJSON_KEYS = ['content', 'mix', 'elemMods', 'tag', 'attrs'];

/** The data of a declaration or deps file. It is within the limits, so a reader may recurse. */
export function readNestedData(path: string, watch?: Watch): unknown {
  const data = readDataFile(path, watch);
  if (types.isPromise(data)) throw new Spot(path).error('The file gives a promise.', 'Export the data itself.');
  checkData(data, path, { lineOf: (keys) => new Spot(path).lineOf(keys) });
  return data;
}

function asBemjson(data: unknown, path: string): unknown {
  if (data === undefined || typeof data === 'object') return data;
  throw new Spot(path).unexpected(data, 'a node or a list of nodes', "({ block: 'page', content: [] })");
}

/** The tree of a bemjson file; `undefined` for an empty one. The files that it requires are added to `watch`. */
export const readBemjson = (path: string, watch?: Watch): unknown => asBemjson(readNestedData(path, watch), path);

/** What the rules of an entity's deps file ask for. */
function entitiesOfRules(data: unknown, spot: Spot): Mention[] {
  const file = basename(spot.path);
  const [block = file] = file.split(/[_.@]/);
  const entity = readFileName([], file, {})?.entity ?? { block };
  const links = linksOf(data, spot, entity).filter(({ kind, pulls }) => kind !== 'noDeps' && pulls);
  return links.map(({ target, tech }) => ({ ...target, tech: target.tech ?? tech }));
}

/** The entities of a bemjson, bemdecl or deps file. Its name tells which it is, or failing that, its shape. */
export function readDeclaration(path: string, watch?: Watch): Mention[] {
  const data = readNestedData(path, watch);
  const spot = new Spot(path);
  // More likely a failed export than a page with nothing on it, and it would empty the bundle.
  if (data === undefined) throw spot.error('The declaration is empty.', 'To declare nothing, write exports.deps = [].');
  const kind = basename(path)
    .split('.')
    .findLast((word) => ['bemjson', 'bemdecl', 'deps'].includes(word));
  const has = (keys: readonly string[]): boolean => [data].flat().some((top) => isFields(top) && statesAny(top, keys));
  const looksLikeBemjson = Array.isArray(data) ? has(BEMJSON_KEYS) : has(['block', ...BEMJSON_KEYS]);

  if (kind === 'bemjson' || (!kind && !isBemdecl(data) && !has(LISTS) && looksLikeBemjson)) {
    return entitiesOfBemjson(asBemjson(data, path), path);
  }
  return distinct(has(LISTS) ? entitiesOfRules(data, spot) : entitiesOfBemdecl(data, spot));
}
