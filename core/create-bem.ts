import { createBemComponent } from './bem.js';
import { conditionOf } from './condition.js';
import { entityOf } from './declared.js';
import { development } from './development.js';
import { componentOf, refresh } from './entity-class.js';
import { readMembers } from './members.js';
import type { Arguments, Entity, Layer } from './model.js';
import { delimsOf, entityName, type Naming } from './naming.js';
import type { Store } from './types/store.js';

let lastLayerId = 0;

/**
 * Makes a `decl`, a `declMod` and a `Bem` with their own naming and their own store of declarations.
 *
 * @example
 * const { Bem } = createBem({ naming: 'origin' });
 * <Bem block="menu" elem="item" />; // <div class="menu__item"></div>
 */
export function createBem({ naming = 'react' }: { naming?: Naming } = {}): Store {
  development?.checkNaming(naming);
  const delims = delimsOf(naming);
  const entities = new Map<string, Entity>();

  function addLayer(given: Arguments): object {
    development?.checkDeclaration(given, delims, entities);
    const { predicate, base, fields, statics, wrapper } = given;
    const { block, elem, useHooks, ...members } = fields;
    const name = entityName(delims, block, elem);
    const entity = entities.get(name) ?? { block, elem, name, delims, layers: [], heirs: new Set(), wrapped: [] };
    // Each is a declared component.
    const bases = [base].flat().map((component) => entityOf.get(component) as Entity);
    const layer: Layer = {
      entity,
      bases,
      useHooks,
      wrapper,
      id: ++lastLayerId,
      fields: readMembers(members, true),
      statics: readMembers(statics),
      condition: predicate && conditionOf(predicate),
    };
    entities.set(name, entity);
    entity.layers.push(layer);
    for (const { heirs } of bases) heirs.add(entity);
    development?.observer.onLayer?.(layer, fields);
    refresh(entity);
    // `__link` is how link.ts reaches this store.
    return { applyDecls: () => componentOf(entity), __link: { layer, refresh } };
  }

  // The public signatures allow these forms only, and infer from them what this code has no use for.
  const store = {
    decl(...args: unknown[]): object {
      // A base that is missing or foreign still counts as one, so that the error can name it.
      const [base, fields, statics, wrapper] = !Object(args[0]).block && Object(args[1]).block ? args : [[], ...args];
      const last = typeof statics === 'function' ? { wrapper: statics } : { statics, wrapper };
      return addLayer({ base, fields, ...last } as Arguments);
    },
    declMod: (predicate: unknown, fields: unknown, statics: unknown): object =>
      addLayer({ predicate, base: [], fields, statics } as Arguments),
    Bem: createBemComponent(delims),
  } as Store;
  return development?.observer.onStore?.(store, delims) ?? store;
}
