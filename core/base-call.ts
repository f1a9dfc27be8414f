// `inherit` sets `this.__base` around a method. This file covers the cases that it leaves out.
import { fail } from './fail.js';
import type { Members, Method } from './model.js';

interface Caller {
  __base: Method;
  __self?: Members;
  displayName?: string;
}

/** A function that is called, unlike a class, which a field or a static may hold as a value. */
export function isMethod(value: unknown): value is Method {
  return typeof value === 'function' && !value.prototype?.render && !/^class\b/.test(String(value));
}

/** What `this.__base` holds while no method is running. */
export function lateBase(this: unknown): never {
  // `this` is an instance or, in a static, the class.
  const caller = this as Caller | undefined;
  return fail((caller?.__self ?? caller)?.displayName, 'this.__base() was called too late');
}

/** Calls a method and puts `this.__base` back, which `inherit` does not do after a throw. */
export function callMethod(self: unknown, method: unknown, args: unknown[]): unknown {
  // A method handed over without its instance, as in `onClick: this.onClick`, still needs a place for `__base`.
  const caller = (self ?? {}) as Caller;
  const outer = caller.__base;
  try {
    return (method as Method).apply(caller, args);
  } finally {
    caller.__base = outer;
  }
}

/**
 * `inherit` serves plain functions whose text holds `.__base`. That is enough for the usual `this.__base(…)`,
 * which therefore costs nothing extra. A method gets a shim when it is async, keeps `__base` for later, goes on
 * after a throw, or passes `this` to code that we cannot see, as transpiled async methods and decorators do.
 */
export function withBase(method: Method): Method {
  const text = String(method);
  const needsShim = text.includes('.__base')
    ? method.constructor !== Function || /__base(?![.(])|catch|finally/.test(text)
    : /\bthis\b(?!\.)/.test(text);

  function shim(this: unknown, ...args: unknown[]): unknown {
    const caller = this as Caller;
    const below = caller.__base;
    caller.__base = (...baseArgs) => callMethod(caller, below, baseArgs);
    return method.apply(caller, args);
  }
  return needsShim ? Object.assign(shim, method) : method;
}
