import type { Members } from '../model.js';
import { isComponent, read } from './loaded-files.js';
import { declarations } from './value.js';

/**
 * What `require()` of a BEM import gives. Written by hand, it wants the component. Compiled from an `import`, it
 * wants `default` and the named exports. So a component is given itself, and carries the others.
 */
export function required(exports: Members): unknown {
  const value = read(exports, 'default');
  if (value === undefined) return exports;
  const lacking = Object.keys(exports).filter(
    (name) => name !== 'default' && Object(value)[name] !== read(exports, name),
  );
  if (!isComponent(value)) return lacking.length > 0 ? exports : value;
  // A static keeps its place, but nothing depends on the name that every function has.
  const isTaken = (name: string): boolean => name !== 'name' && name in value;
  if (!Object.isExtensible(value) || (!declarations.has(value) && lacking.some(isTaken))) return exports;

  for (const name of ['default', ...lacking]) {
    if (isTaken(name)) continue;
    Object.defineProperty(value, name, {
      get: () => (name === 'default' ? value : exports[name]),
      // A later layer may bring a static of the same name.
      set: (own) => Object.defineProperty(value, name, { value: own, writable: true }),
      enumerable: name !== 'default',
      configurable: true,
    });
  }
  return value;
}
