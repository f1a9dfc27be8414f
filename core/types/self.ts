// `this` inside a layer.
import type { Instance, LayerMembers, StateOf } from './component.js';
import type { KnownFields, KnownName } from './known-fields.js';
import type { BelowOf, Call, OwnShape } from './layer.js';
import type { Callable, Empty, Flat, Or, ValueAt } from './objects.js';
import type { InnerProps } from './props.js';
import type { MembersOf, Over, Shape, Stacked } from './shape.js';

/** What the code in one layer sees, whether its types are stated or inferred. */
export type Scope = Record<'below' | 'own' | 'layers', Shape> & Record<'props' | 'state' | 'tag', unknown>;

export interface ScopeOf<Below extends Shape, Own extends Shape> {
  below: Below;
  own: Own;
  layers: Over<Below, Own>;
  /** While a modifier applies, the props that it annotates are as it says. */
  props: Flat<InnerProps<Over<Below, Own>> & Or<Own['modProps'], Empty>>;
  state: StateOf<Over<Below, Own>>;
  tag: Own['tag'] | Own['modTags'];
}

export type UnknownMethod = (...args: unknown[]) => unknown;

/** A layer's annotation may name only some of the props, and it passes that parameter on. */
type Passed<Props> = string extends keyof Props ? object : Partial<Props> & object;

export type BaseMethod<Members, Name> = Or<Extract<ValueAt<Members, Name>, Callable>, UnknownMethod>;

type BaseOf<Name, In extends Scope> = Name extends KnownName
  ? KnownFields<Passed<In['props']>, object, In['tag']>[Name]
  : BaseMethod<MembersOf<In['below']>, Name>;

export interface WithBase<Method> {
  /** The same field or method of the layer below. */
  __base: Method;
}

/** `useHooks` sees only the hooks below it. */
export interface BeforeHooks<Layers extends Shape, Below extends Shape> extends Omit<Stacked<Layers, Layers>, 'hooks'> {
  hooks: Below['hooks'];
}

/** An interface, so that the compiler works it out only for a function that uses `this`. */
export interface InstanceIn<Name, In extends Scope>
  extends
    Instance<In['props'], In['state']>,
    WithBase<BaseOf<Name, In>>,
    LayerMembers<Name extends 'useHooks' ? BeforeHooks<In['layers'], In['below']> : In['layers']> {
  // `Instance` has one too.
  readonly context: LayerMembers<In['layers']>['context'];
}

/** `this` in the field `Name`. */
export type ThisIn<Name, In extends Scope> = InstanceIn<Name, In> & Flat<MembersOf<In['layers']>>;

export type InferredScope<Fields, Rest extends Call> = ScopeOf<
  BelowOf<Fields, Rest['bases']>,
  OwnShape<Rest['predicate'], Fields, Rest['statics']>
>;
export type LayerProps<Fields, Rest extends Call> = InferredScope<Fields, Rest>['props'];
export type Self<Name, Fields, Rest extends Call> = ThisIn<Name, InferredScope<Fields, Rest>>;
