import inherit from 'inherit';
import { comparable } from './condition.js';
import type { Entity, Layer, Members, Stack } from './model.js';

const MERGED_STATICS = ['defaultProps', 'propTypes', 'contextTypes', 'childContextTypes'];

/** The entity after its bases, each base after its own, and each once. */
export function lineageOf(entity: Entity): Entity[] {
  return [...new Set(entity.layers.flatMap(({ bases = [] }) => bases).flatMap(lineageOf)), entity];
}

/** Each entity's `decl`s, then its modifiers: those in `modOrder` first, the rest as they were declared. */
function layersOf(lineage: readonly Entity[]): Layer[] {
  let modOrder: unknown[] = [];
  const rank = ({ condition }: Layer): number =>
    condition
      ? modOrder.findLastIndex((name) => condition.names.includes(name as string)) + 1 || modOrder.length + 1
      : 0;

  return lineage.flatMap(({ layers }) => {
    for (const { statics } of layers) if (Array.isArray(statics.modOrder)) modOrder = statics.modOrder;
    return [...layers].sort((lower, upper) => rank(lower) - rank(upper));
  });
}

/** Statics belong to the class, so a modifier's apply whether it is active or not. */
function staticsOf(layers: readonly Layer[]): Members {
  const top = layers.reduce<Members>((below, { statics }) => inherit(below, {}, statics), inherit({}, {}));
  const statics: Members = {};
  for (const layer of layers) {
    for (const name in layer.statics) {
      statics[name] = MERGED_STATICS.includes(name) ? Object.assign({}, statics[name], layer.statics[name]) : top[name];
    }
  }
  return statics;
}

export function createStack(entity: Entity): Stack {
  const lineage = lineageOf(entity);
  const layers = layersOf(lineage);
  const keyed: Stack['keyed'] = new Map();

  for (const layer of layers) {
    if (!layer.condition?.key) continue;
    const [name, value] = layer.condition.key;
    const byValue = keyed.get(name) ?? new Map<unknown, Layer[]>();
    keyed.set(name, byValue.set(comparable(value), [...(byValue.get(comparable(value)) ?? []), layer]));
  }

  return {
    entity,
    lineage,
    layers,
    statics: staticsOf(layers),
    keyed,
    tested: layers.filter(({ condition }) => condition && !condition.key),
    modified: new Set(layers.flatMap(({ condition, fields }) => (condition ? ['mods', ...Object.keys(fields)] : []))),
    providesContext: layers.some(({ fields }) => fields.getChildContext),
    start: { active: [], next: new Map() },
    matchCount: 0,
  };
}
