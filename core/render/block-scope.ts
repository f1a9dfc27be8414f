// Tells `<Bem elem>` which block is around it, with as few providers as that takes.
import type { ReactNode } from 'react';
import type { Named } from '../model.js';
import { createContext, jsx, useContext } from '../react.js';

export const BlockContext = createContext('');

/** An element supplies its block only when there is none around it. */
const ElemScope = (props: { value: string; children: ReactNode }): ReactNode =>
  useContext(BlockContext) ? props.children : jsx(BlockContext.Provider, props);

/** Text cannot read a context, and `<option>`, `<textarea>` and `<title>` take nothing else. */
const hasElements = (children: unknown): boolean =>
  Array.isArray(children) ? children.some(hasElements) : typeof children === 'object' && children !== null;

/** Puts children in the scope of an entity's block. */
export function inScope({ block, elem }: Named, children: unknown): ReactNode {
  // Whatever is not an element goes to React as it came.
  if (!hasElements(children)) return children as ReactNode;
  return jsx(elem ? ElemScope : BlockContext.Provider, { value: block, children });
}
