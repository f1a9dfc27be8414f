// The formats of a declaration: v1, enb, v2 and harmony.
import { quoted, type Entity } from '../../levels';
import type { Mention } from './mention';
import { expandItem, expandMods, statesAny } from './shorthand';
import { isAbsent, isFields, shown, type Fields, type Spot } from './spot';

type ReadItem = (item: unknown, spot: Spot) => Mention[];

/** In v1, `'b'` is short for `{ name: 'b' }`. */
function named(item: unknown, spot: Spot): Fields {
  if (!isFields(item)) return { name: item };
  spot.checkKeys(item, ['name', 'mods', 'elems', 'vals']);
  if (item.name === undefined) throw spot.unexpected(item, 'an item with a name', "{ name: 'button' }");
  return item;
}

function withV1Mods(owner: Entity, { mods }: Fields, spot: Spot): Entity[] {
  const found = spot.at('mods').each(mods, (item, at) => {
    const { name, vals } = named(item, at);
    const mod = { ...owner, mod: at.name(name) };
    const valued = at.at('vals').each(vals, (val, valAt) => [{ ...mod, val: valAt.value(named(val, valAt).name) }]);
    return valued.length > 0 ? valued : [mod];
  });
  return [owner, ...found];
}

const readV1: ReadItem = (item, spot) => {
  // bem-tools takes the items of deps files under `blocks` too.
  if (isFields(item) && 'block' in item) return expandItem(item, spot);
  const fields = named(item, spot);
  const block = spot.name(fields.name);
  const elems = spot.at('elems').each(fields.elems, (each, at) => {
    const elem = named(each, at);
    return withV1Mods({ block, elem: at.name(elem.name) }, elem, at);
  });
  return [...withV1Mods({ block }, fields, spot), ...elems];
};

const readEnb: ReadItem = (item, spot) => {
  if (isFields(item) && 'name' in item && !('block' in item)) return readV1(item, spot);
  const isShorthand = isFields(item) && statesAny(item, ['mods', 'elems']);
  return expandItem(item, spot).filter(({ isImplied }) => isShorthand || !isImplied);
};

function withHarmonyMods(owner: Entity, { mods, modName, modVal }: Fields, spot: Spot): Entity[] {
  const single = isAbsent(modName) ? undefined : { [spot.at('modName').name(modName)]: modVal ?? true };
  const found = [...expandMods(owner, single, spot), ...expandMods(owner, mods, spot.at('mods'))];
  return [owner, ...found.filter(({ isImplied }) => !isImplied)];
}

const readHarmony: ReadItem = (item, spot) => {
  if (!isFields(item)) return expandItem(item, spot);
  spot.checkKeys(item, ['block', 'scope', 'elem', 'elems', 'mods', 'modName', 'modVal']);
  const block = spot.name(item.block ?? item.scope);
  const elems = (key: string, shared: Fields): Entity[] =>
    spot.at(key).each(item[key], (each, at) => {
      const fields = isFields(each) ? each : { ...shared, elem: each };
      return at.each(fields.elem, (elem) => withHarmonyMods({ block, elem: at.name(elem) }, fields, at));
    });
  const own = withHarmonyMods({ block }, isAbsent(item.elem) ? item : {}, spot);
  return [...own.slice(isAbsent(item.block) ? 1 : 0), ...elems('elem', item), ...elems('elems', {})];
};

const FORMATS = new Map<unknown, ReadItem>([
  ['v1', readV1],
  ['enb', readEnb],
  ['v2', (item, spot) => expandItem(item, spot)],
  ['harmony', readHarmony],
]);
const FORMAT_OF_KEY = { blocks: 'v1', deps: 'enb', decl: 'v2' };

export const isBemdecl = (data: unknown): boolean =>
  isFields(data) && !('block' in data) && ['format', ...Object.keys(FORMAT_OF_KEY)].some((key) => key in data);

export function entitiesOfBemdecl(data: unknown, spot: Spot): Mention[] {
  if (!isFields(data)) return spot.each(data, readEnb);
  const lists = Object.entries(FORMAT_OF_KEY).filter(([key]) => key in data);
  const list = lists.find(([, format]) => format === data.format) ?? lists[0];
  if (!list) {
    throw spot.error(
      'The declaration has no "blocks", "deps" or "decl".',
      "Write exports.blocks = [{ name: 'page' }].",
    );
  }
  const [key, usual] = list;
  const read = FORMATS.get(data.format ?? usual);
  if (read) return spot.at(key).each(data[key], read);
  const known = quoted(Array.from(FORMATS.keys(), String));
  throw spot.at('format').error(`Unknown format ${shown(data.format)}.`, `The formats are ${known}.`);
}
