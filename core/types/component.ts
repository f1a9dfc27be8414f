import type { Component, Context, JSXElementConstructor, ReactNode } from 'react';
import type { Naming } from '../naming.js';
import type { IsForwarded } from './forwarded.js';
import type { Flat, IsUnion, Override, Unchecked } from './objects.js';
import type { ClassProps, OuterProps } from './props.js';
import type { MembersOf, Shape, Shaped } from './shape.js';
import type { FromWrappers } from './unwrapped.js';

/** A state that nothing declares may hold anything, since an assignment in `willInit` tells the compiler nothing. */
export type StateOf<Layers extends Shape> = [keyof Layers['state']] extends [never] ? Unchecked : Flat<Layers['state']>;

type ContextOf<Statics> = Statics extends { contextType: Context<infer Value> }
  ? Value
  : Statics extends { contextTypes: object }
    ? Unchecked
    : unknown;

/** What every instance has. */
export interface Instance<Props, State> extends Component<Props, State, unknown> {
  readonly block: string;
  readonly elem?: string;
  /** An id that is stable for this instance. It is a counter: use `useId` in server-rendered markup. */
  generateId(key?: string): string;
}

export interface LayerMembers<Layers extends Shape> {
  /** What the layers' `useHooks` returned. */
  readonly hooks: Flat<Layers['hooks']>;
  readonly context: ContextOf<Layers['statics']>;
  /** The class. */
  readonly __self: Flat<Layers['statics']> & { displayName: string };
}

/** Spelled out in errors, so that they begin with the props. */
export type InstanceOf<Layers extends Shape, Props> = [Props] extends [unknown]
  ? Instance<Props, StateOf<Layers>> & Flat<MembersOf<Layers>> & LayerMembers<Layers>
  : never;

// The layers of a BEM import have a short name, so its errors speak of `Props<Block>` and `This<Block>`.
export type Props<Layers extends Shape> = { [Name in keyof OuterProps<Layers>]: OuterProps<Layers>[Name] };
export type This<Layers extends Shape> = ImportedInstance<Layers> & Flat<MembersOf<Layers>> & LayerMembers<Layers>;

export interface ImportedInstance<Layers extends Shape> extends Instance<Props<Layers>, StateOf<Layers>> {
  readonly props: Props<Layers>;
}

/** `Props` would merge the members of a union, which `Given` may be. */
type IsNamed<Layers extends Shape, Given> = 'scripts' extends keyof Layers
  ? true extends IsUnion<Given>
    ? false
    : true
  : false;

type ShownInstance<Layers extends Shape> =
  IsNamed<Layers, Layers['props']> extends true ? This<Layers> : InstanceOf<Layers, ClassProps<Layers>>;

export interface EntityClass<Layers extends Shape> extends Shaped<Layers> {
  new (props: ClassProps<Layers>): ShownInstance<Layers>;
  prototype: ShownInstance<Layers>;
  displayName: string;
  /** Optional, because the props already allow for it, and React's own allowance makes errors hard to read. */
  defaultProps?: Partial<ClassProps<Layers>>;
  __dangerouslySetNaming?: Naming;
}

export interface WrappedEntity<Layers extends Shape> extends Shaped<Layers> {
  (props: IsNamed<Layers, OuterProps<Layers>> extends true ? Props<Layers> : OuterProps<Layers>): ReactNode;
}

/** What `forward` gives. Like the result of `forwardRef`, it is an object. */
export interface ForwardedEntity<Layers extends Shape> extends WrappedEntity<Layers> {
  readonly $$typeof: symbol;
  /** Tells `decl` which wrapper it was given. No value has this key. */
  readonly '~forwarded': true;
  displayName: string;
}

/** The class, as a wrapper gets it. */
export type ClassOf<Layers extends Shape> = EntityClass<Layers> & Flat<Layers['statics']>;

export type ForwardedOf<Layers extends Shape> = ForwardedEntity<Layers> &
  Flat<Override<Layers['statics'], FromWrappers<Layers['wrappers'], 'statics'>>>;
export type WrappedOf<Layers extends Shape> = WrappedEntity<Layers> & Flat<FromWrappers<Layers['wrappers'], 'statics'>>;

export type ComponentOf<Layers extends Shape> = [Layers['wrappers']] extends [never]
  ? ClassOf<Layers>
  : IsForwarded<Layers['outermost']> extends true
    ? ForwardedOf<Layers>
    : WrappedOf<Layers>;

/** What `decl` and `declMod` return, whatever they were given. */
export interface Declaration {
  /** Gives the entity's component, with all its layers. */
  applyDecls(): JSXElementConstructor<never>;
}

export interface DeclarationOf<Layers extends Shape> extends Shaped<Layers> {
  /** Gives the entity's component, with all its layers. */
  applyDecls(): ComponentOf<Layers>;
}
