import type { ReactElement, ReactNode } from 'react';
import { inScope } from './block-scope.js';
import { ProvideChildContext } from './child-context.js';
import { activeTable } from './match.js';
import type { Instance, Members, Stack } from '../model.js';
import { cloneElement, jsx } from '../react.js';

/** Matches the modifiers once, and renders the instance with their table. */
export function renderInstance(stack: Stack, instance: Instance): ReactNode {
  const { __base } = instance;
  try {
    const { members, reshapes, entity } = (instance.__table = activeTable(stack, instance));
    // Of all that can be rendered, only an element has a type.
    let children = members.__render.call(instance) as ReactElement<Members> | undefined;
    // The scope goes where `createNode` puts it, so that a `wrap` that keeps the node also keeps the tree.
    if (reshapes) {
      children = (
        typeof children?.type === 'string'
          ? cloneElement(children, { children: inScope(entity, children.props.children) })
          : inScope(entity, children)
      ) as typeof children;
    }
    // Decided for the whole stack, so that toggling a modifier never changes the tree.
    return stack.members.__getChildContext
      ? jsx(ProvideChildContext, { value: members.__getChildContext.call(instance), children })
      : children;
  } finally {
    instance.__base = __base;
    instance.__table = undefined;
  }
}
