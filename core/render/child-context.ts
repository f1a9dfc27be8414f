// React 19 removed `getChildContext` and `contextTypes`. Between declared entities they run on this context.
import type { ReactNode } from 'react';
import { createContext, jsx, useContext } from '../react.js';

export const ChildContext = createContext({});

export const ProvideChildContext = ({ value, children }: { value: object; children: ReactNode }): ReactNode =>
  jsx(ChildContext.Provider, { value: { ...useContext(ChildContext), ...value }, children });
