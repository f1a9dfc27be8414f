// A class list is a place in the cache, and adding a class is a step from it. So a render joins no strings.
import { cache, step } from './cache.js';
import { isSet } from '../layers/condition.js';
import type { ClassList, Members, Named } from '../model.js';
import { asOneClass, delimsOf, entityName, modSuffix, type Delims, type Naming } from '../naming.js';

/**
 * For each modifier, the entities whose `decl` returned it. It travels on the result of `mods`, so that it
 * follows `{ ...this.__base() }` up the layers, and ends where a layer leaves the result from below out.
 */
export const OWNERS = Symbol();
export type Mods = Members & { [OWNERS]?: Map<string, readonly Named[]> };

export const NO_CLASSES: ClassList = cache;

/** The delimiters of a `__dangerouslySetNaming`, or else the store's. One naming gives one object, to be a key. */
export function delimsFor(naming: Naming | undefined, ofStore: Delims): Delims {
  if (!naming) return ofStore;
  const place = step<Delims>(cache, naming);
  place.value ??= delimsOf(naming);
  return place.value;
}

/** The classes of both, each once. */
const join = ({ value = '' }: ClassList, names: string): string =>
  [...new Set(`${value} ${names}`.match(/\S+/g))].join(' ');

/** Keeps the text of a `cls` apart from a modifier's name among the keys. */
const AS_GIVEN = Symbol();

/** Adds the classes in a `cls` or a `className`. */
export function addClasses(list: ClassList, names: unknown): ClassList {
  if (!names) return list;
  const text = String(names);
  const longer = step<string>(step(list, AS_GIVEN), text);
  longer.value ??= join(list, text);
  return longer;
}

export function addEntity(list: ClassList, delims: Delims, { block, elem }: Named): ClassList {
  const longer = step<string>(step(step(list, delims), block), elem);
  longer.value ??= join(list, asOneClass(entityName(delims, block, elem)));
  return longer;
}

/** `entity` is the last one added to `list`, and so is among its keys already. */
function addMod(list: ClassList, delims: Delims, { block, elem }: Named, mod: string, value: unknown): ClassList {
  const val = value === true ? true : String(value);
  const longer = step<string>(step(list, mod), val);
  longer.value ??= join(list, asOneClass(entityName(delims, block, elem) + modSuffix(delims, mod, val)));
  return longer;
}

/** Adds the modifiers of `entity`, which is the last one added to `list`. */
export function addMods(list: ClassList, delims: Delims, entity: Named, mods: Mods | undefined): ClassList {
  for (const mod in mods) {
    const value = mods[mod];
    if (!isSet(value)) continue;
    const owners = mods[OWNERS];
    if (!owners) {
      list = addMod(list, delims, entity, mod, value);
      continue;
    }
    for (const owner of owners.get(mod) ?? [entity]) {
      list = addMod(addEntity(list, delims, owner), delims, owner, mod, value);
    }
  }
  return list;
}
