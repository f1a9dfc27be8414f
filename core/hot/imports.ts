// The BEM imports that are on the page, and what becomes of one when its generated module runs again.
import { classOnlyLayer, classOnlyLayers, type ClassOnly } from '../link/class-only.js';
import { entityOf } from '../layers/declared.js';
import { refresh } from '../entity-class.js';
import type { Entity, Members } from '../model.js';

/** What a generated module tells of itself. */
export interface ImportFacts {
  /** Its level files, in order. */
  readonly files: readonly string[];
  readonly classOnly: readonly ClassOnly[];
}

export interface LiveImport extends ImportFacts {
  readonly namespace: Members;
}

/** An export as it matters to importers: any declaration of an entity gives the same component. */
function exportOf(namespace: Members, name: string): unknown {
  try {
    const value = namespace[name];
    return Object(value).__link?.layer.entity ?? value;
  } catch {
    // Its file has thrown before it was set.
    return undefined;
  }
}

export const entityOfImport = ({ namespace }: LiveImport): Entity | undefined =>
  entityOf.get(Object(exportOf(namespace, 'default')));

/** Whether another copy of the package, such as an external one, has declared the component. This one is not told. */
export function isForeign(live: LiveImport): boolean {
  const component: object = Object(exportOf(live.namespace, 'default'));
  return !entityOfImport(live) && Object.getOwnPropertyDescriptor(component, 'default')?.value === component;
}

/** Whether the modules that hold the old exports have to run again. */
export function haveExportsChanged(old: LiveImport, next: LiveImport): boolean {
  const names = [...new Set([old, next].flatMap(({ namespace }) => Object.keys(namespace)))];
  const changed = names.filter((name) => !Object.is(exportOf(old.namespace, name), exportOf(next.namespace, name)));
  // `require()` has lent the component getters for the old named exports.
  const component: Members = entityOfImport(old) ? Object(old.namespace.default) : {};
  for (const name of changed) if (Object.getOwnPropertyDescriptor(component, name)?.get) delete component[name];
  return changed.length > 0;
}

/** Fits the layers of modifiers with styles only to the entity's new layers, and drops those that nobody imports. */
export function renewClassOnly(entity: Entity, imports: readonly LiveImport[]): void {
  const layers = classOnlyLayers.get(entity);
  if (!layers) return;
  const wanted = imports.flatMap((each) => (entityOfImport(each) === entity ? each.classOnly : []));
  for (const [key, old] of layers) {
    const modifier = wanted.find((each) => each.join('=') === key);
    const layer = modifier && classOnlyLayer(entity, modifier);
    entity.layers.splice(entity.layers.indexOf(old), 1, ...(layer ? [layer] : []));
    if (layer) layers.set(key, layer);
    else layers.delete(key);
  }
  refresh(entity);
}
