import { comparable } from './condition.js';
import type { Instance, Layer, Match, Stack, Table } from './model.js';
import { tableOf } from './table.js';

/** Real entities show dozens of combinations of modifiers. Beyond this many the cache starts afresh. */
const MAX_MATCHES = 2000;

function withLayer(stack: Stack, match: Match, layer: Layer): Match {
  let next = match.next.get(layer);
  if (!next) {
    if (++stack.matchCount % MAX_MATCHES === 0) stack.start.next.clear();
    match.next.set(layer, (next = { active: [...match.active, layer], next: new Map(), table: undefined }));
  }
  return next;
}

/** Starts from the props, so the cost does not grow with the number of modifiers declared. */
function findMatch(stack: Stack, instance: Instance): Match {
  const { props, state } = instance;
  let match = stack.start;

  for (const name in props) {
    const layers = stack.keyed.get(name)?.get(comparable(props[name]));
    if (!layers) continue;
    for (const layer of layers) {
      const { condition } = layer;
      if (condition?.names.length === 1 || condition?.test.call(instance, props, state)) {
        match = withLayer(stack, match, layer);
      }
    }
  }
  for (const layer of stack.tested) {
    if (layer.condition?.test.call(instance, props, state)) match = withLayer(stack, match, layer);
  }
  return match;
}

/** The table of the modifiers that are active on an instance now. */
export function activeTable(stack: Stack, instance: Instance): Table {
  if (instance.__table) return instance.__table;
  // A predicate may call the instance's methods. It gets those of the plain entity, or matching would never end.
  instance.__table = tableOf(stack, stack.start);
  try {
    return tableOf(stack, findMatch(stack, instance));
  } finally {
    instance.__table = undefined;
  }
}
