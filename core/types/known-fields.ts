// The fields that the runtime calls: their documentation, arguments and results.
import type { CSSProperties, ElementType, ErrorInfo, ReactNode } from 'react';
import type { AttrsBelow, AttrsOn } from './attrs.js';
import type { Mix, Mods } from './bem.js';

type Nothing = false | null | undefined;

/** What each field of the node may be, or return. `Field` is what an inferred call gave. */
export interface NodeValues<Tag = never, Field = never> {
  /** The node's tag or component; `div` by default. Write a function component as `() => Link`. */
  tag: ElementType | (string & {}) | Nothing;
  /** The node's props, `ref` and `key` included. */
  attrs: AttrsOn<Tag, Field> | Nothing;
  /** The node's style, merged over `attrs.style`. */
  style: CSSProperties | (CSSProperties & Record<`--${string}`, string | number | undefined>) | Nothing;
  /** Modifier classes: `true` gives `B_m`, and a string or a number gives `B_m_v`. */
  mods: Mods | Nothing;
  /** Other entities on the same node; the `mix` prop by default. */
  mix: Mix;
  /** More entities on the same node, leaving `mix` to the caller. */
  addMix: Mix;
  /** Plain classes; the `cls` prop by default. */
  cls: string | Nothing;
  /** The node's children; the `children` prop by default. */
  content: ReactNode;
  /** A truthy result is rendered in the node's place. */
  replace: ReactNode;
  /** Gets the node as a third argument, and returns what is rendered. */
  wrap: ReactNode;
  /** `false` leaves out the classes of the entity, its modifiers and its mixes. */
  addBemClassName: boolean | undefined;
}

/** The same, as the layer above reads it. */
interface NodeResults<Tag> extends Omit<NodeValues, 'attrs' | 'style' | 'mods' | 'cls'> {
  attrs: AttrsBelow<Tag> | undefined;
  style: CSSProperties | undefined;
  mods: Mods | undefined;
  cls: string | undefined;
}

type NodeFields<Props, State, Tag> = {
  [Name in keyof NodeValues]: Name extends 'wrap'
    ? (props: Props, state: State, node: ReactNode) => ReactNode
    : (props: Props, state?: State) => NodeResults<Tag>[Name];
};

/** Each known field as `this.__base` calls it. */
export interface KnownFields<Props = unknown, State = unknown, Tag = never> extends NodeFields<Props, State, Tag> {
  /** Calls React's hooks on every render. What it returns joins `this.hooks`. */
  useHooks(props: Props, state: State, active: boolean): void;
  /** Runs in the constructor, where it may set `this.state` and other members. */
  willInit(props: Props): void;
  /** Runs before the first render. React warns about it under StrictMode. */
  willMount(): void;
  /** Runs once the node is in the document. */
  didMount(): void;
  /** Runs before a render with new props. React warns about it under StrictMode. */
  willReceiveProps(nextProps: Props): void;
  /** Gets the next props and state; `false` skips the render. */
  shouldUpdate(nextProps: Props, nextState: State): boolean | undefined;
  /** Runs before every render but the first. React warns about it under StrictMode. */
  willUpdate(nextProps: Props, nextState: State): void;
  /** Runs after an update, with the previous props and state. */
  didUpdate(prevProps: Props, prevState: State, snapshot?: unknown): void;
  /** Runs before the node leaves the document. */
  willUnmount(): void;
  /** Gets an error that a descendant threw while it rendered. */
  didCatch(error: Error, info: ErrorInfo): void;
  /** Reads the DOM just before an update. `didUpdate` gets the result as its third argument. */
  getSnapshotBeforeUpdate(prevProps: Props, prevState: State): unknown;
  /** Gives values to the declared descendants that name them in `contextTypes`. */
  getChildContext(): object;
  /** Takes the place of the whole render; `this.__base()` gives what the fields make. */
  render(): ReactNode;
  /** React's name for `willMount`. */
  componentWillMount: this['willMount'];
  /** React's name for `willMount`. */
  UNSAFE_componentWillMount: this['willMount'];
  /** React's name for `didMount`. */
  componentDidMount: this['didMount'];
  /** React's name for `willReceiveProps`. */
  componentWillReceiveProps: this['willReceiveProps'];
  /** React's name for `willReceiveProps`. */
  UNSAFE_componentWillReceiveProps: this['willReceiveProps'];
  /** React's name for `shouldUpdate`. */
  shouldComponentUpdate: this['shouldUpdate'];
  /** React's name for `willUpdate`. */
  componentWillUpdate: this['willUpdate'];
  /** React's name for `willUpdate`. */
  UNSAFE_componentWillUpdate: this['willUpdate'];
  /** React's name for `didUpdate`. */
  componentDidUpdate: this['didUpdate'];
  /** React's name for `willUnmount`. */
  componentWillUnmount: this['willUnmount'];
  /** React's name for `didCatch`. */
  componentDidCatch: this['didCatch'];
}

export type KnownName = keyof KnownFields;
export type NodeName = keyof NodeValues;

type Taking<Argument> = {
  [Name in KnownName]: Argument extends Extract<Parameters<KnownFields<'props', 'state'>[Name]>[0 | 1], string>
    ? Name
    : never;
}[KnownName];

/** The fields whose first parameter is the props, and those whose second is the state. */
export type TakesProps = Taking<'props'>;
export type TakesState = Taking<'state'>;

/** What the other fields must return, where the runtime reads it. */
export interface Results<Tag = never, Field = never> extends NodeValues<Tag, Field> {
  useHooks: object | void;
  shouldUpdate: boolean | undefined;
  shouldComponentUpdate: boolean | undefined;
  getChildContext: object;
  render: ReactNode;
}
