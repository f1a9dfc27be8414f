import { isSet } from './condition.js';
import { fail } from './fail.js';
import type { Members } from './model.js';
import { delimsOf, entityName, modSuffix, type Delims, type Naming } from './naming.js';

const WHITE_SPACE = /\s+/g;

export const delimsFor = (naming: Naming): Delims => delimsOf(naming) ?? fail(JSON.stringify(naming), 'unknown naming');

/** The class of a block or an element. Refuses a name that would give two classes. */
export function entityClass(delims: Delims, block: unknown, elem: unknown): string {
  // Checked below: anything but a string is refused.
  const name = entityName(delims, block as string, elem as string);
  if (typeof block !== 'string' || (elem && typeof elem !== 'string') || /\s/.test(name)) {
    fail(`"${name}"`, 'the naming cannot hold this name');
  }
  return name;
}

/** What a modifier adds to its entity's class, or nothing when it is not set. */
export function modClassSuffix(delims: Delims, mod: string, value: unknown): string {
  return isSet(value) ? modSuffix(delims, mod, value === true || String(value)).replace(WHITE_SPACE, '-') : '';
}

/** Adds one class, unless the list has it. */
export function addClass(list: string, name: string): string {
  if (!list || !name) return list || name;
  return list.includes(name) && ` ${list} `.includes(` ${name} `) ? list : list + ' ' + name;
}

/** Adds the classes in a `cls` or a `className`. */
export function addClasses(list: string, names: unknown): string {
  return names ? String(names).split(WHITE_SPACE).reduce(addClass, list) : list;
}

/** Adds an entity's class and those of its modifiers. */
export function addEntity(list: string, delims: Delims, name: string, mods: Members | undefined): string {
  list = addClass(list, name);
  for (const mod in mods) list = addClass(list, name + modClassSuffix(delims, mod, mods[mod]));
  return list;
}
