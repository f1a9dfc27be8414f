// The one cache of the render path, for method tables and class lists: a tree with a level for each key.
import type { Place } from '../model.js';

/** A page makes a few thousand steps. Beyond this many the cache starts afresh, so ever-new keys cannot fill memory. */
const MAX_STEPS = 20_000;
let steps = 0;

const createPlace = (): Place<never> => ({ value: undefined, next: new Map() });

export const cache = createPlace();

/** The place that `key` leads to, made on first use. */
export function step<Value>(from: Place<unknown>, key: unknown): Place<Value> {
  let place = from.next.get(key);
  if (!place) {
    steps++;
    if (steps % MAX_STEPS === 0) cache.next.clear();
    place = createPlace();
    from.next.set(key, place);
  }
  // A place holds what its own keys say, and only the caller knows those.
  return place as Place<Value>;
}
