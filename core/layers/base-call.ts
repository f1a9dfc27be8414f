// `inherit` sets `this.__base` around a method. This file covers the cases that it leaves out.
import type { Method } from '../model.js';

interface Caller {
  __base: Method;
}

/** A function that is called, unlike a class, which a field or a static may hold as a value. */
export function isMethod(value: unknown): value is Method {
  if (typeof value !== 'function') return false;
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

/** An async function, a generator, `__base` that is kept and not called, or code that runs after a throw. */
const OUTLIVES_CALL = /^async|^[^(]*\*|__base(?![.(])|catch|finally/;
/** `this` as a value, and not before a member's name. */
const PASSES_THIS = /\bthis\b(?!\.)/;

/**
 * `inherit` serves plain functions whose text holds `.__base`. That is enough for the usual `this.__base(…)`,
 * which therefore costs nothing extra. A method gets a shim when it is async, keeps `__base` for later, goes on
 * after a throw, or passes `this` to code that we cannot see, as transpiled async methods and decorators do.
 */
export function withBase(value: unknown): unknown {
  if (!isMethod(value)) return value;
  const text = String(value);
  const needsShim = text.includes('.__base') ? OUTLIVES_CALL.test(text) : PASSES_THIS.test(text);
  if (!needsShim) return value;

  return Object.assign(function (this: Caller, ...args: unknown[]): unknown {
    const below = this.__base;
    this.__base = (...args) => callMethod(below, args, this);
    return value.apply(this, args);
  }, value);
}
