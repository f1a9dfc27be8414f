// From a shape to props: as the layers read them, and as a caller passes them.
import type { ReactNode } from 'react';
import type { Mix, Mods } from './bem.js';
import type { ForwardedProps, IsForwarded } from './forwarded.js';
import type { AllOf, Flat, KeysOf, NamesOf, Only, Or, ValueAt, WithOptional, Without } from './objects.js';
import type { Shape, ShapeOf } from './shape.js';
import type { Unwrapped } from './unwrapped.js';

interface CommonProps {
  children?: ReactNode;
  /** Added after all other classes. */
  className?: string | undefined;
  /** Plain classes. */
  cls?: string | undefined;
  /** Other entities on the same node. */
  mix?: Mix;
}

type FromMods<Layers extends Shape> = Layers['modValues'] | Layers['modProps'];

/** One object with the keys of a whole union. The values go, or `'s'` and `'l'` would leave nothing. */
type Names<Union> = AllOf<Union extends unknown ? (names: NamesOf<Union>) => void : never>;

/** An annotated prop also takes the values that its modifiers name. */
type WithValues<Props, Values> = [KeysOf<Props> & KeysOf<Values>] extends [never]
  ? Props
  : { [Name in keyof Props]: Props[Name] | ValueAt<Values, Name> };

/** What is known of a prop that no `decl` annotates, from the best source that has it. */
type Implied<Layers extends Shape, Name> = Or<
  ValueAt<FromMods<Layers>, Name>,
  Or<ValueAt<CommonProps, Name>, Or<ValueAt<Layers['defaults'], Name>, Mods[string]>>
>;

type ImpliedProps<Layers extends Shape, All> = {
  [Name in keyof All as Name extends KeysOf<Layers['props']> ? never : Name]?: string extends Name
    ? unknown
    : Implied<Layers, Name> | undefined;
};

/** The compiler remembers the result of a conditional type, which spares it the same work at each use. */
type AllProps<Layers extends Shape> = Layers extends unknown
  ? WithValues<Layers['props'], Layers['modValues']> &
      ImpliedProps<Layers, Names<FromMods<Layers> | Layers['defaults']>> &
      Without<CommonProps, keyof CommonProps & KeysOf<Layers['props'] | FromMods<Layers> | Layers['defaults']>>
  : never;

type WithRequired<Props, Keys> = [Keys] extends [never]
  ? Props
  : Props extends unknown
    ? Without<Props, Keys> & Defined<Only<Props, Keys>>
    : never;
type Defined<Props> = { [Name in keyof Props]-?: Exclude<Props[Name], undefined> };

// Libraries' `.d.ts` files name this type by this file.
export type { WithOptional };

/** Inside, a prop with a default is always there. */
export type InnerProps<Layers extends Shape> = Flat<WithRequired<AllProps<Layers>, KeysOf<Layers['defaults']>>>;

/** Outside, it may be left out. */
export type ClassProps<Layers extends Shape> = Flat<WithOptional<AllProps<Layers>, KeysOf<Layers['defaults']>>>;

export type OuterProps<Layers extends Shape> = [Layers['wrappers']] extends [never]
  ? ClassProps<Layers>
  : IsForwarded<Layers['wrappers']> extends true
    ? Flat<ForwardedProps<Layers, Unwrapped<ClassProps<Layers>, Layers['wrappers']>>>
    : Flat<Unwrapped<ClassProps<Layers>, Layers['wrappers']>>;

/**
 * The props of a declaration or a declared component, as its layers get them.
 *
 * @example
 * attrs: ({ label, href }: PropsOf<typeof Button> & { href: string }) => ({ title: label, href })
 */
export type PropsOf<Source> = InnerProps<ShapeOf<Source>>;
