import { createBemComponent } from './render/bem-component.js';
import { conditionOf } from './layers/condition.js';
import { entityOf } from './layers/declared.js';
import { isDevelopment } from './development.js';
import { checkDeclaration, checkNaming } from './diagnostics/checks.js';
import { observer } from './diagnostics/observer.js';
import { componentOf, refresh } from './entity-class.js';
import type { Arguments, Entity, Field, Layer, Members, Statics } from './model.js';
import { delimsOf, entityName, type Naming } from './naming.js';
import { readFields } from './layers/read-fields.js';
import type { Store } from './types/store.js';

type DeclArguments = [Arguments['base'], Arguments['fields'], Arguments['statics'], Layer['wrapper']];

let lastLayerId = 0;

/**
 * Makes a `decl`, a `declMod` and a `Bem` with their own naming and their own store of declarations.
 *
 * @example
 * const { Bem } = createBem({ naming: 'origin' });
 * <Bem block="menu" elem="item" />; // <div class="menu__item"></div>
 */
export function createBem({ naming = 'react' }: { naming?: Naming } = {}): Store {
  if (isDevelopment && process.env.NODE_ENV !== 'production') checkNaming(naming);
  const delims = delimsOf(naming);
  const entities = new Map<string, Entity>();

  function addLayer(
    fields: Arguments['fields'],
    statics: Statics | undefined,
    rest: Pick<Layer, 'bases' | 'wrapper' | 'condition'>,
  ): object {
    const { block, elem, useHooks, ...members } = fields;
    const name = entityName(delims, block, elem);
    const entity = entities.get(name) ?? { block, elem, name, delims, layers: [], heirs: new Set(), wrapped: [] };
    lastLayerId++;
    const layer = {
      entity,
      useHooks,
      id: lastLayerId,
      fields: readFields(members),
      statics: { ...statics },
      ...rest,
    };
    entities.set(name, entity);
    entity.layers.push(layer);
    for (const { heirs } of rest.bases ?? []) heirs.add(entity);
    if (isDevelopment && process.env.NODE_ENV !== 'production') observer.onLayer?.(layer, fields);
    refresh(entity);
    // `__link` is how link/ reaches this store.
    return { applyDecls: () => componentOf(entity), __link: { layer, refresh } };
  }

  // The public signatures allow these forms only, and infer from them what this code has no use for.
  const store = {
    decl(...args: [Members, ...(Members | undefined)[]]): object {
      // A base may have a static named `block`. One that is missing or foreign counts too, so the error can name it.
      const hasBase = entityOf.has(args[0]) || (!args[0]?.block && Boolean(args[1]?.block));
      const [base, fields, statics, wrapper] = (hasBase ? args : [[], ...args]) as DeclArguments;
      if (isDevelopment && process.env.NODE_ENV !== 'production')
        checkDeclaration({ base, fields, statics }, delims, entities);
      // Each is a declared component.
      const bases = [base].flat().map((component) => entityOf.get(component) as Entity);
      return typeof statics === 'function'
        ? addLayer(fields, {}, { bases, wrapper: statics })
        : addLayer(fields, statics, { bases, wrapper });
    },
    declMod(predicate: Field | Members, fields: Arguments['fields'], statics?: Statics): object {
      if (isDevelopment && process.env.NODE_ENV !== 'production')
        checkDeclaration({ predicate, base: [], fields, statics }, delims, entities);
      return addLayer(fields, statics, { condition: conditionOf(predicate) });
    },
    Bem: createBemComponent(delims),
  } as Store;
  if (isDevelopment && process.env.NODE_ENV !== 'production') return observer.onStore?.(store, delims) ?? store;
  return store;
}
