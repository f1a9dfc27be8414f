// The fields and statics that the runtime treats in a way of their own.
import type { ReactNode } from 'react';
import type { Members, Mixed, Mixes } from '../model.js';

export const nothing = (): undefined => undefined;

/** Fields that may be given as a value instead of a function, with their defaults. */
export const VALUE_FIELDS = {
  tag: nothing,
  attrs: nothing,
  style: nothing,
  mods: nothing,
  addMix: nothing,
  replace: nothing,
  addBemClassName: (): boolean => true,
  mix: (props: Mixed): Mixes => props.mix,
  cls: (props: Members): unknown => props.cls,
  content: (props: Members): unknown => props.children,
  wrap: (_props: Members, _state: Members, node: ReactNode): ReactNode => node,
};

/** Statics that merge across layers, key by key. */
export const MERGED_STATICS = ['defaultProps', 'propTypes'];

/** Fields that are kept under another name. All names of a lifecycle method lead to one, and share a `__base` chain. */
export const RENAMED = new Map(
  Object.entries({
    shouldUpdate: 'shouldComponentUpdate',
    didMount: 'componentDidMount',
    didUpdate: 'componentDidUpdate',
    didCatch: 'componentDidCatch',
    willUnmount: 'componentWillUnmount',
    // React warns about these three unless they carry the prefix.
    willMount: 'UNSAFE_componentWillMount',
    willUpdate: 'UNSAFE_componentWillUpdate',
    willReceiveProps: 'UNSAFE_componentWillReceiveProps',
    componentWillMount: 'UNSAFE_componentWillMount',
    componentWillUpdate: 'UNSAFE_componentWillUpdate',
    componentWillReceiveProps: 'UNSAFE_componentWillReceiveProps',
    // The class has a `render` of its own, and React would take `getChildContext` for its own, removed, API.
    render: '__render',
    getChildContext: '__getChildContext',
  }),
);
