// The names under which React's messages and tools show an entity.
import type { Entity } from '../model.js';

interface Named {
  name?: string;
  displayName?: string;
  /** What `memo` holds, and what `forwardRef` does. */
  type?: Named;
  render?: Named;
}

const chainOf = (component: Named | undefined): Named[] =>
  component ? [component, ...chainOf(component.type ?? component.render)] : [];

/** Names what a wrapper gave after the entity, as React DevTools expects it: `Button`, or `WithTheme(Button)`. */
export function nameWrapper(entity: string, component: Named): void {
  const chain = chainOf(component);
  if (!Object.isExtensible(component) || chain.some(({ displayName }) => displayName)) return;
  const own = chain.at(-1)?.name;
  component.displayName = own ? `${own}(${entity})` : entity;
}

/** A component stack is read from the engine's own, which knows a function's `name` and not its `displayName`. */
export function nameFunctions({ name, Class, Hooks }: Entity): void {
  Object.defineProperty(Class, 'name', { value: name });
  if (!Hooks) return;
  Hooks.displayName = `${name}.useHooks`;
  Object.defineProperty(Hooks, 'name', { value: Hooks.displayName });
}
