import {
  createContext,
  createElement,
  forwardRef,
  useContext,
  useEffect,
  useInsertionEffect,
  useState,
  version,
  type Context,
  type JSXElementConstructor,
  type ReactElement,
} from 'react';
import { contextIfRendering } from '../core/react-private.js';
import { installGlobal, nextRank, type Ambient } from './ambient.js';
import { nameOf, replacementsIn, type Replacement } from './injectable.js';
import { noteProvided } from './stats.js';
import { findIn, tableOf, type Table } from './replacement-table.js';
import { isTarget, targetsOf, type Self, type Targets } from './targets.js';
import type { DiProviderProps, Injectable, Target } from './signatures.js';

/** What one provider gives for one set of props. */
export interface Provided {
  /** All that it was made from. */
  readonly inputs: readonly unknown[];
  readonly outer: Provided | undefined;
  readonly table: Table;
  readonly targets: Targets | undefined;
  readonly global: Ambient | undefined;
  /** Set when other props are committed, so that handlers from earlier renders follow. */
  next?: Provided;
}

// The first provider makes it: transformed code also runs in server components, where React has no `createContext`.
let context: Context<Provided | undefined> | undefined;

export const currentProvided = (): Provided | undefined => context && contextIfRendering(context);

/** Before 19.2, React skips the cleanup of an insertion effect in a tree that Suspense has hidden. */
const skipsHiddenCleanup = (): boolean => /^(18|19\.[01])\./.test(version);

export function findProvided(closest: Provided | undefined, real: unknown, self: Self): Replacement | undefined {
  for (let provided = closest; provided; provided = provided.outer) {
    while (provided.next) provided = provided.next;
    const { table, targets, global } = provided;
    let found = findIn(table, real, self);
    if (found && targets && !isTarget(targets, self)) found = global && findIn(global.table, real, self);
    if (found) return found;
  }
  return undefined;
}

function useProvided({ use, target, global = false }: DiProviderProps, outer: Provided | undefined): Provided {
  const [memory] = useState<{ rank: number; committed?: Provided; active?: Provided }>(() => ({ rank: nextRank() }));
  const { rank, committed } = memory;
  const replacements = replacementsIn(use, 'The "use" prop of DiProvider');
  const inputs = [outer, global, ...replacements, ...[target].flat()];

  let provided = committed;
  if (provided?.inputs.length !== inputs.length || provided.inputs.some((input, index) => input !== inputs[index])) {
    const globals = replacements.filter((each) => global || each.global);
    provided = {
      inputs,
      outer,
      table: tableOf(replacements),
      targets: targetsOf(target),
      global: globals.length > 0 ? { table: tableOf(globals), rank } : undefined,
    };
    replacements.filter((each) => !committed?.inputs.includes(each)).forEach(noteProvided);
  }
  const current = provided;

  // Nothing is installed in a render, which may never commit. An insertion effect runs before the children's effects.
  const install = (): (() => void) | undefined => current.global && installGlobal(current.global);
  useInsertionEffect(() => {
    if (memory.committed && memory.committed !== current) memory.committed.next = current;
    memory.committed = current;
    return install();
  }, [current]);
  useEffect(() => {
    // Later versions also clean this effect up when an `Activity` only hides the tree.
    if (!skipsHiddenCleanup()) return undefined;
    memory.active = current;
    const uninstall = install();
    if (!uninstall) return undefined;
    return () => {
      memory.active = undefined;
      // Strict mode cleans up and starts again at once, and runs the children's effects in between.
      void Promise.resolve().then(() => memory.active === current || uninstall());
    };
  }, [current]);
  return current;
}

/**
 * Replaces values in everything rendered below it.
 *
 * @example
 * <DiProvider use={[injectable(useUser, () => ({ name: 'Guest' }))]}><Header /></DiProvider>
 */
export function DiProvider(props: DiProviderProps): ReactElement {
  context ??= createContext<Provided | undefined>(undefined);
  return createElement(context.Provider, { value: useProvided(props, useContext(context)) }, props.children);
}

/**
 * Wraps a component in a `DiProvider`. Refs pass through.
 *
 * @example
 * export const Story = withDi(Header, [injectable(useUser, () => ({ name: 'Guest' }))]);
 */
export function withDi<Component extends JSXElementConstructor<never>>(
  component: Component,
  use: readonly Injectable[],
  target?: Target | null,
): Component {
  // The wrapper hands on whatever it gets, and so takes the same props and ref.
  const Inner = component as JSXElementConstructor<object>;
  const Wrapper = forwardRef((props: object, ref) =>
    createElement(DiProvider, { use, target }, createElement(Inner, ref ? { ...props, ref } : props)),
  );
  Wrapper.displayName = nameOf(component) && `withDi(${nameOf(component)})`;
  return Wrapper as unknown as Component;
}
