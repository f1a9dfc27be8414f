import {
  createElement,
  forwardRef,
  useMemo,
  type ComponentType,
  type FunctionComponent,
  type RefAttributes,
} from 'react';
import { registryContext, useRegistries, type Registries } from './context.js';
import { Registry } from './registry.js';

/** Wraps a component. The result takes the same props and the same ref. */
export interface WithRegistry {
  <Props, Instance>(Class: new (props: Props) => Instance): FunctionComponent<Props & RefAttributes<Instance>>;
  <Props>(Component: ComponentType<Props>): FunctionComponent<Props>;
}

function add(around: Registries, inner: Registry): Registries {
  const outer = Object.hasOwn(around, inner.id) && around[inner.id];
  const merged = !outer ? inner : inner.overridable ? inner.merge(outer) : outer.merge(inner);
  return { ...around, [inner.id]: merged };
}

/**
 * Provides registries to a component and all below it. Where ids meet, an outer registry wins over an inner one,
 * and an earlier argument over a later one, unless the weaker is not `overridable`.
 *
 * @example
 * const Experiment = withRegistry(new Registry({ id: 'Header' }).set('Logo', HolidayLogo))(App);
 */
export function withRegistry(...given: Pick<Registry, 'id' | 'overridable'>[]): WithRegistry {
  const wrong = given.findIndex((registry) => !(registry instanceof Registry));
  if (wrong >= 0) {
    const fault =
      'overridable' in Object(given[wrong])
        ? 'is a registry of @bem-react/di, or of a second copy of this package. Import all of them from one place'
        : 'is not a Registry. Write withRegistry(registry)(Component)';
    throw new Error(`bem-strata: argument ${wrong + 1} of withRegistry ${fault}.`);
  }
  // The context forgets a registry's type, and `useRegistry` gives it back.
  const registries = given as Registry[];

  function wrap(Component: ComponentType<RefAttributes<unknown>>): object {
    if (!Component) {
      throw new Error(
        `bem-strata: withRegistry(…) got ${String(Component)} in place of a component. Check its import.`,
      );
    }
    const Provider = forwardRef((props, ref) => {
      const around = useRegistries();
      const value = useMemo(() => registries.reduce(add, around), [around]);
      // In development React hides a `key` among the props, which `jsx` would warn about.
      const child = createElement(Component, ref ? { ...props, ref } : props);
      return createElement(registryContext.Provider, { value }, child);
    });
    const name = Component.displayName ?? Component.name ?? '';
    return Object.assign(Provider, { displayName: `withRegistry(${name})` });
  }
  // The props and the ref are passed on as they are, which is what the public type says.
  return wrap as WithRegistry;
}
