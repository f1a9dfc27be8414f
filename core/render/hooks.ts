// A class cannot call hooks, so an entity that has them renders through one function component inside its class.
import type { ReactNode } from 'react';
import type { HooksComponent, HooksProps, Instance, Members, Stack } from '../model.js';
import { nothing } from '../layers/fields.js';
import { createContext, jsx, useInsertionEffect } from '../react.js';
import { contextIfRendering, currentDispatcher } from '../react-private.js';
import { renderInstance } from './render-instance.js';
import { rootLayer } from './root-layer.js';

/**
 * `this.hooks`. React may throw a render away, and DevTools runs one with stub hooks, so a render's values reach the
 * instance only when it commits. Until then a context takes them to the render props that its children call.
 */
export const hooksProperty: PropertyDescriptor = {
  get(this: Instance): Members {
    return (this.__hooksContext && contextIfRendering(this.__hooksContext)) ?? this.__hooks ?? rootLayer.hooks;
  },
  set(this: Instance, hooks: Members): void {
    this.__hooks = hooks;
  },
};

function renderWithHooks(stack: Stack, rendered: HooksProps): ReactNode {
  const { instance } = rendered;
  const { props, state, __base } = instance;
  let outside = instance.__hooks;
  const hooks: Members = {};
  // This kind of effect runs before any ref or layout effect, a child's included, and also in a hidden tree.
  useInsertionEffect(() => {
    instance.__hooks = hooks;
    instance.__hasCommitted = true;
  });
  instance.__hooksContext ??= createContext<Members | undefined>(undefined);

  // A hook may start a render while the instance holds the props of a transition that is not on the page yet.
  instance.props = rendered.props;
  instance.state = rendered.state;
  instance.__hooks = hooks;
  // Every layer's hooks run anyway, so there is no layer below to call.
  instance.__base = nothing;
  try {
    for (const { useHooks, condition } of stack.layers) {
      if (!useHooks) continue;
      const active = !condition || condition.test.call(instance, rendered.props, rendered.state);
      Object.assign(hooks, useHooks.call(instance, rendered.props, rendered.state, active));
    }
    const children = renderInstance(stack, instance);
    // A server never commits. Preact, which has no dispatcher to read the context with, commits every render.
    if (!instance.__hasCommitted || !currentDispatcher()) outside = hooks;
    return jsx(instance.__hooksContext.Provider, { value: hooks, children });
  } finally {
    instance.props = props;
    instance.state = state;
    instance.__hooks = outside;
    instance.__base = __base;
  }
}

/**
 * The inner component for a stack, or nothing if no layer has hooks. The previous one is kept while the same hooks
 * run in the same order. A new one makes React remount, which is how a late layer keeps the rules of hooks.
 */
export function hooksComponentOf(stack: Stack, previous: HooksComponent | undefined): HooksComponent | undefined {
  const key = stack.layers.flatMap(({ useHooks, id }) => (useHooks ? id : [])).join();
  if (!key) return undefined;
  if (previous?.key === key) return Object.assign(previous, { stack });
  const Hooks: HooksComponent = Object.assign((props: HooksProps) => renderWithHooks(Hooks.stack, props), {
    stack,
    key,
  });
  return Hooks;
}
