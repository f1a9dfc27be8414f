import { enter } from './frame.js';
import { namesMarkedIn } from './marks.js';
import { unwrapped } from './targets.js';

/**
 * Without the Babel plugin, gives the current replacements of values. `self` is what `target` is matched against.
 *
 * @example
 * const [Avatar] = di([RealAvatar], Header);
 */
export function di<Values extends readonly unknown[] | []>(values: Values, self: object | null): Values;
/**
 * With the Babel plugin, makes variables replaceable that are neither imported nor exported.
 *
 * @example
 * function load() { di(fetch); return fetch('/user'); }
 */
export function di(...variables: unknown[]): void;
export function di(first?: unknown, ...rest: unknown[]): unknown {
  // The second form, `di(self, ...values)`, is the one that react-magnetic-di 3 runs.
  const [values, self]: [unknown[], unknown] = Array.isArray(first) ? [first, rest[0]] : [rest, first];
  const frame = enter(() => self);
  return values.map((value) => frame.get(value));
}

/**
 * Lists the names that the Babel plugin has made replaceable in a function or a class.
 *
 * @example
 * debug(loadUser); // 'parse, request'
 */
export function debug(code: object): string | undefined {
  const names = new Set(namesMarkedIn(String(unwrapped(code).pop())));
  return [...names].sort().join(', ') || undefined;
}
