// React 19 removed `getChildContext` and `contextTypes`. Between declared entities they run on this context.
import { createContext, useContext, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';

export const ChildContext = createContext({});

export function ProvideChildContext({ value, children }: { value: object; children: ReactNode }): ReactNode {
  return jsx(ChildContext.Provider, { value: { ...useContext(ChildContext), ...value }, children });
}
