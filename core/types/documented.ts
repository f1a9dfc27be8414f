// The names that an editor offers, each with its documentation. Their types depend on the call.

export interface FieldNames {
  /** The node's tag or component; `div` by default. Write a function component as `() => Link`. */
  tag?: unknown;
  /** The node's props, `ref` and `key` included. */
  attrs?: unknown;
  /** The node's style, merged over `attrs.style`. */
  style?: unknown;
  /** Modifier classes: `true` gives `B_m`, and a string or a number gives `B_m_v`. */
  mods?: unknown;
  /** Other entities on the same node; the `mix` prop by default. */
  mix?: unknown;
  /** More entities on the same node, leaving `mix` to the caller. */
  addMix?: unknown;
  /** Plain classes; the `cls` prop by default. */
  cls?: unknown;
  /** The node's children; the `children` prop by default. */
  content?: unknown;
  /** A truthy result is rendered in the node's place. */
  replace?: unknown;
  /** Gets the node as a third argument, and returns what is rendered. */
  wrap?: unknown;
  /** `false` leaves out the classes of the entity, its modifiers and its mixes. */
  addBemClassName?: unknown;
  /** The initial state. */
  state?: unknown;
  /** Calls React's hooks on every render. What it returns joins `this.hooks`. */
  useHooks?: unknown;
  /** Runs in the constructor, where it may set `this.state` and other members. */
  willInit?: unknown;
  /** Runs before the first render. React warns about it under StrictMode. */
  willMount?: unknown;
  /** Runs once the node is in the document. */
  didMount?: unknown;
  /** Runs before a render with new props. React warns about it under StrictMode. */
  willReceiveProps?: unknown;
  /** Gets the next props and state; `false` skips the render. */
  shouldUpdate?: unknown;
  /** Runs before every render but the first. React warns about it under StrictMode. */
  willUpdate?: unknown;
  /** Runs after an update, with the previous props and state. */
  didUpdate?: unknown;
  /** Runs before the node leaves the document. */
  willUnmount?: unknown;
  /** Gets an error that a descendant threw while it rendered. */
  didCatch?: unknown;
  /** Reads the DOM just before an update. `didUpdate` gets the result as its third argument. */
  getSnapshotBeforeUpdate?: unknown;
  /** Gives values to the declared descendants that name them in `contextTypes`. */
  getChildContext?: unknown;
  /** Takes the place of the whole render; `this.__base()` gives what the fields make. */
  render?: unknown;
  /** React's name for `willMount`. */
  componentWillMount?: unknown;
  /** React's name for `willMount`. */
  UNSAFE_componentWillMount?: unknown;
  /** React's name for `didMount`. */
  componentDidMount?: unknown;
  /** React's name for `willReceiveProps`. */
  componentWillReceiveProps?: unknown;
  /** React's name for `willReceiveProps`. */
  UNSAFE_componentWillReceiveProps?: unknown;
  /** React's name for `shouldUpdate`. */
  shouldComponentUpdate?: unknown;
  /** React's name for `willUpdate`. */
  componentWillUpdate?: unknown;
  /** React's name for `willUpdate`. */
  UNSAFE_componentWillUpdate?: unknown;
  /** React's name for `didUpdate`. */
  componentDidUpdate?: unknown;
  /** React's name for `willUnmount`. */
  componentWillUnmount?: unknown;
  /** React's name for `didCatch`. */
  componentDidCatch?: unknown;
}

export interface StaticNames {
  /** Values for the props that a caller leaves out. They merge across layers. */
  defaultProps?: unknown;
  /** The props that `forward` keeps from the node. They add up across layers. */
  ownProps?: unknown;
  /** The names of modifiers, weakest first. It pins their order when they arrive in lazy chunks. */
  modOrder?: unknown;
  /** The name in React's tools; the entity's name by default. */
  displayName?: unknown;
  /** The context whose value is `this.context`. */
  contextType?: unknown;
  /** The keys that `this.context` takes from the `getChildContext` of declared ancestors. */
  contextTypes?: unknown;
  /** The keys that `getChildContext` gives. */
  childContextTypes?: unknown;
  /** Checks of the props, which React 18 runs in development. They merge across layers. */
  propTypes?: unknown;
  /** Gets the props and the state before each render, and returns a change of the state or `null`. */
  getDerivedStateFromProps?: unknown;
  /** Gets an error that a descendant threw, and returns a change of the state. */
  getDerivedStateFromError?: unknown;
  /** The naming of this entity's classes, in place of the store's. */
  __dangerouslySetNaming?: unknown;
}
