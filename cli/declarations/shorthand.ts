// The items of deps files and of v2 declarations, such as { block: 'b', elems: ['e'], mods: { m: 'v' } }.
import type { Entity } from '../../levels';
import type { Mention } from './mention';
import { isAbsent, isFields, type Fields, type Spot } from './spot';

/** An entity of an item. It is implied if the item only passes through it, as through `b` and `b_m` to `b_m_v`. */
export interface Expanded extends Mention {
  readonly isImplied?: boolean;
}

export const LISTS = ['mustDeps', 'shouldDeps', 'noDeps'] as const;
const NAMING_KEYS = ['block', 'elem', 'elems', 'mod', 'mods', 'elemMods', 'val', 'vals'];
const KEYS = [...NAMING_KEYS, ...LISTS, 'tech', 'include'];

export const statesAny = (item: Fields, keys: readonly string[]): boolean => keys.some((key) => !isAbsent(item[key]));

const leadingTo = (entity: Entity, rest: readonly Expanded[]): Expanded[] => [
  { ...entity, isImplied: rest.length > 0 },
  ...rest,
];

function withValues(owner: Entity, mod: string, values: unknown, spot: Spot): Expanded[] {
  const found = spot.each(values, (value, at) => [{ ...owner, mod, val: at.value(value) }]);
  if (found.length === 0) return [];
  return found.some(({ val }) => !val) ? [{ ...owner, mod }, ...found] : leadingTo({ ...owner, mod }, found);
}

/** `['m']`, `{ m: 'v' }` or `{ m: ['v', 'w'] }`. */
export function expandMods(owner: Entity, mods: unknown, spot: Spot): Expanded[] {
  return spot.each(mods, (item, at) =>
    isFields(item)
      ? at.entries(item).flatMap(([mod, values]) => withValues(owner, at.at(mod).name(mod), values, at.at(mod)))
      : [{ ...owner, mod: at.name(item) }],
  );
}

function modsOf(owner: Entity, item: Fields, spot: Spot, inherited?: string): Expanded[] {
  const listed = ['mods', 'elemMods'].flatMap((key) => expandMods(owner, item[key], spot.at(key)));
  const key = isAbsent(item.vals) ? 'val' : 'vals';
  if (!isAbsent(item.mod)) {
    return [...withValues(owner, spot.at('mod').name(item.mod), item[key] ?? true, spot.at(key)), ...listed];
  }
  if (isAbsent(item[key])) return listed;
  if (!inherited) throw spot.at(key).error('This value belongs to no modifier.', 'Name the modifier in "mod".');
  return [...withValues(owner, inherited, item[key], spot.at(key)).filter((each) => !each.isImplied), ...listed];
}

/** `mods` and `elems` name their owner too. A lone `mod` does not, so mustDeps asks for no order of the owner. */
function withoutOwnersOfMod(item: Fields, entities: Expanded[]): Expanded[] {
  const isLone = !isAbsent(item.mod) && !statesAny(item, ['mods', 'elemMods', 'elems']);
  return isLone ? entities.filter(({ mod }) => mod) : entities;
}

function elemsOf(block: string, elems: unknown, spot: Spot, mods: (owner: Entity) => Expanded[]): Expanded[] {
  return spot.each(elems, (elem, at) => {
    if (!isFields(elem)) {
      const owner = { block, elem: at.name(elem) };
      return leadingTo(owner, mods(owner));
    }
    at.checkKeys(elem, KEYS);
    if (isAbsent(elem.elem)) throw at.unexpected(elem, 'an element', "{ elem: 'text', mods: { size: 's' } }");
    return elemsOf(block, elem.elem, at.at('elem'), (owner) => [...modsOf(owner, elem, at), ...mods(owner)]);
  });
}

function entitiesOf(item: Fields, spot: Spot, subject?: Entity): Expanded[] {
  const hasBlock = item.block !== undefined;
  const block = hasBlock ? spot.at('block').name(item.block) : subject?.block;
  if (!block) throw spot.error('This item names no block.', "Add one: { block: 'button' }.");
  if (subject && !statesAny(item, NAMING_KEYS)) return [subject];
  if (subject && !statesAny(item, ['block', 'elem', 'elems'])) {
    return modsOf({ block, elem: subject.elem }, item, spot, subject.mod);
  }
  const mods = (owner: Entity): Expanded[] => modsOf(owner, item, spot);
  const elems = elemsOf(block, item.elems, spot.at('elems'), () => []);
  if (isAbsent(item.elem)) return leadingTo({ block }, [...elems, ...mods({ block })]);
  return [...elemsOf(block, item.elem, spot.at('elem'), mods), ...(elems.length ? leadingTo({ block }, elems) : [])];
}

export const techOf = ({ tech }: Fields, spot: Spot): string | undefined =>
  isAbsent(tech) ? undefined : spot.at('tech').name(tech);

/** The entities of one item. It inherits from `subject` the parts to the left of the first that it states. */
export function expandItem(item: unknown, spot: Spot, subject?: Entity): Expanded[] {
  if (typeof item === 'string') return [{ block: spot.name(item) }];
  if (!isFields(item)) throw spot.unexpected(item, 'a block', "'button', or { block: 'button', elems: ['text'] }");
  spot.checkKeys(item, KEYS);
  const tech = techOf(item, spot);
  return withoutOwnersOfMod(item, entitiesOf(item, spot, subject)).map((entity) => ({ ...entity, tech }));
}
