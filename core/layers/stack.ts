import { callMethod, withBase } from './base-call.js';
import { step } from '../render/cache.js';
import { comparable } from './condition.js';
import { MERGED_STATICS, VALUE_FIELDS } from './fields.js';
import { inherit } from './inherit.js';
import type { Entity, Layer, Members, Stack } from '../model.js';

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

/** The statics of all layers. They belong to the class, so a modifier's apply whether it is active or not. */
function staticsOf(entity: Entity, layers: readonly Layer[]): Members {
  const statics: Members = {};
  for (const layer of layers) {
    for (const name in layer.statics) {
      const own = withBase(layer.statics[name]);
      if (MERGED_STATICS.includes(name)) {
        statics[name] = Object.assign({}, statics[name], own);
      } else {
        inherit.self({ prototype: statics }, { [name]: own });
        const chained = statics[name];
        // React calls some statics with no `this`. A function keeps its own members, such as a debounced one's `cancel`.
        if (chained !== own)
          statics[name] = Object.assign((...args: unknown[]) => callMethod(chained, args, entity.Class), own);
      }
    }
  }
  return statics;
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
    (key ? (step<{ layers: Layer[] }>(step(keyed, key[0]), comparable(key[1])).layers ??= []) : tested).push(layer);
  }
  return { entity, bases, layers, statics: staticsOf(entity, layers), members, keyed, tested };
}
