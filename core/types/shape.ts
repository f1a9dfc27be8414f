import type { Empty, Or, Override, Unchecked } from './objects.js';

/**
 * What the compiler knows about a stack of layers. Shapes are interfaces because their members are worked out only
 * when read, so a method may use `this` before its own result is known.
 */
export interface Shape {
  /** What `decl`s annotate. */
  props: unknown;
  /** A union with one object per modifier: the values that its predicate names. */
  modValues: unknown;
  /** A union with one object per modifier: what it annotates. */
  modProps: unknown;
  state: unknown;
  hooks: unknown;
  members: unknown;
  modMembers: unknown;
  defaults: unknown;
  statics: unknown;
  /** A union of `Wrapping`s, one per wrapper. */
  wrappers: unknown;
  /** `Forwarding` if the last of them is `forward`. */
  outermost: unknown;
  /** The topmost `decl`'s `tag`, as it is written. */
  tag: unknown;
  /** A union of the modifiers' `tag`s. */
  modTags: unknown;
  /** A union of the `decl`s' `attrs`. */
  attrs: unknown;
}

/** The parts that only a modifier or a wrapper fills. */
export interface Plain {
  modValues: never;
  modProps: never;
  modMembers: Empty;
  modTags: never;
  wrappers: never;
  outermost: never;
}

/** No layers. */
export interface Blank extends Plain {
  props: Empty;
  state: Empty;
  hooks: Empty;
  members: Empty;
  defaults: Empty;
  statics: Empty;
  tag: never;
  attrs: never;
}

/** The same, where nothing has said what lies below. */
export interface Ground extends Blank {
  ground: true;
}

/** A layer written in JavaScript: it may have added anything. */
export interface Loose extends Blank {
  props: Unchecked;
  hooks: Unchecked;
  members: Unchecked;
  statics: Unchecked;
  state: Unchecked;
}

export interface Stacked<Lower extends Shape, Upper extends Shape> {
  props: Lower['props'] & Upper['props'];
  modValues: Lower['modValues'] | Upper['modValues'];
  modProps: Lower['modProps'] | Upper['modProps'];
  state: Lower['state'] & Upper['state'];
  hooks: Override<Lower['hooks'], Upper['hooks']>;
  members: Override<Lower['members'], Upper['members']>;
  modMembers: Override<Lower['modMembers'], Upper['modMembers']>;
  defaults: Override<Lower['defaults'], Upper['defaults']>;
  statics: Override<Lower['statics'], Upper['statics']>;
  wrappers: Lower['wrappers'] | Upper['wrappers'];
  outermost: Or<Upper['outermost'], Lower['outermost']>;
  tag: Or<Upper['tag'], Lower['tag']>;
  modTags: Lower['modTags'] | Upper['modTags'];
  attrs: Lower['attrs'] | Upper['attrs'];
}

/** Most layers lie on nothing, and each `Stacked` costs the compiler time. */
export type Over<Lower extends Shape, Upper extends Shape> = 'ground' extends keyof Lower
  ? Upper
  : Stacked<Lower, Upper>;

/** The same layer as a modifier, which may be off. Its predicate adds `modValues`. */
export interface AsMod<Layer extends Shape> extends Pick<
  Blank,
  'props' | 'members' | 'tag' | 'attrs' | 'wrappers' | 'outermost'
> {
  modProps: Layer['props'];
  modMembers: Layer['members'];
  modTags: Layer['tag'];
  state: Layer['state'];
  hooks: Layer['hooks'];
  defaults: Layer['defaults'];
  statics: Layer['statics'];
}

/** What an entity gets from a base: everything but its wrappers. */
export interface Inherited<Base extends Shape> extends Omit<Stacked<Blank, Base>, 'wrappers' | 'outermost'> {
  wrappers: never;
  outermost: never;
}

/** A modifier may be off, so its members do not replace those of the entity. */
export type MembersOf<Layers extends Shape> = Override<Layers['modMembers'], Layers['members']>;

/** Carries a shape on a declaration, a component or a block's name. No value has this key. */
export interface Shaped<Layers> {
  readonly '~layers'?: Layers;
}

/** The shape of a declaration, of a component, or of a module that exports one by default. */
export type ShapeOf<Source> = unknown extends Source
  ? Loose
  : '~layers' extends keyof Source
    ? Carried<Source['~layers' & keyof Source]>
    : Source extends { default: infer Default }
      ? ShapeOf<Default>
      : Ground;

type Carried<Layers> = NonNullable<Layers> extends infer Known extends Shape ? Known : Loose;

/** The shapes of several sources, stacked in order. */
export type ShapeOfAll<Sources, Lower extends Shape = Ground> = Sources extends readonly [infer First, ...infer Rest]
  ? ShapeOfAll<Rest, Over<Lower, ShapeOf<First>>>
  : Sources extends readonly []
    ? Lower
    : Stacked<Lower, Loose>;

export type BasesOf<Bases> = Inherited<Bases extends readonly unknown[] ? ShapeOfAll<Bases> : ShapeOf<Bases>>;

/**
 * Shows a level or a modifier the layers below it: their props, state, hooks and members.
 *
 * @example
 * import type Button from '../Button';
 * declMod({ type: 'link' }, { block: 'Button' as Above<typeof Button>, attrs: ({ label }) => ({ title: label }) });
 */
export type Above<Below> = string & Shaped<Below extends readonly unknown[] ? ShapeOfAll<Below> : ShapeOf<Below>>;
