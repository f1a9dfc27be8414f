import type { Replacement } from './injectable.js';
import { isTarget, type Self } from './targets.js';

/** The replacements of one list by real value, strongest first: those with a target, and then the later ones. */
export type Table = ReadonlyMap<unknown, readonly Replacement[]>;

export function tableOf(replacements: readonly Replacement[]): Table {
  const table = new Map<unknown, Replacement[]>();
  for (const hasTarget of [false, true]) {
    for (const each of replacements) {
      if (Boolean(each.targets) === hasTarget) table.set(each.real, [each, ...(table.get(each.real) ?? [])]);
    }
  }
  return table;
}

export function findIn(table: Table, real: unknown, self: Self): Replacement | undefined {
  const candidates = table.get(real);
  if (!candidates) return undefined;
  for (const each of candidates) if (!each.targets || isTarget(each.targets, self)) return each;
  return undefined;
}
