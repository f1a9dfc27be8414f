/** Makes an entry out of the implementation below it. */
export type Extender = (below: unknown) => unknown;

/** An `extends` that still waits for an implementation. Its extenders apply in order. */
export class Extension {
  constructor(readonly extenders: readonly Extender[]) {}
}

const results = new WeakMap<Extender, WeakMap<object, unknown>>();

/** An extender runs once for each component below it: another result would be another component, and would remount. */
function extend(below: unknown, extender: Extender): unknown {
  const key: object = Object(below);
  if (key !== below) return extender(below);
  const known = results.get(extender) ?? new WeakMap<object, unknown>();
  if (!known.has(key)) results.set(extender, known.set(key, extender(below)));
  return known.get(key);
}

/** What an entry becomes when `upper` is laid over `lower`. */
export function overlay(lower: unknown, upper: unknown): unknown {
  if (!(upper instanceof Extension)) return upper;
  if (lower instanceof Extension) return new Extension([...lower.extenders, ...upper.extenders]);
  return upper.extenders.reduce(extend, lower);
}
