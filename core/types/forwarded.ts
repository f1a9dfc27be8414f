// What `forward` adds to a component's props: those of its tag, and a ref.
import type { AllHTMLAttributes, ComponentPropsWithRef, DOMAttributes, ElementType, Ref } from 'react';
import type { Empty, FieldValue, IsUnion, KeysOf, Or, ValueAt, WithOptional, Without } from './objects.js';
import type { Shape } from './shape.js';

/** Stands for `forward` among a shape's wrappers. */
export interface Forwarding {
  supplied: never;
  relaxed: never;
  added: Empty;
  statics: Empty;
  forwards: true;
}

export type IsForwarded<Wrappers> = true extends ValueAt<Wrappers, 'forwards'> ? true : false;

/** A name that React's types do not list, such as a custom element's, takes the attributes of any element. */
type PropsOfTag<Tag> = Tag extends false | null | undefined
  ? ComponentPropsWithRef<'div'>
  : Tag extends ElementType
    ? ComponentPropsWithRef<Tag>
    : AllHTMLAttributes<HTMLElement> & { ref?: Ref<HTMLElement> };

/** One object with the keys of a whole union. */
type AnyOf<Union> = { [Name in KeysOf<Union>]?: ValueAt<Union, Name> };

/** Several DOM tags make one object, since a union of their handlers would leave the event without a type. */
type PropsOfTags<Tags> = [IsUnion<Tags>, Tags] extends [true, string | false | null | undefined]
  ? DOMAttributes<HTMLElement> & Without<AnyOf<PropsOfTag<Tags>>, keyof DOMAttributes<HTMLElement>>
  : PropsOfTag<Tags>;

type MainProps<Layers extends Shape> = PropsOfTags<Or<FieldValue<Layers['tag']>, 'div'>>;
type ModTagProps<Layers extends Shape> = PropsOfTag<FieldValue<Layers['modTags']>>;

/** A modifier may be off, so what only its tag takes is optional. So is what `attrs` supplies. */
type NativeProps<Layers extends Shape> = WithOptional<MainProps<Layers>, KeysOf<FieldValue<Layers['attrs']>>> &
  Without<AnyOf<ModTagProps<Layers>>, KeysOf<MainProps<Layers>>>;

type Target<Given> = Given extends { current: infer Node } ? NonNullable<Node> : never;

type RefProp<Node> = [Node] extends [never] ? Empty : { ref?: Ref<Node> | undefined };

/** A prop that only predicates name keeps its native values too: `type` is `'link'` or `'submit'`. */
type WithNativeValues<Own, Native, Names> = {
  [Name in keyof Own]: Name extends Names ? Own[Name] | ValueAt<Native, Name> : Own[Name];
};

/** `Own` are the props that the component would have without `forward`. They win over native ones. */
export type ForwardedProps<Layers extends Shape, Own> = WithNativeValues<
  Without<Own, 'ref'>,
  NativeProps<Layers>,
  Exclude<KeysOf<Layers['modValues']>, KeysOf<Layers['props']>>
> &
  Without<NativeProps<Layers>, KeysOf<Own> | ValueAt<Layers['wrappers'], 'supplied'> | 'ref'> &
  RefProp<Target<ValueAt<MainProps<Layers> | ModTagProps<Layers>, 'ref'>>>;
