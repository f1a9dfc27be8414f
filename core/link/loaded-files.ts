// Reading what a host gives for a loaded file.
import type { Members } from '../model.js';

export const isComponent = (value: unknown): value is object =>
  typeof value === 'function' || '$$typeof' in Object(value);

/** Whether this is the namespace of an ES module, or the exports of one that was compiled to CommonJS. */
const isNamespace = (value: unknown): value is Members =>
  Boolean(Object(value).__esModule) || Object(value)[Symbol.toStringTag] === 'Module';

/** A binding of a module that has not run yet throws. */
export function read(namespace: Members, name: string): unknown {
  try {
    return namespace[name];
  } catch {
    return undefined;
  }
}

/** For a CommonJS file, a host may give its exports as they are, or as the default export even if it was compiled. */
export function defaultOf(namespace: Members): unknown {
  if (!('default' in Object(namespace)) && !isNamespace(namespace)) return namespace;
  const value = read(namespace, 'default');
  return Object(value).__esModule && !isComponent(value) ? Object(value).default : value;
}

/** The `module.exports` of a CommonJS file that was not compiled from an ES module. */
export const exportsOf = (namespace: Members): unknown =>
  'default' in Object(namespace) ? namespace.default : namespace;

/** A generator's result as a module. As under a CommonJS transform, anything but a namespace is the default export. */
export function asModule(value: unknown): Members {
  return isNamespace(value) ? value : { default: value };
}
