import { cache, step } from './cache.js';
import { comparable } from '../layers/condition.js';
import type { Condition, Instance, Layer, Place, Stack, Table } from '../model.js';
import { createTable } from './table.js';

/** A set of active modifiers. Each further one is a step away. */
type Match = Place<{ readonly active: readonly Layer[]; table?: Table }>;

/** Whether a modifier has a say in a member. An object predicate adds to `mods` by itself. */
const affects = ({ fields }: Layer, { names }: Condition, member: string): boolean =>
  member in fields || (member === 'mods' && names.length > 0);

/** Adds those of `layers` that are active. One that was looked up by its only prop needs no test. */
function addActive(match: Match, layers: readonly Layer[], instance: Instance, member?: string): Match {
  for (const layer of layers) {
    // Only modifiers are matched.
    const condition = layer.condition as Condition;
    if (member && !affects(layer, condition, member)) continue;
    if (condition.isKeyed || condition.test.call(instance, instance.props, instance.state)) {
      const below = match.value;
      match = step(match, layer);
      match.value ??= { active: [...(below?.active ?? []), layer] };
    }
  }
  return match;
}

/**
 * The table of the modifiers that are active now. It starts from the props, however many modifiers are declared.
 * Given a `member`, it is right for that member alone: other predicates may need state or hooks that are not there yet.
 */
export function activeTable(stack: Stack, instance: Instance | undefined, member?: string): Table {
  let match: Match = step(cache, stack);
  // No modifier is active for a prototype, or for a method that is called on nothing.
  if (instance?.props) {
    const { props } = instance;
    if (stack.keyed.size > 0) {
      for (const name in props) {
        const layers = stack.keyed.get(name)?.get(comparable(props[name]));
        if (layers) match = addActive(match, layers, instance, member);
      }
    }
    match = addActive(match, stack.tested, instance, member);
  }
  match.value ??= { active: [] };
  match.value.table ??= createTable(stack, match.value.active);
  return match.value.table;
}
