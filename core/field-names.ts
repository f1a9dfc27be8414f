/** Fields that may be given as a value instead of a function. */
export const VALUE_FIELDS = 'tag attrs style mods mix addMix cls content replace wrap addBemClassName'.split(' ');

/** Statics that merge across layers, key by key. */
export const MERGED_STATICS = ['defaultProps', 'propTypes'];

/** Fields that are kept under another name. All names of a lifecycle method lead to one, and share a `__base` chain. */
export const RENAMED = new Map([
  ['shouldUpdate', 'shouldComponentUpdate'],
  ['didMount', 'componentDidMount'],
  ['didUpdate', 'componentDidUpdate'],
  ['didCatch', 'componentDidCatch'],
  ['willUnmount', 'componentWillUnmount'],
  // React warns about these three unless they carry the prefix.
  ['willMount', 'UNSAFE_componentWillMount'],
  ['willUpdate', 'UNSAFE_componentWillUpdate'],
  ['willReceiveProps', 'UNSAFE_componentWillReceiveProps'],
  ['componentWillMount', 'UNSAFE_componentWillMount'],
  ['componentWillUpdate', 'UNSAFE_componentWillUpdate'],
  ['componentWillReceiveProps', 'UNSAFE_componentWillReceiveProps'],
  // The class has a `render` of its own, and React would take `getChildContext` for its own, removed, API.
  ['render', '__render'],
  ['getChildContext', '__getChildContext'],
]);
