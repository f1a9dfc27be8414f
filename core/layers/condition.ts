import type { Condition, Field, Instance, Members } from '../model.js';

/** Whether a modifier with this value is set. */
export const isSet = (value: unknown): boolean => Boolean(value) || value === 0;

/** Numbers and their strings match each other. */
export const comparable = (value: unknown): unknown => (typeof value === 'number' ? String(value) : value);

/** Whether one entry of an object predicate holds. */
function holds(name: string, expected: unknown, instance: Instance, props: Members, state: Members): boolean {
  if (typeof expected === 'function') return Boolean(expected.call(instance, props, state));
  if (Array.isArray(expected)) return expected.some((each) => holds(name, each, instance, props, state));
  if (expected === '*') return isSet(props[name]);
  return comparable(props[name]) === comparable(expected);
}

/** Reads the predicate of a `declMod`. */
export function conditionOf(predicate: Field | Members): Condition {
  const parts = typeof predicate === 'function' ? [] : Object.entries(predicate);
  const exact = parts.filter(([, value]) => isSet(value) && value !== '*' && Object(value) !== value);
  let beingTested: Instance | undefined;
  return {
    test(props, state) {
      // A predicate may call a method that its own modifier redefines. It gets the one below, or it would never end.
      const outer = beingTested;
      if (outer === this) return false;
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is only compared
      beingTested = this;
      try {
        if (typeof predicate === 'function') return Boolean(predicate.call(this, props, state));
        return parts.every(([name, expected]) => holds(name, expected, this, props, state));
      } finally {
        beingTested = outer;
      }
    },
    names: parts.map(([name]) => name),
    exact,
    isKeyed: parts.length === 1 && exact.length === 1,
  };
}
