import type { Naming } from '../naming.js';
import type { Call } from './layer.js';
import type { Callable, Flat, KeysOf, NamesOf, Or, Settled, ValueAt } from './objects.js';
import type { BaseMethod, InferredScope, Scope, WithBase } from './self.js';
import type { Shape } from './shape.js';

export interface KnownStatics<Props = unknown, State = unknown> {
  /** Values for the props that a caller leaves out. They merge across layers. */
  defaultProps?: Partial<Props>;
  /** The props that `forward` keeps from the node. They add up across layers. */
  ownProps?: readonly string[];
  /** The names of modifiers, weakest first. It pins their order when they arrive in lazy chunks. */
  modOrder?: readonly string[];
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
  getDerivedStateFromProps?: (props: Props, state: State) => Partial<State> | null;
  /** Gets an error that a descendant threw, and returns a change of the state. */
  getDerivedStateFromError?: (error: unknown) => Partial<State> | null;
  /** The naming of this entity's classes, in place of the store's. */
  __dangerouslySetNaming?: Naming;
}

/** A default must suit the prop's annotation, or be one of its modifier's values. */
type Defaults<Given, Layers extends Shape> = {
  [Name in keyof Given]: Name extends KeysOf<Layers['props']>
    ? ValueAt<Layers['props'] | Layers['modValues'], Name>
    : unknown;
};

type CheckedStatics<Statics, In extends Scope> = {
  [Name in keyof Statics]: Name extends 'defaultProps'
    ? Defaults<Statics[Name], In['layers']>
    : Statics[Name] extends Callable
      ? (
          this: Flat<In['layers']['statics']> & WithBase<BaseMethod<In['below']['statics'], Name>>,
          ...args: never[]
        ) => void
      : Or<ValueAt<KnownStatics, Name>, unknown>;
};

export type StaticsArgument<Statics, Fields, Rest extends Call> = unknown extends Statics
  ? Statics
  : Statics extends Callable
    ? never
    : object & NamesOf<KnownStatics> & Settled<CheckedStatics<Statics, InferredScope<Fields, Rest>>>;
