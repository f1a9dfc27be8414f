import { cache, step, type Cached } from './cache.js';
import { isSet } from '../layers/condition.js';
import type { Members, Named } from '../model.js';
import { asOneClass, delimsOf, entityName, modSuffix, type Delims, type Naming } from '../naming.js';

/**
 * For each modifier, the entities whose `decl` returned it. It travels on the result of `mods`, so that it
 * follows `{ ...this.__base() }` up the layers, and ends where a layer leaves the result from below out.
 */
export const OWNERS = Symbol();
export type Mods = Members & { [OWNERS]?: Map<string, readonly Named[]> };

type List = { list: string };

/** The delimiters of a `__dangerouslySetNaming`, or else the store's. One naming gives one object, to be a key. */
export const delimsFor = (naming: Naming | undefined, ofStore: Delims): Delims =>
  naming ? (step<{ delims: Delims }>(cache, naming).delims ??= delimsOf(naming)) : ofStore;

/** The classes of both, each once. */
const join = (list: string, names: string): string => [...new Set(`${list} ${names}`.match(/\S+/g))].join(' ');

/** Adds the classes in a `cls` or a `className`. */
export const addClasses = (list: string, names: unknown): string =>
  names ? (step<List>(step(cache, list), String(names)).list ??= join(list, String(names))) : list;

/** Adds the class of an entity or, given a value, of its modifier. */
function addClass(list: string, delims: Delims, { block, elem }: Named, mod = '', val?: string | true): string {
  let found: Cached<List> = step(step(step(step(cache, delims), list), block), elem);
  if (val) found = step(step(found, mod), val);
  return (found.list ??= join(
    list,
    asOneClass(entityName(delims, block, elem) + (val ? modSuffix(delims, mod, val) : '')),
  ));
}

/** Adds an entity's class and those of its modifiers. */
export function addEntity(list: string, delims: Delims, entity: Named, mods?: Mods): string {
  list = addClass(list, delims, entity);
  for (const mod in mods) {
    const value = mods[mod];
    if (!isSet(value)) continue;
    for (const owner of mods[OWNERS]?.get(mod) ?? [entity])
      list = addClass(list, delims, owner, mod, value === true || String(value));
  }
  return list;
}
