// What `attrs` may hold on a given tag.
import type { AllHTMLAttributes, JSX, Ref } from 'react';
import type { FieldValue, Unchecked, ValueAt } from './objects.js';

type DomTag = keyof JSX.IntrinsicElements;

/**
 * No type takes `string` but refuses `'sbmit'`, so this one asks what the field gave. It asks in a member, which the
 * compiler reads only when it compares, after it has worked out the field's result.
 */
export interface IfWide<Field, Name> {
  valueOf(): string extends ValueAt<FieldValue<Field>, Name> ? unknown : never;
}

/** React renders a number and its text alike, and a `string` may hold any of the listed values. */
type AsText<Name, Stated, Field> = string extends Stated
  ? number
  : Stated extends string | number
    ? `${Stated}` | (string & IfWide<Field, Name>)
    : never;

/** A ref is often that of any element, since a layer may change the tag. A style may hold custom properties. */
interface AlsoFits {
  ref: Ref<HTMLElement> | Ref<Element>;
  style: object;
}

type DomAttrs<Attrs, Field> = {
  [Name in keyof Attrs]: Attrs[Name] | AsText<Name, Attrs[Name], Field> | ValueAt<AlsoFits, Name> | null;
};

/** As in JSX, any name with a hyphen passes. An interface has no index signature, so it fits only the first of the two. */
type WithCustom<Attrs> = Attrs | (Attrs & Record<`${string}-${string}`, unknown>);

/** Only a DOM tag that is written as a value says what its attributes are. */
type IsDomTag<Tag> = [Tag] extends [never] ? false : [Tag] extends [DomTag] ? true : false;

/** Any other tag takes any object. Naming the DOM's attributes beside it offers them, and types their events. */
export type AttrsOn<Tag, Field = never> =
  IsDomTag<Tag> extends true
    ? WithCustom<DomAttrs<JSX.IntrinsicElements[Tag & DomTag], Field>>
    : AllHTMLAttributes<HTMLElement> | object;

type Narrowed<Wide, Narrow> = { [Name in keyof Wide]: Name extends keyof Narrow ? Narrow[Name] : Wide[Name] };

/** What `this.__base` gives in `attrs`. A layer passes it on, so it must suit that layer's tag. */
export type AttrsBelow<Tag> = Unchecked &
  (IsDomTag<Tag> extends true
    ? Narrowed<AllHTMLAttributes<HTMLElement>, JSX.IntrinsicElements[Tag & DomTag]>
    : AllHTMLAttributes<HTMLElement>);
