// `inherit` sets `this.__base` around a method. This file covers the cases that it leaves out.
import inherit from 'inherit';
import { isDevelopment } from '../development.js';
import type { Members, Method } from '../model.js';

interface Caller {
  __base: Method;
}

/** React's own convention: a name with a capital is that of a component. */
export const isComponentName = (name: string): boolean => /^[A-Z]/.test(name);

/** What a component has no use for: `__base`, or a call that starts with its `this`, as in a decorator or a helper. */
const ACTS_AS_METHOD = /__base|\S\(this[,)]/;

/** A function that is called, unlike a class or a component, which a field or a static may hold as a value. */
export function isMethod(value: unknown, name: string): value is Method {
  if (typeof value !== 'function' || (isComponentName(name) && !ACTS_AS_METHOD.test(String(value)))) return false;
  // A class's prototype is read-only. One compiled to a function has more on it than `constructor`.
  const { writable = true, value: prototype = {} } = Object.getOwnPropertyDescriptor(value, 'prototype') ?? {};
  return writable && !prototype.render && Object.getOwnPropertyNames(prototype).length <= 1;
}

/** Calls a method and puts `this.__base` back, which `inherit` does not do after a throw. */
export function callMethod(method: unknown, args: unknown[], self?: object): unknown {
  // A method handed over without its instance is called on nothing, or on frozen props. It gets a stand-in.
  const caller = (Object.isExtensible(self) ? self : { ...self }) as Caller;
  const outer = caller.__base;
  try {
    return (method as Method).apply(caller, args);
  } finally {
    caller.__base = outer;
  }
}

/** Puts a member above the one of the same name, which a method then calls as `this.__base`. */
export function addMember(members: Members, name: string, value: unknown): void {
  if (!isMethod(value, name)) {
    members[name] = value;
    return;
  }
  // `inherit` marks the methods that change `this.__base`, and the lowest `__render` runs such methods. A throw would
  // leave their `__base` to whoever catches it. The other methods are called directly.
  const below = members[name] as (Method & Partial<Caller>) | undefined;
  if (below && (below.__base || name === '__render')) {
    members[name] = function (this: Caller, ...args: unknown[]): unknown {
      const outer = this.__base;
      try {
        return below.apply(this, args);
      } finally {
        this.__base = outer;
      }
    };
  }
  inherit.self({ prototype: members }, { [name]: value });
}

/** An async function, a generator, or `__base` that is kept and not called. */
const OUTLIVES_CALL = /^async|^[^(]*\*|__base(?![.(])/;
/** `this` as a value: not before a member's name, nor before a word or a quote, where it can only be prose. */
const PASSES_THIS = /\bthis\b(?![.'"]| \w)/;
/** Where the development form of JSX hands `this` to React: after the place in the source, or as `__self`. */
const THIS_IN_JSX = /(columnNumber"?: ?\d+\s*}|(true|false), (void 0|undefined)),\s*this\s*\)|__self: this/g;

/**
 * `inherit` serves plain functions whose text holds `.__base`. That is enough for the usual `this.__base(…)`,
 * which therefore costs nothing extra. A method gets a shim when it is async, keeps `__base` for later, or
 * passes `this` to code that we cannot see, as transpiled async methods and decorators do.
 */
export function withBase(value: unknown, name: string): unknown {
  if (!isMethod(value, name)) return value;
  let text = String(value);
  if (isDevelopment && process.env.NODE_ENV !== 'production') text = text.replace(THIS_IN_JSX, '');
  const needsShim = text.includes('.__base') ? OUTLIVES_CALL.test(text) : PASSES_THIS.test(text);
  if (!needsShim) return value;

  return Object.assign(function (this: Caller, ...args: unknown[]): unknown {
    const below = this.__base;
    this.__base = (...args) => callMethod(below, args, this);
    return value.apply(this, args);
  }, value);
}
