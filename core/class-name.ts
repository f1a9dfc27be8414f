import { cache, step, type Cached } from './cache.js';
import { isSet } from './condition.js';
import type { Members, Named } from './model.js';
import { delimsOf, entityName, modSuffix, type Delims, type Naming } from './naming.js';

/**
 * For each modifier, the entities whose `decl` returned it. It travels on the result of `mods`, so that it
 * follows `{ ...this.__base() }` up the layers, and ends where a layer leaves the result from below out.
 */
export const OWNERS = Symbol();
export type Mods = Members & { [OWNERS]?: Map<string, readonly Named[]> };

type List = Cached<{ list: string }>;

/** The delimiters of a `__dangerouslySetNaming`, or else the store's. One naming gives one object, to be a key. */
export const delimsFor = (naming: Naming | undefined, ofStore: Delims): Delims =>
  naming ? (step<{ delims: Delims }>(cache, naming).delims ??= delimsOf(naming)) : ofStore;

/** The classes of both, each once. */
const join = (list: string, names: string): string => [...new Set(`${list} ${names}`.match(/\S+/g))].join(' ');

/** Adds the classes in a `cls` or a `className`. */
export function addClasses(list: string, names: unknown): string {
  if (!names) return list;
  const found: List = step(step(cache, list), String(names));
  return (found.list ??= join(list, String(names)));
}

/** Adds the class of an entity or, given a value, of its modifier. White space in it would make two. */
function addClass(list: string, delims: Delims, { block, elem }: Named, mod = '', val?: string | true): string {
  let found: List = step(step(step(step(cache, delims), list), block), elem);
  if (val) found = step(step(found, mod), val);
  return (found.list ??= join(
    list,
    (entityName(delims, block, elem) + (val ? modSuffix(delims, mod, val) : '')).replace(/\s+/g, '-'),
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
