import { addMember, callMethod, isComponentName, withBase } from './base-call.js';
import { MERGED_STATICS, nothing } from './fields.js';
import type { Entity, Layer, Members } from '../model.js';

/** Whether a function is a method even with no layer below: it names `__base`, or React calls it with no `this`. */
const isLoneMethod = (name: string, value: unknown): boolean =>
  !isComponentName(name) && (String(value).includes('__base') || name.startsWith('getDerived'));

/** The statics of all layers. They belong to the class, so a modifier's apply whether it is active or not. */
export function staticsOf(entity: Entity, layers: readonly Layer[]): Members {
  const statics: Members = {};
  const chains: Members = {};
  for (const layer of layers) {
    for (const name in layer.statics) {
      const value = layer.statics[name];
      const below = statics[name];
      addMember(chains, name, withBase(value, name));
      const chained = chains[name];
      if (MERGED_STATICS.includes(name)) {
        statics[name] = Object.assign({}, below, value);
      } else if (chained === value) {
        statics[name] = value;
      } else if (below || isLoneMethod(name, value)) {
        // It may be called with no `this`. A function keeps its own members, such as a debounced one's `cancel`.
        statics[name] = Object.assign((...args: unknown[]) => callMethod(chained, args, entity.Class), value);
      } else {
        // With nothing below it, a function keeps its identity. Should it reach for `__base`, it finds the class's.
        statics[name] = value;
        statics.__base = nothing;
      }
    }
  }
  return statics;
}
