import { createContext, useContext, type ReactNode } from 'react';
import type { Registry } from './registry.js';

export type Registries = Readonly<Record<string, Registry>>;

/** The context behind `useRegistries`, for a class's `contextType`. */
export const registryContext = createContext<Registries>({});

/**
 * The registries around a component, by id, each merged with the others of its id.
 *
 * @example
 * const hasHeader = 'Header' in useRegistries();
 */
export const useRegistries = (): Registries => useContext(registryContext);

/**
 * The entries of a registry around the component. Pass the registry itself to get its type.
 *
 * @example
 * const { Logo } = useRegistry(parts);
 */
export function useRegistry<Entries extends object = Record<string, unknown>>(
  registry: string | Registry<Entries>,
): Entries {
  const registries = useRegistries();
  const id = typeof registry === 'string' ? registry : registry?.id;
  const found = Object.hasOwn(registries, id) && registries[id];
  if (!found) {
    const known = Object.keys(registries).join(', ') || 'none';
    throw new Error(
      `bem-strata: there is no registry "${id}" around this component. Those around it: ${known}. ` +
        'Wrap the component, or one above it, in withRegistry(registry).',
    );
  }
  return found.snapshot<Entries>();
}

/**
 * `useRegistry` as a component.
 *
 * @example
 * <RegistryConsumer id="Header">{({ Logo }: Parts) => <Logo />}</RegistryConsumer>
 */
export function RegistryConsumer<Entries extends object = Record<string, unknown>>(props: {
  id: string | Registry<Entries>;
  children: (entries: Entries) => ReactNode;
}): ReactNode {
  return props.children(useRegistry(props.id));
}
