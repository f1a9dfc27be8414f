import type { Condition, Field, Members } from './model.js';

/** Whether a modifier with this value is set. */
export const isSet = (value: unknown): unknown => value || value === 0;

/** Numbers and their strings match each other. */
export const comparable = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);

/** Reads the predicate of a `declMod`. */
export function conditionOf(predicate: Field | Members): Condition {
  if (typeof predicate === 'function') return { test: predicate, names: [], exact: [] };

  const names = Object.keys(predicate);
  return {
    test(props, state) {
      return names.every((name) => {
        const value = predicate[name];
        return typeof value === 'function'
          ? value.call(this, props, state)
          : value === '*'
            ? isSet(props[name])
            : comparable(props[name]) === comparable(value);
      });
    },
    names,
    exact: Object.entries(predicate).filter(
      ([, value]) => isSet(value) && value !== '*' && typeof value !== 'function',
    ),
  };
}
