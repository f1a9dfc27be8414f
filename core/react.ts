// What the runtime takes from React. A bundle that leaves React external then imports each of the two once.
export {
  cloneElement,
  Component,
  createContext,
  createElement,
  forwardRef,
  useContext,
  useInsertionEffect,
} from 'react';
export { jsx } from 'react/jsx-runtime';
