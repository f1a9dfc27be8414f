// A modifier with styles only has no script to add its class, so its import adds a layer that does.
import { conditionOf } from '../layers/condition.js';
import type { Entity, Field, Layer, Members } from '../model.js';

export type ClassOnly = readonly [mod: string, val: string | true];

/** The layers added so far, by `mod=val`. */
export const classOnlyLayers = new WeakMap<Entity, Map<string, Layer>>();

/** The layer adds the modifier's class, unless the entity's `mods` speaks of it. */
export function classOnlyLayer(entity: Entity, [mod, val]: ClassOnly): Layer {
  const condition = conditionOf({ [mod]: val });
  const mods: Field = function (props, state) {
    const below: Members = { ...Object(this.__base(props, state)) };
    return mod in below ? below : { ...below, [mod]: val };
  };
  // A condition with `names` adds its class whatever lies below, but lets the class string be cached.
  const mayHaveMods = entity.layers.some(({ fields, bases = [] }) => Boolean(fields.mods) || bases.length > 0);
  if (!mayHaveMods) return { entity, statics: {}, condition, fields: {} };
  return { entity, statics: {}, condition: { ...condition, names: [] }, fields: { mods } };
}

/** Adds the layers that the entity lacks, and tells whether there were any. */
export function addClassOnly(entity: Entity, modifiers: readonly ClassOnly[]): boolean {
  const added = classOnlyLayers.get(entity) ?? new Map<string, Layer>();
  const { size } = added;
  classOnlyLayers.set(entity, added);
  for (const modifier of modifiers) {
    const key = modifier.join('=');
    if (added.has(key)) continue;
    const layer = classOnlyLayer(entity, modifier);
    added.set(key, layer);
    entity.layers.push(layer);
  }
  return added.size > size;
}
