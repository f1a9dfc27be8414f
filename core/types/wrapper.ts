// A wrapper sees only its own layer's props. It is kept as a difference, so that it holds for the layers above too.
import type { JSXElementConstructor, RefAttributes } from 'react';
import type { ClassOf, ForwardedEntity } from './component.js';
import type { Forwarding } from './forwarded.js';
import type { Empty, KeysOf, Without } from './objects.js';
import type { ClassProps } from './props.js';
import type { Shape, ShapeOf, Stacked } from './shape.js';

type OptionalKeys<Props> = { [Name in keyof Props]-?: Empty extends Pick<Props, Name> ? Name : never }[keyof Props];

type RefTo<Component> = [Component] extends [new (...args: never) => infer Made] ? RefAttributes<Made> : unknown;

export interface Wrapping<Inner, Outer, Component> {
  supplied: Exclude<KeysOf<Inner>, keyof Outer>;
  relaxed: Exclude<OptionalKeys<Outer>, OptionalKeys<Inner>>;
  added: Without<Outer, KeysOf<Inner>>;
  statics: Omit<Component, 'prototype' | 'defaultProps' | 'propTypes' | '$$typeof' | 'type'>;
}

/** A component with no parameter does say something: that it takes no props. */
type IsSilent<Component, Props> = string extends keyof Props
  ? true
  : [unknown, Component] extends [Props, () => unknown]
    ? false
    : unknown extends Props
      ? true
      : false;

/** A wrapper whose result says nothing of its props, such as an overloaded one, is taken to pass them through. */
type PropsAround<Component, Layers extends Shape> = [Component] extends [JSXElementConstructor<infer Props>]
  ? IsSilent<Component, Props> extends true
    ? ClassProps<Layers> & RefTo<ClassOf<Layers>>
    : Props & RefTo<Component>
  : ClassProps<Layers>;

export interface ForwardedShape<Layers extends Shape> extends Omit<Stacked<Layers, Layers>, 'wrappers' | 'outermost'> {
  wrappers: Layers['wrappers'] | Forwarding;
  outermost: Forwarding;
}

export interface WrappedShape<Layers extends Shape, Component> extends Omit<
  Stacked<Layers, Layers>,
  'wrappers' | 'outermost'
> {
  wrappers: Layers['wrappers'] | Wrapping<ClassProps<Layers>, PropsAround<Component, Layers>, Component>;
  outermost: Empty;
}

/** The type of `forward`. */
export type Forward = <Inner extends JSXElementConstructor<never>>(
  component: Inner,
) => ForwardedEntity<ForwardedShape<ShapeOf<Inner>>>;

export type Wrapped<Layers extends Shape, Component> = [Component] extends [never]
  ? Layers
  : [Component] extends [{ '~forwarded': true }]
    ? ForwardedShape<Layers>
    : WrappedShape<Layers, Component>;

// Libraries' `.d.ts` files name these types by this file.
export type { FromWrappers, Unwrapped } from './unwrapped.js';
