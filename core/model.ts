// The runtime's own data. What users see is in types/.
import type { Component, ReactNode } from 'react';
import type { Delims, Naming } from './naming.js';

/** Props, state, fields, statics or modifiers: anything that a user keys by name. */
export type Members = Record<string, unknown>;

export type Method = (this: unknown, ...args: unknown[]) => unknown;
export type Field<Result = unknown> = (this: Instance, props: Members, state: Members) => Result;

/** When a modifier is active. */
export interface Condition {
  readonly test: Field;
  /** The props that an object predicate names. */
  readonly names: readonly string[];
  /** A prop and a value that it must have, so that the modifier can be looked up instead of tested. */
  readonly key?: readonly [name: string, value: unknown];
  /** Whether every named prop has one possible value, which makes the modifier's classes known ahead. */
  readonly fixed: boolean;
}

/** One `decl` or, with a condition, one `declMod`. */
export interface Layer {
  readonly entity: Entity;
  readonly fields: Members;
  readonly statics: Members;
  readonly condition?: Condition;
  readonly useHooks?: (this: Instance, props: Members, state: Members, active: boolean) => unknown;
  /** Tells one layer's hooks from another's. */
  readonly id?: number;
  readonly bases?: readonly Entity[];
  readonly wrapper?: (component: object) => object;
}

export interface Entity {
  readonly block: string;
  readonly elem?: string;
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
  /** The bases, then the entity. */
  readonly lineage: readonly Entity[];
  /** Bottom to top. */
  readonly layers: readonly Layer[];
  readonly statics: Members;
  /** Modifiers by prop name, then by prop value. */
  readonly keyed: Map<string, Map<unknown, Layer[]>>;
  /** Modifiers that have to be tested on every render. */
  readonly tested: readonly Layer[];
  /** The members that depend on which modifiers are active. */
  readonly modified: ReadonlySet<string>;
  readonly providesContext: boolean;
  /** The match with no modifier active. Every other cached match hangs from it. */
  readonly start: Match;
  matchCount: number;
}

/** A set of active modifiers. */
export interface Match {
  readonly active: readonly Layer[];
  /** The same set with one more modifier. */
  readonly next: Map<Layer, Match>;
  table?: Table;
}

export interface RenderFields {
  render: (this: Instance) => ReactNode;
  tag: Field;
  attrs: Field<Members | undefined>;
  style: Field<object | undefined>;
  mods: Field<Members | undefined>;
  mix: Field;
  addMix: Field;
  cls: Field;
  content: Field;
  addBemClassName: Field;
  replace: Field<ReactNode>;
  wrap: (this: Instance, props: Members, state: Members, node: ReactNode) => ReactNode;
}

/** The layers of one match, flattened: each member is the topmost active layer's. */
export interface Table {
  readonly stack: Stack;
  readonly members: Members & RenderFields;
  /** Whether `render`, `wrap` or `replace` may put something else in the node's place. */
  readonly reshapes: boolean;
  /** Whether the entity's own classes are the same on every render with this table. */
  readonly fixed: boolean;
  className?: string;
  /** The `__dangerouslySetNaming` that `delims` and `className` were made for. */
  naming?: Naming;
  delims: Delims;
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
  __ids?: Map<string, string>;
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
}

export type EntityClass = Members & {
  new (props: Members, context?: unknown): Instance & RenderFields;
  prototype: Members;
  __dangerouslySetNaming?: Naming;
};
