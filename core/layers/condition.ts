import type { Condition, Field, Members } from '../model.js';

/** Whether a modifier with this value is set. */
export const isSet = (value: unknown): unknown => value || value === 0;

/** Numbers and their strings match each other. */
export const comparable = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);

/** Reads the predicate of a `declMod`. */
export function conditionOf(predicate: Field | Members): Condition {
  const parts = typeof predicate === 'function' ? [] : Object.entries(predicate);
  let beingTested: unknown;
  return {
    test(props, state) {
      // A predicate may call a method that its own modifier redefines. It gets the one below, or it would never end.
      const outer = beingTested;
      if (outer === this) return false;
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is only compared
      beingTested = this;
      try {
        return typeof predicate === 'function'
          ? predicate.call(this, props, state)
          : parts.every(([name, value]) =>
              typeof value === 'function'
                ? value.call(this, props, state)
                : value === '*'
                  ? isSet(props[name])
                  : comparable(props[name]) === comparable(value),
            );
      } finally {
        beingTested = outer;
      }
    },
    names: parts.map(([name]) => name),
    exact: parts.filter(([, value]) => isSet(value) && value !== '*' && typeof value !== 'function'),
  };
}
