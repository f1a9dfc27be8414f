// Which props of a component turn its modifiers on, read from the layers that have been declared so far.
import { entityOf } from '../layers/declared.js';
import { declarations } from '../link/value.js';
import type { Condition, Instance, Members, Stack } from '../model.js';

/** The layers behind a declared component, a plain one that a level has put above it, or a `memo` of either. */
export function stackOf(component: unknown): Stack | undefined {
  if (!component) return undefined;
  const key: { type?: unknown } = Object(component);
  const entity = entityOf.get(key) ?? declarations.get(key)?.__link?.layer.entity;
  return entity ? entity.stack : stackOf(key.type);
}

/**
 * The names with no single value whose prop the condition reads, as for `'*'` or a list. One that is computed from
 * other props or from the state is no prop.
 */
function openNamesOf({ names, exact, test }: Condition): string[] {
  const values = new Map(exact);
  const open = names.filter((name) => !values.has(name));
  const read = new Set<PropertyKey>();
  const get = (_props: Members, name: string | symbol): unknown => {
    read.add(name);
    return values.get(String(name)) ?? 'any';
  };
  const props = new Proxy<Members>({}, { get });
  try {
    // Most predicates use no more of an instance than this.
    if (open.length > 0) test.call({ props, state: {} } as Instance, props, {});
  } catch {
    // What it has read until then still counts.
  }
  return open.filter((name) => read.has(name));
}

/** By prop, the values that have a layer. The list is empty if no layer names a single one. */
export function modifiersOf({ layers }: Stack): Map<string, unknown[]> {
  const modifiers = new Map<string, unknown[]>();
  const add = (name: string, values: unknown[]): unknown =>
    modifiers.set(name, [...(modifiers.get(name) ?? []), ...values]);
  for (const condition of layers.flatMap((layer) => layer.condition ?? [])) {
    for (const [name, value] of condition.exact) add(name, [value]);
    for (const name of openNamesOf(condition)) add(name, []);
  }
  return modifiers;
}
