// A function component whose code can be replaced while it is mounted. Its state stays if it calls the same hooks.
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { callsSameHooks, recordHooks, type HookCall } from './hook-calls.js';
import { noteThrow } from './crash.js';

export type Render = (props: object, ref?: unknown) => ReactNode;

export interface Shell {
  readonly Component: Render;
  /** Mounted copies follow at their next render, which `renderShells` starts. */
  replace(render: Render): void;
}

/** What one mounted copy knows of its last render. */
interface Memory {
  version: number;
  key: number;
  calls: readonly HookCall[];
}

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const renderShells = (): void => listeners.forEach((listener) => listener());

export function createShell(entity: string, first: Render): Shell {
  let current = { render: first, version: 0 };
  const getCurrent = (): typeof current => current;

  function Inner({ render, version, memory }: { render: () => ReactNode; version: number; memory: Memory }): ReactNode {
    const [node, calls] = noteThrow(() => recordHooks(render, version, memory.calls));
    memory.calls = calls;
    return node;
  }
  Inner.displayName = `${entity}.hot`;

  const Component: Render = (props, ref) => {
    const { render: latest, version } = useSyncExternalStore(subscribe, getCurrent, getCurrent);
    const [memory] = useState<Memory>({ version, key: 0, calls: [] });
    const render = (): ReactNode => latest(props, ref);
    if (memory.version !== version && !callsSameHooks(render, memory.calls)) memory.key++;
    memory.version = version;
    return jsx(Inner, { render, version, memory }, memory.key);
  };

  return {
    Component: Object.defineProperty(Component, 'name', { value: first.name }),
    replace(render) {
      current = { render, version: current.version + 1 };
    },
  };
}
