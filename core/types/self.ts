// `this` inside a layer.
import type { Instance, LayerMembers, StateOf } from './component.js';
import type { KnownFields, KnownName } from './known-fields.js';
import type { BelowOf, Call, LayersOf, OwnShape, TagIn } from './layer.js';
import type { Callable, Empty, Flat, Or, ValueAt } from './objects.js';
import type { InnerProps } from './props.js';
import type { MembersOf, Shape, Stacked } from './shape.js';

export type UnknownMethod = (...args: unknown[]) => unknown;

/** While a modifier applies, the props that it annotates are as it says. */
export type LayerProps<Fields, Rest extends Call> = Flat<
  InnerProps<LayersOf<Fields, Rest>> & Or<OwnShape<Rest['predicate'], Fields, Rest['statics']>['modProps'], Empty>
>;

/** A layer's annotation may name only some of the props, and it passes that parameter on. */
type Passed<Props> = string extends keyof Props ? object : Partial<Props> & object;

export type BaseMethod<Members, Name> = Or<Extract<ValueAt<Members, Name>, Callable>, UnknownMethod>;

export type BaseOf<Name, Below extends Shape, Props, Tag> = Name extends KnownName
  ? KnownFields<Passed<Props>, object, Tag>[Name]
  : BaseMethod<MembersOf<Below>, Name>;

export interface WithBase<Method> {
  /** The same field or method of the layer below. */
  __base: Method;
}

/** `useHooks` sees only the hooks below it. */
export interface BeforeHooks<Layers extends Shape, Below extends Shape> extends Omit<Stacked<Layers, Layers>, 'hooks'> {
  hooks: Below['hooks'];
}

export type SeenFrom<Name, Layers extends Shape, Below extends Shape> = Name extends 'useHooks'
  ? BeforeHooks<Layers, Below>
  : Layers;

/** `this` in the field `Name`. */
export type Self<Name, Fields, Rest extends Call> = Instance<
  LayerProps<Fields, Rest>,
  StateOf<LayersOf<Fields, Rest>>
> &
  Flat<MembersOf<LayersOf<Fields, Rest>>> &
  LayerMembers<SeenFrom<Name, LayersOf<Fields, Rest>, BelowOf<Fields, Rest['bases']>>> &
  WithBase<BaseOf<Name, BelowOf<Fields, Rest['bases']>, LayerProps<Fields, Rest>, TagIn<Fields>>>;
