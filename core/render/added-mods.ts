// The `mods` fields that the runtime puts between the user's.
// They copy with `Object.assign`, because V8 is slow to add keys to the result of a spread.
import { OWNERS, type Mods } from './class-name.js';
import type { Entity, Field } from '../model.js';

/** Goes below a modifier's own fields: an object predicate adds its modifiers by itself. */
export const predicateMods = (names: readonly string[]): Field =>
  function (props, state) {
    const mods: Mods = Object.assign({}, this.__base(props, state));
    for (const name of names) mods[name] = props[name];
    return mods;
  };

/** Goes above a `decl`'s own `mods`, where there are bases: it notes whose modifiers these are. */
export const ownedMods = (entity: Entity): Field =>
  function (props, state) {
    const mods: Mods = Object.assign({}, this.__base(props, state));
    const owners = new Map(mods[OWNERS]);
    mods[OWNERS] = owners;
    for (const name in mods) owners.set(name, [...(owners.get(name) ?? []), entity]);
    return mods;
  };
