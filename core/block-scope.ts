// Tells `<Bem elem>` which block is around it, with as few providers as that takes.
import { cloneElement, createContext, isValidElement, useContext, type ElementType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Members } from './model.js';

export const BlockContext = createContext('');
export const BlockScope: ElementType = BlockContext.Provider;

/** An element supplies its block only when there is none around it. */
export function ElemScope(props: { value: string; children: ReactNode }): ReactNode {
  return useContext(BlockContext) ? props.children : jsx(BlockScope, props);
}

/** Text cannot read a context, and `<option>`, `<textarea>` and `<title>` take nothing else. */
function hasElements(children: unknown): boolean {
  return Array.isArray(children) ? children.some(hasElements) : typeof children === 'object' && children !== null;
}

const around = (children: unknown, Scope: ElementType, value: string): ReactNode =>
  // Whatever is not an element goes to React as it came.
  hasElements(children) ? jsx(Scope, { value, children }) : (children as ReactNode);

/**
 * Puts what an entity renders in its block's scope. The provider goes inside a DOM node, where text can do
 * without it. It goes around a component, which must get its children as they are.
 */
export function scoped(result: ReactNode, Scope: ElementType, block: string): ReactNode {
  if (!isValidElement<Members>(result) || typeof result.type !== 'string') return around(result, Scope, block);
  return cloneElement(result, { children: around(result.props.children, Scope, block) });
}

/** The same tree as `scoped(jsx(tag, props), …)`, without the copy. */
export function scopedNode(tag: ElementType, props: Members, Scope: ElementType, block: string): ReactNode {
  if (typeof tag !== 'string') return around(jsx(tag, props), Scope, block);
  props.children = around(props.children, Scope, block);
  return jsx(tag, props);
}
