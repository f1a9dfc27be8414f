import type { Entity, EntityClass } from '../model.js';

/** Preact would run these for a function component too. */
const OF_CLASS_ONLY = new Set<PropertyKey>(['contextType', 'getDerivedStateFromProps', 'getDerivedStateFromError']);
/** React 18 applies these to the outer component. They must not take effect before a wrapper that lies in between. */
const ABOUT_PROPS = new Set<PropertyKey>(['defaultProps', 'propTypes']);

/** Lets `Outer` read and write the statics of `Inner` and of the entity's class, those of later layers included. */
export function shareStatics(Outer: object, Inner: object, entity: Entity): void {
  // A wrapper is applied to a class.
  const Class = entity.Class as EntityClass;
  const ownerOf = (name: PropertyKey): object => (ABOUT_PROPS.has(name) || Object.hasOwn(Inner, name) ? Inner : Class);
  const statics = new Proxy(Class, {
    get: (_Class, name) => (OF_CLASS_ONLY.has(name) ? undefined : Reflect.get(ownerOf(name), name)),
    set: (_Class, name, value) => Reflect.set(ownerOf(name), name, value),
  });
  // These two are its own, or assigning to them would change the class.
  Object.assign(Outer, { displayName: entity.name, default: Outer });
  Object.setPrototypeOf(Outer, statics);
}
