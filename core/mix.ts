import { isValidElement, type ReactElement } from 'react';
import { addEntity, entityClass } from './class-name.js';
import { bemComponents, entityOf } from './declared.js';
import { fail } from './fail.js';
import type { Members } from './model.js';
import type { Delims } from './naming.js';

export interface Mixed {
  block?: unknown;
  elem?: unknown;
  mods?: Members;
  elemMods?: Members;
  mix?: unknown;
}

/** An entity may mix itself with other props and then stop, so a cycle shows only in its depth. */
const MAX_DEPTH = 100;

export const modsOf = ({ elem, mods, elemMods }: Mixed): Members | undefined => (elem ? elemMods || mods : mods);

/** What a mixed React element would put on its own node. It is constructed, but never mounted. */
function readElement({ type, props }: ReactElement<Mixed>, owner: string): Mixed {
  // Looking a tag name up in a weak collection finds nothing, as it should.
  if (bemComponents.has(type as object)) return props;
  const Class = entityOf.get(type as object)?.Class ?? fail(owner, 'bad mix');

  // React 19 leaves a class's default props out of the element.
  const all: Members = { ...props };
  for (const [name, value] of Object.entries(Class.defaultProps ?? {})) if (all[name] === undefined) all[name] = value;

  const instance = new Class(all, {});
  const { block, elem, state } = instance;
  return { block, elem, mods: instance.mods(all, state), mix: [instance.mix(all, state), instance.addMix(all, state)] };
}

/** Flattens a mix into `found`. An entity that comes again keeps its place, and its later modifiers win. */
function collect(found: Mixed[], mix: unknown, owner: string, depth: number): void {
  if (!mix) return;
  if (depth > MAX_DEPTH) fail(owner, 'cycle of mixes');
  if (typeof mix !== 'object') fail(owner, 'bad mix');
  if (Array.isArray(mix)) {
    for (const item of mix) collect(found, item, owner, depth + 1);
    return;
  }

  const mixed: Mixed = isValidElement<Mixed>(mix) ? readElement(mix, owner) : mix;
  const { block, elem } = mixed;
  const earlier = found.find((other) => other.block === block && other.elem === elem);
  if (earlier) earlier.mods = { ...earlier.mods, ...modsOf(mixed) };
  else found.push({ block, elem, mods: modsOf(mixed) });
  collect(found, mixed.mix, owner, depth + 1);
}

/** Adds the classes of a mix on the entity named `owner`. An item with no block belongs to `block`. */
export function addMix(list: string, delims: Delims, owner: string, block: unknown, mix: unknown): string {
  const found: Mixed[] = [];
  collect(found, mix, owner, 0);
  for (const mixed of found) {
    list = addEntity(list, delims, entityClass(delims, mixed.block || block, mixed.elem), mixed.mods);
  }
  return list;
}
