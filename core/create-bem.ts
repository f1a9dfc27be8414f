import { createBemComponent } from './bem.js';
import { delimsFor, entityClass } from './class-name.js';
import { conditionOf } from './condition.js';
import { entityOf } from './declared.js';
import { development } from './development.js';
import { componentOf, refresh } from './entity-class.js';
import { fail } from './fail.js';
import { readFields, readStatics } from './members.js';
import type { Entity, Field, Layer, Members } from './model.js';
import type { Naming } from './naming.js';
import { lineageOf } from './stack.js';
import type { Store } from './types/store.js';

type Fields = Members & { block?: string; elem?: string; useHooks?: Layer['useHooks'] };
type Statics = Members & { __dangerouslySetNaming?: Naming };

let lastLayerId = 0;

function basesOf(entity: Entity, components: object[]): Entity[] {
  return components.map((component) => {
    const base = entityOf.get(component) ?? fail(entity.name, 'a base is not a declared component');
    return lineageOf(base).includes(entity) ? fail(`${entity.name} and ${base.name}`, 'cycle of bases') : base;
  });
}

function addLayer(entity: Entity, fields: Fields, statics: Statics | undefined, rest: Partial<Layer>): object {
  development?.warnAboutFields(entity.name, fields);
  const { useHooks } = fields;
  const layer = {
    entity,
    useHooks,
    id: ++lastLayerId,
    fields: readFields(fields),
    statics: readStatics(statics),
    ...rest,
  };
  entity.layers.push(layer);
  rest.bases?.forEach((base) => base.heirs.add(entity));
  development?.observer.onLayer?.(layer, fields);
  refresh(entity);
  // `__link` is how link.ts reaches this store.
  return { applyDecls: () => componentOf(entity), __link: { layer, refresh } };
}

/**
 * Makes a `decl`, a `declMod` and a `Bem` with their own naming and their own store of declarations.
 *
 * @example
 * const { Bem } = createBem({ naming: 'origin' });
 * <Bem block="menu" elem="item" />; // <div class="menu__item"></div>
 */
export function createBem({ naming = 'react' }: { naming?: Naming } = {}): Store {
  const delims = delimsFor(naming);
  const entities = new Map<string, Entity>();

  function entityFor(caller: string, fields: Fields | undefined, statics: Statics | undefined): Entity {
    const { block, elem } = fields ?? {};
    if (!block) fail(elem ? `${caller} of the element ${elem}` : caller, 'no block');
    const name = entityClass(delims, block, elem);
    // A name has no white space, so this key cannot mean two entities.
    const key = `${block} ${elem || ''}`;
    let entity = entities.get(key);
    if (!entity) {
      const own = statics?.__dangerouslySetNaming;
      if (Object.values(own ? delimsFor(own) : delims).some((delim) => key.includes(delim))) {
        fail(`"${name}"`, 'the naming cannot hold this name');
      }
      entities.set(key, (entity = { block, elem, name, delims, layers: [], heirs: new Set(), wrapped: [] }));
    }
    return entity;
  }

  function decl(...args: unknown[]): object {
    // Fields come first unless a base does. A base that is missing or foreign still counts, to be named as such.
    const [first, second] = args as (Fields | undefined)[];
    const hasBase = !first?.block && Boolean(second?.block || typeof first === 'function' || Array.isArray(first));
    // The public overloads allow these forms only.
    const [fields, ...rest] = args.slice(hasBase ? 1 : 0) as [Fields, ...unknown[]];
    const [statics, wrapper] = (typeof rest[0] === 'function' ? [undefined, rest[0]] : rest) as [
      Statics?,
      Layer['wrapper']?,
    ];
    const entity = entityFor('decl', fields, statics);
    return addLayer(entity, fields, statics, {
      bases: basesOf(entity, hasBase ? ([first].flat() as object[]) : []),
      wrapper,
    });
  }

  function declMod(predicate: Field | Members, fields: Fields, statics?: Statics): object {
    const entity = entityFor('declMod', fields, statics);
    if (Object(predicate) !== predicate) fail(entity.name, 'bad predicate');
    return addLayer(entity, fields, statics, { condition: conditionOf(predicate) });
  }

  // The public signatures infer props and members from the arguments, which the code above has no use for.
  const store = { decl, declMod, Bem: createBemComponent(delims) } as Store;
  return development?.observer.onStore?.(store, delims) ?? store;
}
