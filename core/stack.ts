import { step } from './cache.js';
import { comparable } from './condition.js';
import { MERGED_STATICS } from './field-names.js';
import { inherit } from './inherit.js';
import type { Entity, Layer, Members, Stack } from './model.js';

/** The entity's bases, each after its own, and each once. */
export const basesOf = ({ layers }: Entity): Entity[] => [
  ...new Set(layers.flatMap(({ bases = [] }) => bases).flatMap((base) => [...basesOf(base), base])),
];

/** Each entity's `decl`s, then its modifiers: those in `modOrder` first, the rest as they were declared. */
function layersOf(lineage: readonly Entity[]): Layer[] {
  let modOrder: readonly string[] = [];
  const rank = ({ condition }: Layer): number =>
    condition ? modOrder.findLastIndex((name) => condition.names.includes(name)) + 1 || modOrder.length + 1 : 0;

  return lineage.flatMap(({ layers }) => {
    for (const { statics } of layers) modOrder = statics.modOrder ?? modOrder;
    return [...layers].sort((lower, upper) => rank(lower) - rank(upper));
  });
}

export function createStack(entity: Entity): Stack {
  const bases = basesOf(entity);
  const layers = layersOf([...bases, entity]);
  const keyed: Stack['keyed'] = new Map();
  const tested: Layer[] = [];
  const statics: Members = {};
  const members: Members = {};
  const modified: Members = {};

  for (const layer of layers) {
    const { fields, condition } = layer;
    Object.assign(members, fields);
    // Statics belong to the class, so a modifier's apply whether it is active or not.
    const own = { ...layer.statics };
    for (const name of MERGED_STATICS) if (own[name]) own[name] = Object.assign({}, statics[name], own[name]);
    inherit.self(statics, null, own);
    // The wrapper that `inherit` makes lacks the function's own members, such as a debounced one's `cancel`.
    for (const name in own) if (statics[name] !== own[name]) Object.assign(Object(statics[name]), own[name]);

    if (!condition) continue;
    Object.assign(modified, { mods: (members.mods ??= () => {}) }, fields);
    const [key] = condition.exact;
    (key ? (step<{ layers: Layer[] }>(step(keyed, key[0]), comparable(key[1])).layers ??= []) : tested).push(layer);
  }
  return { entity, bases, layers, statics, members, modified, keyed, tested };
}
