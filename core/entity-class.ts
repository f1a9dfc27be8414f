// The one class of an entity. Its members only lead to the tables, so new layers never change its identity.
import inherit from 'inherit';
import { Component } from 'react';
import { jsx } from 'react/jsx-runtime';
import { callMethod, isMethod, lateBase } from './base-call.js';
import { ChildContext } from './child-context.js';
import { entityOf } from './declared.js';
import { development } from './development.js';
import { hooksComponentOf } from './hooks.js';
import { activeTable } from './match.js';
import type { Entity, EntityClass, Instance, Members, Stack } from './model.js';
import { renderInstance } from './render.js';
import { rootLayer } from './root-layer.js';
import { createStack } from './stack.js';
import { tableOf } from './table.js';

/** React acts on the mere presence of these, so they are absent while their modifier is inactive. */
const READ_WHEN_NEEDED = ['shouldComponentUpdate', 'componentDidCatch'];

function describeMember(entity: Entity, name: string, value: unknown): PropertyDescriptor {
  // The stack is read at the time of the call, so that a method bound in `willInit` follows later layers too.
  const read = (instance: Instance | undefined): unknown => {
    const stack = entity.stack as Stack;
    return (instance?.props && stack.modified.has(name) ? activeTable(stack, instance) : tableOf(stack, stack.start))
      .members[name];
  };

  if (isMethod(value) && !READ_WHEN_NEEDED.includes(name)) {
    function dispatch(this: Instance, ...args: unknown[]): unknown {
      const method = read(this);
      // React wants a snapshot even when the modifier that takes it is inactive.
      return method ? callMethod(this, method, args) : name === 'getSnapshotBeforeUpdate' ? null : undefined;
    }
    return { value: Object.assign(dispatch, value), writable: true };
  }
  return {
    get(this: Instance) {
      return read(this);
    },
    set(own: unknown) {
      Object.defineProperty(this, name, { value: own, writable: true, enumerable: true, configurable: true });
    },
  };
}

function publishStatics(Class: EntityClass, statics: Members, published: Members): void {
  for (const [name, value] of Object.entries(statics)) {
    // React warns about the last two. An unchanged static is left alone, because code may have assigned to it.
    if (value === published[name] || name === 'contextTypes' || name === 'childContextTypes') continue;
    // `inherit` marks the methods that use `__base`. React calls some statics with no `this`.
    Class[name] = isMethod(value) && '__base' in value ? (...args: unknown[]) => callMethod(Class, value, args) : value;
  }
  if (statics.contextTypes) Class.contextType ??= ChildContext;
}

/** Brings the classes of an entity and its heirs up to date with their layers. Never runs in a render. */
export function refresh(entity: Entity): void {
  const { Class } = entity;
  if (Class) {
    const published = entity.stack?.statics ?? {};
    const stack = (entity.stack = createStack(entity));
    entity.Hooks = hooksComponentOf(stack, entity.Hooks);
    const members: Members = Object.assign({}, rootLayer, ...stack.layers.map(({ fields }) => fields));
    for (const [name, value] of Object.entries(members)) {
      // React would take `getChildContext` for its own, removed, API.
      if (name === 'render' || name === 'getChildContext') continue;
      Object.defineProperty(Class.prototype, name, { ...describeMember(entity, name, value), configurable: true });
    }
    publishStatics(Class, stack.statics, published);
    Class.displayName = entity.name;
    development?.observer.onRefresh?.(entity);
  }
  entity.heirs.forEach(refresh);
}

function createClass(entity: Entity): EntityClass {
  const { block, elem } = entity;
  const fields = {
    // `inherit` makes a class call `__constructor` only if it has one from the start; `refresh` replaces it.
    __constructor: rootLayer.__constructor,
    block,
    elem,
    hooks: {},
    render(this: Instance) {
      return entity.Hooks
        ? jsx(entity.Hooks, { instance: this, props: this.props, state: this.state })
        : renderInstance(entity.stack as Stack, this);
    },
  };
  const Class = (entity.Class = inherit<EntityClass>(Component, fields));
  Class.__base = Class.prototype.__base = lateBase;
  refresh(entity);
  return Class;
}

/** The entity's class inside the wrappers of its levels. Each wrapper is applied once. */
export function componentOf(entity: Entity): object {
  let component: object = entity.Class ?? createClass(entity);
  entityOf.set(component, entity);
  entity.layers
    .flatMap(({ wrapper }) => wrapper ?? [])
    .forEach((wrapper, depth) => {
      entityOf.set((component = entity.wrapped[depth] ??= wrapper(component)), entity);
      development?.nameWrapper(entity.name, component);
    });
  // Code written for CommonJS reads `require('b:Button').default`.
  return Object.assign(component, { default: component });
}
