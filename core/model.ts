// The runtime's own data. What users see is in types/.
import type { Component, Context, ReactNode } from 'react';
import type { Delims, Naming } from './naming.js';

/** Props, state, fields, statics or modifiers: anything that a user keys by name. */
export type Members = Record<string, unknown>;

export type Method = (this: unknown, ...args: unknown[]) => unknown;
export type Field<Result = unknown> = (this: Instance, props: Members, state: Members) => Result;

/** When a modifier is active. */
export interface Condition {
  readonly test: Field<boolean>;
  /** The props that an object predicate names. */
  readonly names: readonly string[];
  /** Those with one possible value. The modifier is looked up by the first, instead of being tested on every render. */
  readonly exact: readonly (readonly [name: string, value: unknown])[];
  /** Whether that lookup settles it, so that `test` need not run. */
  readonly isKeyed: boolean;
}

export interface Named {
  readonly block: string;
  readonly elem?: string;
}

/** An item of a mix, as plain data or as a React element. */
export interface Mixed extends Partial<Named> {
  mods?: Members;
  readonly elemMods?: Members;
  readonly mix?: Mixes;
  readonly type?: object;
  readonly props?: Members;
}

export type Mixes = Mixed | Mixes[] | undefined;

export type Statics = Members & {
  readonly modOrder?: readonly string[];
  readonly __dangerouslySetNaming?: Naming;
};

/** The arguments of a `decl` or a `declMod`, as development builds have checked them. */
export interface Arguments {
  readonly predicate?: Field | Members;
  readonly base: object | readonly object[];
  readonly fields: Members & Named & Pick<Layer, 'useHooks'>;
  /** A wrapper may stand in their place. */
  readonly statics?: Statics | Layer['wrapper'];
}

/** One `decl` or, with a condition, one `declMod`. */
export interface Layer {
  readonly entity: Entity;
  readonly fields: Members;
  readonly statics: Statics;
  readonly condition?: Condition;
  readonly useHooks?: (this: Instance, props: Members, state: Members, active: boolean) => unknown;
  /** Tells one layer's hooks from another's. */
  readonly id?: number;
  readonly bases?: readonly Entity[];
  readonly wrapper?: (component: object) => object;
}

export interface Entity extends Named {
  readonly name: string;
  readonly delims: Delims;
  /** In order of declaration. */
  readonly layers: Layer[];
  /** Entities that have this one as a base, and so change with it. */
  readonly heirs: Set<Entity>;
  /** Made by the first `applyDecls()`, and never replaced. */
  Class?: EntityClass;
  stack?: Stack;
  Hooks?: HooksComponent;
  /** The class inside each wrapper applied so far, innermost first. */
  wrapped: object[];
}

/** An entity's layers and those of its bases, prepared for matching. A new layer makes a new stack. */
export interface Stack {
  readonly entity: Entity;
  readonly bases: readonly Entity[];
  /** Bottom to top. */
  readonly layers: readonly Layer[];
  readonly statics: Members;
  /** Modifiers by prop name, then by prop value. */
  readonly keyed: Map<string, Map<unknown, Layer[]>>;
  /** Modifiers that have to be tested on every render. */
  readonly tested: readonly Layer[];
  /** The members of all layers, active or not. */
  readonly members: Members;
}

export interface RenderFields {
  __render: (this: Instance) => ReactNode;
  __getChildContext: (this: Instance) => object;
  tag: Field;
  attrs: Field<Members | undefined>;
  style: Field<object | undefined>;
  mods: Field<Members | undefined>;
  mix: Field<Mixes>;
  addMix: Field<Mixes>;
  cls: Field;
  content: Field;
  addBemClassName: Field;
  replace: Field<ReactNode>;
  wrap: (this: Instance, props: Members, state: Members, node: ReactNode) => ReactNode;
}

/** A place in the render cache: what the keys on the way here have given, and where further keys lead. */
export interface Place<Value> {
  value: Value | undefined;
  readonly next: Map<unknown, Place<unknown>>;
}

export type ClassList = Place<string>;

/** The layers of a stack with some modifiers active, flattened: each member is the topmost active layer's. */
export interface Table {
  readonly entity: Entity;
  readonly bases: readonly Entity[];
  readonly members: Members & RenderFields;
  /** Whether `render`, `wrap` or `replace` may put something else in the node's place. */
  readonly reshapes: boolean;
  /** Whether the entity's own classes are the same on every render with this table. */
  readonly hasFixedClasses: boolean;
  /** Those classes, once they are known. */
  fixedClasses?: ClassList;
}

export interface Instance extends Component<Members, Members> {
  props: Members;
  hooks: Members;
  readonly block: string;
  readonly elem?: string;
  readonly __self: EntityClass;
  __base: Method;
  /** Set while rendering, so that modifiers are matched once per render. */
  __table?: Table;
  /** The committed results of the hooks or, during the instance's own render, those of that render. */
  __hooks?: Members;
  /** Holds a render's results for its children. Each instance has its own, because instances nest. */
  __hooksContext?: Context<Members | undefined>;
  __hasCommitted?: boolean;
  __ids?: Record<string, string>;
  willInit(props: Members): void;
}

export interface HooksProps {
  readonly instance: Instance;
  readonly props: Members;
  readonly state: Members;
}

/** The function component that calls an entity's hooks. */
export interface HooksComponent {
  (props: HooksProps): ReactNode;
  stack: Stack;
  /** The ids of the layers whose hooks it calls. */
  key: string;
  displayName?: string;
}

export type EntityClass = Members & {
  new (props: Members, context?: unknown): Instance & RenderFields;
  prototype: Members;
  defaultProps?: Members;
  __dangerouslySetNaming?: Naming;
};
