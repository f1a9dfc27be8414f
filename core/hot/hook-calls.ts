// Which hooks a render calls. React has no public way to tell, so this listens where React DevTools does.
import * as React from 'react';
import type { Members, Method } from '../model.js';

type Dispatcher = Record<string, Method>;
type Listener = (name: string, args: unknown[], real: Dispatcher) => unknown;

export interface HookCall {
  readonly name: string;
  readonly result: unknown;
  readonly dependencies?: unknown[];
}

const internals: Record<string, Members | undefined> = Object(Object(React).default ?? React);
const ofReact19 = internals.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
/** The object, and its key, where React 19 or 18 keeps the hooks of the running render. Preact has none. */
const [holder, KEY]: [Members | undefined, string] = ofReact19
  ? [ofReact19, 'H']
  : [Object(internals.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED).ReactCurrentDispatcher, 'current'];

/** Hooks whose last argument lists dependencies, with its position. */
const DEPENDENCIES_AT: Record<string, number | undefined> = {
  useEffect: 1,
  useLayoutEffect: 1,
  useInsertionEffect: 1,
  useMemo: 1,
  useCallback: 1,
  useImperativeHandle: 2,
};

function listen<Result>(render: () => Result, listener: Listener): Result {
  // While a component renders, this is React's table of hooks.
  const real = holder?.[KEY] as Dispatcher | undefined;
  if (!holder || !real) return render();
  const spy = (holder[KEY] = new Proxy(real, {
    // `use` may be called in any order, so it is left out.
    get: (_, name: string) =>
      /^use./.test(name) && real[name] ? (...args: unknown[]) => listener(name, args, real) : real[name],
  }));
  try {
    return render();
  } finally {
    if (holder[KEY] === spy) holder[KEY] = real;
  }
}

const isSameList = (a: readonly unknown[], b: readonly unknown[] | undefined): boolean =>
  a.length === b?.length && a.every((item, index) => Object.is(item, b[index]));

/** Renders, and gives the hooks called. Effects and memos run again for a new `version`, whatever they depend on. */
export function recordHooks<Result>(
  render: () => Result,
  version: number,
  earlier: readonly HookCall[],
): [Result, HookCall[]] {
  const calls: HookCall[] = [];
  const rendered = listen(render, (name, args, real) => {
    const at = DEPENDENCIES_AT[name] ?? -1;
    const listed = args[at];
    let dependencies: unknown[] | undefined;
    if (Array.isArray(listed)) {
      // React gets the list as one item, because it does not let a list change its length, and an edit may.
      const last = earlier[calls.length]?.dependencies;
      dependencies = isSameList([version, ...listed], last) ? last : [version, ...listed];
      args[at] = [dependencies];
    }
    const result = real[name]?.(...args);
    calls.push({ name, result, dependencies });
    return result;
  });
  return [rendered, calls];
}

/** Whether `render` calls the hooks that were noted. It gets their last results, so React learns nothing of the trial. */
export function callsSameHooks(render: () => unknown, calls: readonly HookCall[]): boolean {
  if (!holder) return false;
  let count = 0;
  try {
    listen(render, (name, args, real) => {
      const call = calls[count++];
      if (call?.name !== name) throw new Error('Other hooks');
      return name === 'useContext' ? real.readContext?.(...args) : call.result;
    });
    return count === calls.length;
  } catch {
    // Whatever the cause, the old state does not suit the new code. A real fault shows in the real render.
    return false;
  }
}
