// Which of the caller's props reach the node, and how they meet those from `attrs`.
import imported from '@emotion/is-prop-valid';
import type { Entity, Members, Stack } from '../model.js';

// A bundler that takes the package's CommonJS file, as esbuild does for a server, gives its whole `exports`.
const isPropValid: (name: string) => boolean = Object(imported).default ?? imported;

/** The node has these already, as the fields have made them. */
const CONSUMED = ['children', 'className', 'cls', 'mix'];
const HANDLER = /^on[A-Z]/;

const heldBack = new WeakMap<Stack, ReadonlySet<unknown>>();

function heldBackBy(stack: Stack): ReadonlySet<unknown> {
  let names = heldBack.get(stack);
  if (!names) {
    names = new Set([...CONSUMED, ...stack.layers.flatMap(({ statics }) => statics.ownProps ?? [])]);
    heldBack.set(stack, names);
  }
  return names;
}

function mergeProp(name: string, own: unknown, given: unknown): unknown {
  if (!own || own === given) return given;
  if (name === 'style' && typeof own === 'object' && typeof given !== 'function') return { ...own, ...Object(given) };
  if (typeof own !== 'function' || !HANDLER.test(name)) return given;
  if (typeof given !== 'function') return own;
  return (...args: unknown[]): unknown => {
    const result = given(...args);
    const ownResult = own(...args);
    return result ?? ownResult;
  };
}

/** Puts the caller's props on a node that the entity's fields have filled. */
export function addCallerProps(node: Members, tag: unknown, props: Members, entity: Entity): void {
  // An entity that renders has a stack.
  const held = heldBackBy(entity.stack as Stack);
  const isDom = !tag || typeof tag === 'string';
  for (const name in props) {
    const given = props[name];
    if (given === undefined || held.has(name) || (isDom && !isPropValid(name))) continue;
    node[name] = mergeProp(name, node[name], given);
  }
}
