import type { Condition, Field, Members } from './model.js';

/** Whether a modifier with this value is set. */
export const isSet = (value: unknown): boolean => Boolean(value) || value === 0;

/** Numbers and their strings match each other. */
export const comparable = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);

const isPlain = (value: unknown): boolean => value !== '*' && typeof value !== 'function';

/** Reads the predicate of a `declMod`. */
export function conditionOf(predicate: Field | Members): Condition {
  if (typeof predicate === 'function') return { test: predicate, names: [], fixed: true };

  const entries = Object.entries(predicate);
  return {
    test(props, state) {
      return entries.every(([name, value]) =>
        typeof value === 'function'
          ? value.call(this, props, state)
          : value === '*'
            ? isSet(props[name])
            : comparable(props[name]) === comparable(value),
      );
    },
    names: Object.keys(predicate),
    // Lookups start from the props that were passed, so `undefined` cannot be looked up.
    key: entries.find(([, value]) => isPlain(value) && value !== undefined),
    fixed: Object.values(predicate).every(isPlain),
  };
}
