import { comparable } from './condition.js';
import { VALUE_FIELDS } from './fields.js';
import { staticsOf } from './static-members.js';
import type { Entity, Layer, Members, Stack } from '../model.js';

/** The entity's bases, each after its own, and each once. */
export const basesOf = ({ layers }: Entity): Entity[] => [
  ...new Set(layers.flatMap(({ bases = [] }) => bases).flatMap((base) => [...basesOf(base), base])),
];

/** `decl`s come first, then the modifiers in `modOrder`, each by the last of its names there, then the other modifiers. */
function rankOf({ condition }: Layer, modOrder: readonly string[]): number {
  if (!condition) return -1;
  const place = modOrder.findLastIndex((name) => condition.names.includes(name));
  return place === -1 ? modOrder.length : place;
}

/** Each entity's layers by rank. Those of one rank stay as they were declared. */
function layersOf(lineage: readonly Entity[]): Layer[] {
  let modOrder: readonly string[] = [];
  return lineage.flatMap(({ layers }) => {
    for (const { statics } of layers) modOrder = statics.modOrder ?? modOrder;
    return [...layers].sort((lower, upper) => rankOf(lower, modOrder) - rankOf(upper, modOrder));
  });
}

function addKeyed(keyed: Stack['keyed'], name: string, value: unknown, layer: Layer): void {
  const byValue = keyed.get(name) ?? new Map<unknown, Layer[]>();
  keyed.set(name, byValue);
  byValue.set(value, [...(byValue.get(value) ?? []), layer]);
}

export function createStack(entity: Entity): Stack {
  const bases = basesOf(entity);
  const layers = layersOf([...bases, entity]);
  const keyed: Stack['keyed'] = new Map();
  const tested: Layer[] = [];
  // An object predicate adds to `mods` even where no layer has that field.
  const members: Members = { mods: VALUE_FIELDS.mods };

  for (const layer of layers) {
    Object.assign(members, layer.fields);
    if (!layer.condition) continue;
    const [key] = layer.condition.exact;
    if (key) {
      const [name, value] = key;
      addKeyed(keyed, name, comparable(value), layer);
    } else {
      tested.push(layer);
    }
  }
  return { entity, bases, layers, statics: staticsOf(entity, layers), members, keyed, tested };
}
