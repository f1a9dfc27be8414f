// The one class of an entity. Its members only lead to the tables, so new layers never change its identity.
import inherit from 'inherit';
import { callMethod, isMethod } from './layers/base-call.js';
import { ChildContext } from './render/child-context.js';
import { entityOf } from './layers/declared.js';
import { isDevelopment } from './development.js';
import { guardBase } from './diagnostics/checks.js';
import { nameFunctions, nameWrapper } from './diagnostics/names.js';
import { observer } from './diagnostics/observer.js';
import { MERGED_STATICS } from './layers/fields.js';
import { hooksComponentOf, hooksProperty } from './render/hooks.js';
import { activeTable } from './render/match.js';
import type { Entity, EntityClass, Instance, Members, Stack } from './model.js';
import { Component, jsx } from './react.js';
import { renderInstance } from './render/render-instance.js';
import { rootLayer } from './render/root-layer.js';
import { createStack } from './layers/stack.js';

const Root = inherit<EntityClass>(Component, rootLayer);
if (isDevelopment && process.env.NODE_ENV !== 'production') guardBase(Root);

function describeMember(entity: Entity, name: string, value: unknown): PropertyDescriptor {
  // The stack is read at the time of the call, so that a method bound in `willInit` follows later layers too.
  function get(this: Instance | undefined): unknown {
    // Another entity's render may borrow the method from the prototype.
    const table = this?.__table;
    if (table?.entity === entity) return table.members[name];
    return activeTable(entity.stack as Stack, this, name).members[name];
  }
  function set(this: Instance, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  }
  function dispatch(this: Instance | undefined, ...args: unknown[]): unknown {
    const method = get.call(this);
    if (method) return callMethod(method, args, this);
    // React wants a snapshot even when the modifier that takes it is inactive.
    return name === 'getSnapshotBeforeUpdate' ? null : undefined;
  }

  // React acts on the mere presence of these two, so they are absent while their modifier is inactive. Not so where
  // an error sets the state: React finds `componentDidCatch` before that, and calls it after.
  const actsByPresence =
    name === 'shouldComponentUpdate' ||
    (name === 'componentDidCatch' && !(entity.stack as Stack).statics.getDerivedStateFromError);
  return !actsByPresence && isMethod(value, name)
    ? { value: Object.assign(dispatch, value), writable: true, configurable: true }
    : { get, set, configurable: true };
}

/** A merged static. Where the layers say what they said before, a key keeps what code may have assigned to it. */
function withAssigned(now: Members, before: Members | undefined, onClass: Members): Members {
  const merged = { ...now };
  for (const key in onClass) if (now[key] === before?.[key]) merged[key] = onClass[key];
  return merged;
}

function updateStatics(Class: EntityClass, statics: Members, previous: Members | undefined): void {
  for (const name in statics) {
    const value = statics[name];
    const before = previous?.[name];
    // React warns about the last two. An unchanged static is left alone, because code may have assigned to it.
    if (value === before || name === 'contextTypes' || name === 'childContextTypes') continue;
    // `createStack` has made objects of the merged statics.
    Class[name] = MERGED_STATICS.includes(name)
      ? withAssigned(value as Members, before as Members, Class[name] as Members)
      : value;
  }
  if (statics.contextTypes) Class.contextType ??= ChildContext;
}

function updateClass(entity: Entity, Class: EntityClass): void {
  const previous = entity.stack;
  const stack = createStack(entity);
  entity.stack = stack;
  entity.Hooks = hooksComponentOf(stack, entity.Hooks);
  for (const name in stack.members) {
    Object.defineProperty(Class.prototype, name, describeMember(entity, name, stack.members[name]));
  }
  if (entity.Hooks) Object.defineProperty(Class.prototype, 'hooks', hooksProperty);
  updateStatics(Class, stack.statics, previous?.statics);
  Class.displayName = entity.name;
  if (isDevelopment && process.env.NODE_ENV !== 'production') {
    nameFunctions(entity);
    observer.onRefresh?.(entity);
  }
}

/** Brings the classes of an entity and its heirs up to date with their layers. Never runs in a render. */
export function refresh(entity: Entity): void {
  if (entity.Class) updateClass(entity, entity.Class);
  entity.heirs.forEach(refresh);
}

function createClass(entity: Entity): EntityClass {
  return inherit<EntityClass>(Root, {
    block: entity.block,
    elem: entity.elem,
    render(this: Instance) {
      return entity.Hooks
        ? jsx(entity.Hooks, { instance: this, props: this.props, state: this.state })
        : renderInstance(entity.stack as Stack, this);
    },
  });
}

/** The entity's class inside the wrappers of its levels. Each wrapper is applied once. */
export function componentOf(entity: Entity): object {
  entity.Class ??= createClass(entity);
  if (!entity.stack) refresh(entity);
  let component: object = entity.Class;
  entityOf.set(component, entity);
  let depth = 0;
  for (const { wrapper } of entity.layers) {
    if (!wrapper) continue;
    const wrapped: object = entity.wrapped[depth] ?? wrapper(component);
    entity.wrapped[depth] = wrapped;
    depth++;
    component = wrapped;
    entityOf.set(component, entity);
    if (isDevelopment && process.env.NODE_ENV !== 'production') nameWrapper(entity.name, component);
  }
  // Code written for CommonJS reads `require('b:Button').default`.
  return Object.assign(component, { default: component });
}
