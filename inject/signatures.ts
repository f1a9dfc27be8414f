import type { ComponentType, ExoticComponent, JSXElementConstructor, ReactNode } from 'react';

declare const madeByInjectable: unique symbol;

/** What `injectable()` returns. It has the real value's type, so that it can stand in assertions. */
export type Injectable<Real = unknown> = Real & { readonly [madeByInjectable]: true };

/** Functions, components or declarations. */
export type Target = object | readonly object[];

export interface InjectableOptions {
  /** The fake's name in React's tools and in `stats`. */
  displayName?: string;
  /** Replaces the value only inside these. */
  target?: Target;
  /** `false` keeps it out of `stats.unused()`. */
  track?: boolean;
  /** Applies outside renders too, while its provider is mounted. */
  global?: boolean;
  /** Whether the Babel plugin mocks the real value's module. */
  module?: boolean;
}

/** A value of which any part may be left out, at any depth, and so in what its functions return. */
type Sketch<Real> = Real extends (...args: infer Args) => infer Result
  ? (...args: Args) => Sketch<Result>
  : Real extends PromiseLike<infer Value>
    ? PromiseLike<Sketch<Value>>
    : Real extends readonly unknown[]
      ? SketchOfList<Real>
      : Real extends object
        ? { [Key in keyof Real]?: Sketch<Real[Key]> }
        : Real | undefined;

type SketchOfList<Real extends readonly unknown[]> = number extends Real['length']
  ? readonly Sketch<Real[number]>[]
  : { [Index in keyof Real]?: Sketch<Real[Index]> };

/** `ComponentType` alone would refuse a class that takes fewer props. */
type AnyComponent<Props> = ComponentType<Props> | JSXElementConstructor<Props>;

/** A function that returns text or a number could be a component, but its fake has to return the same. */
type FakeOfComponent<Real, Props> = Real extends ExoticComponent<never> | (abstract new (...args: never) => unknown)
  ? AnyComponent<Props>
  : Real extends (props: never) => infer Result
    ? [Extract<Result, { type: unknown; props: unknown }>] extends [never]
      ? Sketch<Real>
      : AnyComponent<Props>
    : never;

/** The type of a constant is its own value, which no fake has. */
type Widened<Real> = Real extends string
  ? string
  : Real extends number
    ? number
    : Real extends boolean
      ? boolean
      : Real;

/** What may stand for `Real`: for a component, any component that takes its props. */
export type Fake<Real> =
  Real extends JSXElementConstructor<infer Props> ? FakeOfComponent<Real, Props> : Sketch<Widened<Real>>;

export interface DiProviderProps {
  use: readonly Injectable[];
  /** Replaces values only inside these. */
  target?: Target | null;
  /** Makes all of `use` apply outside renders too. */
  global?: boolean;
  children?: ReactNode;
}
