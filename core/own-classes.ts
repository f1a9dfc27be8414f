// The classes of a declared entity itself: its bases, its name and its modifiers.
import { modClassSuffix } from './class-name.js';
import type { Entity, Field, Layer, Members, Stack } from './model.js';
import { entityName, type Delims } from './naming.js';

/**
 * For each modifier, the entities whose `decl` returned it. It travels on the result of `mods`, so that it
 * follows `{ ...this.__base() }` up the layers, and ends where a layer leaves the result from below out.
 */
const OWNERS = Symbol();
type Mods = Members & { [OWNERS]?: Map<string, readonly Entity[]> };

// `inherit` looks for `.__base` in a function's own text, so the two functions below cannot share that line.

/** The `mods` that goes below a modifier's own fields: an object predicate adds its modifiers by itself. */
export function predicateMods(names: readonly string[]): Field {
  return function (props, state) {
    const mods: Mods = { ...(this.__base(props, state) as Mods | undefined) };
    for (const name of names) mods[name] = props[name];
    return mods;
  };
}

/** The `mods` that goes above a `decl`'s own, where there are bases: it notes whose modifiers these are. */
export function ownedMods({ entity }: Layer): Field {
  return function (props, state) {
    const mods: Mods = { ...(this.__base(props, state) as Mods | undefined) };
    const owners = (mods[OWNERS] = new Map(mods[OWNERS]));
    for (const name in mods) {
      const earlier = owners.get(name) ?? [];
      if (!earlier.includes(entity)) owners.set(name, [...earlier, entity]);
    }
    return mods;
  };
}

export function ownClasses({ entity, lineage }: Stack, delims: Delims, mods: Mods | undefined): string {
  const nameOf = ({ block, elem }: Entity): string => entityName(delims, block, elem);
  let list = lineage.map(nameOf).join(' ');
  for (const mod in mods) {
    const suffix = modClassSuffix(delims, mod, mods[mod]);
    if (suffix) for (const owner of mods[OWNERS]?.get(mod) ?? [entity]) list += ' ' + nameOf(owner) + suffix;
  }
  return list;
}
