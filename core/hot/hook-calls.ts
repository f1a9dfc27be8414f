// Which hooks a render calls. React has no public way to tell, so this listens where React DevTools does.
import { currentDispatcher, readContext, setDispatcher, type Dispatcher } from '../react-private.js';

type Listener = (name: string, args: unknown[], real: Dispatcher) => unknown;

export interface HookCall {
  readonly name: string;
  readonly result: unknown;
  readonly dependencies?: unknown[];
}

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
  const real = currentDispatcher();
  if (!real) return render();
  const spy = new Proxy(real, {
    // `use` may be called in any order, so it is left out.
    get: (_, name: string) =>
      /^use./.test(name) && real[name] ? (...args: unknown[]) => listener(name, args, real) : real[name],
  });
  setDispatcher(spy);
  try {
    return render();
  } finally {
    if (currentDispatcher() === spy) setDispatcher(real);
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
  if (!currentDispatcher()) return false;
  let count = 0;
  try {
    listen(render, (name, args, real) => {
      const call = calls[count];
      count++;
      if (call?.name !== name) throw new Error('Other hooks');
      return name === 'useContext' ? readContext(real, args[0]) : call.result;
    });
    return count === calls.length;
  } catch {
    // Whatever the cause, the old state does not suit the new code. A real fault shows in the real render.
    return false;
  }
}
