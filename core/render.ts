import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { BlockScope, ElemScope, scoped } from './block-scope.js';
import { ProvideChildContext } from './child-context.js';
import { activeTable } from './match.js';
import type { Instance, Method, Stack } from './model.js';

/** Matches the modifiers once, and renders the instance with their table. */
export function renderInstance(stack: Stack, instance: Instance): ReactNode {
  const { __base: outerBase, __table: outerTable } = instance;
  const { members, reshapes } = (instance.__table = activeTable(stack, instance));
  try {
    const { block, elem } = stack.entity;
    const result = members.render.call(instance);
    const children = reshapes ? scoped(result, elem ? ElemScope : BlockScope, block) : result;
    // Decided for the whole stack, so that toggling a modifier never changes the tree.
    return stack.providesContext
      ? jsx(ProvideChildContext, { value: (members.getChildContext as Method).call(instance), children })
      : children;
  } finally {
    instance.__base = outerBase;
    instance.__table = outerTable;
  }
}
