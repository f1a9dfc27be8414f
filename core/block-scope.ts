// Tells `<Bem elem>` which block is around it, with as few providers as that takes.
import { createContext, useContext, type ElementType, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Named } from './model.js';

export const BlockContext = createContext('');

/** An element supplies its block only when there is none around it. */
function ElemScope(props: { value: string; children: ReactNode }): ReactNode {
  return useContext(BlockContext) ? props.children : jsx(BlockContext.Provider, props);
}

/** Text cannot read a context, and `<option>`, `<textarea>` and `<title>` take nothing else. */
function hasElements(children: unknown): unknown {
  return Array.isArray(children) ? children.some(hasElements) : typeof children === 'object' && children;
}

/** Puts children in the scope of an entity's block. */
export function inScope({ block, elem }: Named, children: unknown): ReactNode {
  const Scope: ElementType = elem ? ElemScope : BlockContext.Provider;
  // Whatever is not an element goes to React as it came.
  return hasElements(children) ? jsx(Scope, { value: block, children }) : (children as ReactNode);
}
