import type { ElementType, ReactNode } from 'react';
import { inScope } from './block-scope.js';
import { addClasses } from './class-name.js';
import type { ClassList, Members, Named } from '../model.js';
import { createElement, jsx } from '../react.js';

const BEM_PROPS = new Set(['block', 'elem', 'mods', 'elemMods', 'mix', 'cls', 'tag', 'attrs', 'addBemClassName']);

/** Copies props for the node, leaving out those that describe the entity. */
export function addNodeProps(node: Members, props: Members): Members {
  for (const name in props) if (!BEM_PROPS.has(name)) node[name] = props[name];
  return node;
}

/**
 * A node's props, begun as a copy of `attrs`. In Node 20, each `{ ...this.__base(), title }` has a shape of its own, which
 * makes a loop over its keys ten times slower than over a copy's.
 */
export function nodeFrom(attrs: Members | undefined): Members {
  const node: Members = {};
  if (!attrs) return node;
  for (const name in Object.assign(node, attrs)) if (BEM_PROPS.has(name)) delete node[name];
  return node;
}

/** The node's `className`, or nothing if it has no classes. */
export const classNameOf = (bem: ClassList, cls: unknown, own: unknown, given: unknown): string | undefined =>
  addClasses(addClasses(addClasses(bem, cls), own), given).value || undefined;

/**
 * The node as a React element, in the scope of `entity` if there is one. The scope goes inside a DOM node, where text
 * can do without it. It goes around a component, which must get its children as they are.
 */
export function createNode(tag: unknown, node: Members, entity?: Named): ReactNode {
  // React reports a tag that it cannot render.
  const type = (tag || 'div') as ElementType;
  const isDom = typeof type === 'string';
  if (entity && isDom) node.children = inScope(entity, node.children);
  // `jsx` is faster, but warns about a key among the props.
  const element = 'key' in node ? createElement(type, node) : jsx(type, node);
  return entity && !isDom ? inScope(entity, element) : element;
}
