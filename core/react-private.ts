// Every use of React's private fields. It is written against React 18 and 19.
import * as React from 'react';
import { isDevelopment } from './development.js';
import type { Members, Method } from './model.js';

/** React's table of hooks for the running render. */
export type Dispatcher = Record<string, Method>;

const internals: Record<string, Members | undefined> = Object(Object(React).default ?? React);
const ofReact19 = internals.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
/** The object, and its key, where React 19 or 18 keeps the dispatcher. Preact has none. */
const [holder, KEY]: [Members | undefined, string] = ofReact19
  ? [ofReact19, 'H']
  : [Object(internals.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED).ReactCurrentDispatcher, 'current'];

// React keeps nothing else under this key.
export const currentDispatcher = (): Dispatcher | undefined => holder?.[KEY] as Dispatcher | undefined;

export function setDispatcher(dispatcher: Dispatcher): void {
  if (holder) holder[KEY] = dispatcher;
}

/** Reads a context and subscribes the rendering component to it, without taking a place among its hooks. */
export const readContext = (dispatcher: Dispatcher, context: unknown): unknown => dispatcher.readContext?.(context);

/** Inside `useMemo`, a reducer or a state updater the read succeeds, but React's development build logs an error. */
function readQuietly(dispatcher: Dispatcher, context: unknown): unknown {
  const { error } = console;
  console.error = () => {};
  try {
    return readContext(dispatcher, context);
  } finally {
    console.error = error;
  }
}

/** `useContext` for any function at any time, and a context that defaults to `undefined`, as it is outside a render. */
export function contextIfRendering<Value>(context: React.Context<Value | undefined>): Value | undefined {
  // There is a slot for each kind of renderer. A value may be left over from a render that paused or threw.
  const slots: Members = context as object as Members; // React's types leave the slots out.
  if ((slots._currentValue ?? slots._currentValue2) === undefined) return undefined;
  const dispatcher = currentDispatcher();
  if (!dispatcher) return undefined;

  const read = isDevelopment && process.env.NODE_ENV !== 'production' ? readQuietly : readContext;
  try {
    // It is the value of this very context.
    return read(dispatcher, context) as Value | undefined;
  } catch {
    // This is how React says that nothing is rendering.
    return undefined;
  }
}

interface Fiber {
  readonly type: unknown;
  readonly return: Fiber | null;
}

/** The components around a mounted or mounting instance, nearest first. On a server there are none to see. */
export function typesAbove(instance: object): unknown[] {
  const types: unknown[] = [];
  const own: Fiber | undefined = Object(instance)._reactInternals;
  for (let fiber = own?.return; fiber; fiber = fiber.return) types.push(fiber.type);
  return types;
}
