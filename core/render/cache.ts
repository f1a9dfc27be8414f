// The one cache of the render path, for method tables and class lists: a tree with a level for each key.

/** What the keys on the way here have given. */
export type Cached<Value> = Map<unknown, unknown> & Partial<Value>;

/** A page makes a few thousand steps. Beyond this many the cache starts afresh, so ever-new keys cannot fill memory. */
const MAX_STEPS = 20_000;
let steps = 0;

export const cache: Cached<unknown> = new Map();

/** The place that `key` leads to, made on first use. */
export function step<Value>(from: Map<unknown, unknown>, key: unknown): Cached<Value> {
  let next = from.get(key);
  if (!next) {
    steps++;
    if (steps % MAX_STEPS === 0) cache.clear();
    next = new Map();
    from.set(key, next);
  }
  // A place holds what its own keys say, and only the caller knows those.
  return next as Cached<Value>;
}
