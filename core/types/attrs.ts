// What `attrs` may hold on a given tag.
import type { AllHTMLAttributes, JSX, Ref } from 'react';
import type { Unchecked } from './objects.js';

type DomTag = keyof JSX.IntrinsicElements;

/** What React renders as well as the stated type. A ref is often that of any element, since a layer may change the tag. */
type AlsoFits<Name, Stated> =
  null | (Name extends 'ref' ? Ref<HTMLElement> | Ref<Element> : number extends Stated ? `${number}` : never);

type DomAttrs<Tag extends DomTag> = {
  [Name in keyof JSX.IntrinsicElements[Tag]]:
    JSX.IntrinsicElements[Tag][Name] | AlsoFits<Name, JSX.IntrinsicElements[Tag][Name]>;
};

/** An interface has no index signature, so it fits only the first of the two. */
type WithData<Attrs> = Attrs | (Attrs & Record<`data-${string}`, unknown>);

/** Only a DOM tag that is written as a value says what its attributes are. */
type IsDomTag<Tag> = [Tag] extends [never] ? false : [Tag] extends [DomTag] ? true : false;

/** Any other tag takes any object. Naming the DOM's attributes beside it offers them, and types their events. */
export type AttrsOn<Tag> =
  IsDomTag<Tag> extends true ? WithData<DomAttrs<Tag & DomTag>> : AllHTMLAttributes<HTMLElement> | object;

type Narrowed<Wide, Narrow> = { [Name in keyof Wide]: Name extends keyof Narrow ? Narrow[Name] : Wide[Name] };

/** What `this.__base` gives in `attrs`. A layer passes it on, so it must suit that layer's tag. */
export type AttrsBelow<Tag> = Unchecked &
  (IsDomTag<Tag> extends true
    ? Narrowed<AllHTMLAttributes<HTMLElement>, JSX.IntrinsicElements[Tag & DomTag]>
    : AllHTMLAttributes<HTMLElement>);
