import type { Replacement } from './injectable.js';
import type { Injectable } from './signatures.js';

/** By real value, since overriding an injectable is no reason to report it. */
const unused = new Map<unknown, Replacement>();

const UNUSED_FIX =
  'If it should have applied, check that "bem-strata/inject/babel" compiles the code that reads it. ' +
  'Otherwise remove it, or add { track: false }.';

export function noteProvided(replacement: Replacement): void {
  if (replacement.origin) unused.set(replacement.real, replacement);
}

export function noteUsed(replacement: Replacement): void {
  if (unused.size === 0) return;
  if (!replacement.origin || unused.get(replacement.real) === replacement) unused.delete(replacement.real);
}

/**
 * Finds injectables that were provided and never read.
 *
 * @example
 * beforeEach(() => stats.reset());
 * afterEach(() => stats.unused().forEach((entry) => { throw entry.error(); }));
 */
export const stats = {
  unused: (): { get(): Injectable; error(): Error }[] =>
    [...unused.values()].map(({ fake, name, origin }) => ({
      // The brand exists only in types.
      get: () => fake as Injectable,
      error: () => new Error(`Unused "di" injectable: ${name}. ${UNUSED_FIX}`, { cause: origin }),
    })),
  reset: (): void => unused.clear(),
};
