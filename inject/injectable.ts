import { targetsOf, type Targets } from './targets.js';
import type { Fake, Injectable, InjectableOptions } from './signatures.js';

export interface Replacement {
  readonly real: unknown;
  readonly fake: unknown;
  readonly name: string;
  readonly targets: Targets | undefined;
  readonly global: boolean;
  /** Where it was made. Only a tracked one has it. */
  readonly origin: Error | undefined;
}

const replacements = new WeakMap<object, Replacement>();

export const nameOf = (value: unknown): string => {
  const name: unknown = Object(value).displayName || Object(value).name;
  return typeof name === 'string' ? name : '';
};

const describe = (value: unknown): string => (Object(value) === value ? nameOf(value) || typeof value : String(value));

/**
 * Pairs a real value with its fake. It returns the fake itself, unless that is a primitive.
 *
 * @example
 * const loadDi = injectable(load, jest.fn());
 * runWithDi(() => refresh(), [loadDi]);
 * expect(loadDi).toHaveBeenCalled();
 */
export function injectable<Real>(real: Real, fake: NoInfer<Fake<Real>>, options?: InjectableOptions): Injectable<Real>;
export function injectable<Real>(real: Real, fake: NoInfer<Real>, options?: InjectableOptions): Injectable<Real>;
export function injectable(real: unknown, fake: unknown, options: InjectableOptions = {}): unknown {
  const { displayName, target, track = true, global = false } = options;
  const targets = targetsOf(target);
  if (typeof fake === 'function') {
    // A frozen function keeps its name.
    Reflect.set(fake, 'displayName', displayName || nameOf(fake) || (nameOf(real) && `di(${nameOf(real)})`));
  }
  const name = displayName || describe(fake);
  const handle: object = Object(fake) === fake ? Object(fake) : { [Symbol.toPrimitive]: () => fake };
  const earlier = replacements.get(handle);
  if (earlier && !Object.is(earlier.real, real)) {
    console.warn(
      `The fake "${name}" is given to multiple injectables, and now replaces only the last one's value. ` +
        'Give each injectable a fake of its own.',
    );
  }
  const origin = track ? new Error('The injectable was made here.') : undefined;
  replacements.set(handle, { real, fake, name, targets, global, origin });
  return handle;
}

/** `place` names the list in errors. */
export function replacementsIn(list: unknown, place: string): Replacement[] {
  if (!Array.isArray(list)) throw new TypeError(`${place} needs an array of injectables, but got ${describe(list)}.`);
  return list.map((item: unknown, index) => {
    const replacement = replacements.get(Object(item));
    if (replacement) return replacement;
    throw new TypeError(
      `${place} got "${describe(item)}" at index ${index}. Pass the return value of injectable(real, fake).`,
    );
  });
}
