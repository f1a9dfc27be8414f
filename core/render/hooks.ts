// A class cannot call hooks, so an entity that has them renders through one function component inside its class.
import type { ReactNode } from 'react';
import type { HooksComponent, HooksProps, Stack } from '../model.js';
import { renderInstance } from './render-instance.js';

function renderWithHooks(stack: Stack, rendered: HooksProps): ReactNode {
  const { instance } = rendered;
  const { props, state, hooks, __base } = instance;
  // A hook may start a render while the instance holds the props of a transition that is not on the page yet.
  instance.props = rendered.props;
  instance.state = rendered.state;
  instance.hooks = {};
  // Every layer's hooks run anyway, so there is no layer below to call.
  instance.__base = () => {};
  try {
    for (const { useHooks, condition } of stack.layers) {
      if (!useHooks) continue;
      const active = !condition || condition.test.call(instance, rendered.props, rendered.state);
      Object.assign(instance.hooks, useHooks.call(instance, rendered.props, rendered.state, active));
    }
    return renderInstance(stack, instance);
  } catch (thrown) {
    // When a hook suspends, the handlers on the page go on reading the last complete values.
    instance.hooks = hooks;
    throw thrown;
  } finally {
    instance.props = props;
    instance.state = state;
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
