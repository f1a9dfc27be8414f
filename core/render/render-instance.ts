import type { ReactElement, ReactNode } from 'react';
import { isDevelopment } from '../development.js';
import { warnOfPlainProvider } from '../diagnostics/plain-provider.js';
import { inScope } from './block-scope.js';
import { ProvideChildContext } from './child-context.js';
import { activeTable } from './match.js';
import type { Instance, Members, Named, Stack } from '../model.js';
import { cloneElement, jsx } from '../react.js';

/** The scope goes where `createNode` puts it, so that a `wrap` that keeps the node also keeps the tree. */
function scopeReshaped(entity: Named, node: ReactNode): ReactNode {
  // Of all that can be rendered, only an element has a type.
  const element = node as ReactElement<Members> | undefined;
  if (typeof element?.type !== 'string') return inScope(entity, node);
  return cloneElement(element, { children: inScope(entity, element.props.children) });
}

/** Matches the modifiers once, and renders the instance with their table. */
export function renderInstance(stack: Stack, instance: Instance): ReactNode {
  if (isDevelopment && process.env.NODE_ENV !== 'production') warnOfPlainProvider(stack, instance);
  const { __base } = instance;
  try {
    const table = activeTable(stack, instance);
    instance.__table = table;
    const { members, reshapes, entity } = table;
    const node = members.__render.call(instance);
    const children = reshapes ? scopeReshaped(entity, node) : node;
    // Decided for the whole stack, so that toggling a modifier never changes the tree.
    return stack.members.__getChildContext
      ? jsx(ProvideChildContext, { value: members.__getChildContext.call(instance), children })
      : children;
  } finally {
    instance.__base = __base;
    instance.__table = undefined;
  }
}
