// `decl<Props, Own>(…)`. Type arguments turn inference off, so they state all that the compiler knows of the layer.
import type { StateOf } from './component.js';
import type { TagIn } from './layer.js';
import type { Empty, Flat, Or, Without } from './objects.js';
import type { InnerProps } from './props.js';
import type { BasesOf, Blank, Shape, ShapeOf, Stacked } from './shape.js';

type Part<Own, Name> = Name extends keyof Own ? Own[Name] : Empty;

/** `Above` is a string, whose methods are no members. */
type MembersIn<Own> = Without<
  Own extends string & infer Rest ? Rest : Own,
  'state' | 'hooks' | 'statics' | 'tag' | 'base' | '~layers'
>;

export interface StatedDecl<Props, Own> extends Omit<
  Blank,
  'props' | 'state' | 'hooks' | 'members' | 'statics' | 'tag'
> {
  props: Props;
  state: Part<Own, 'state'>;
  hooks: Part<Own, 'hooks'>;
  members: MembersIn<Own>;
  statics: Part<Own, 'statics'>;
  tag: TagIn<Own>;
}

export interface StatedMod<Props, Own> extends Omit<
  StatedDecl<Empty, Own>,
  'modValues' | 'modProps' | 'members' | 'modMembers' | 'tag' | 'modTags'
> {
  modValues: Required<Props>;
  modProps: Props;
  members: Empty;
  modMembers: MembersIn<Own>;
  tag: never;
  modTags: TagIn<Own>;
}

/** Where no layer states its tag, `forward` takes the attributes of any element. */
export interface WithSomeTag<Layers extends Shape> extends Omit<Stacked<Blank, Layers>, 'tag'> {
  tag: Or<Layers['tag'], string>;
}

/** What the arguments of one call are typed from. */
export interface StatedCall {
  below: Shape;
  own: Shape;
  layers: Shape;
  props: unknown;
  state: unknown;
  tag: unknown;
}

interface CallOver<Below extends Shape, Layer extends Shape> {
  below: Below;
  own: Layer;
  layers: Stacked<Below, Layer>;
  props: Flat<InnerProps<Stacked<Below, Layer>> & Or<Layer['modProps'], Empty>>;
  state: StateOf<Stacked<Below, Layer>>;
  tag: Layer['tag'] | Layer['modTags'];
}

type Under<Own> = Own extends { base: infer Base } ? Stacked<BasesOf<Base>, ShapeOf<Own>> : ShapeOf<Own>;

export type DeclCall<Props, Own> = CallOver<Under<Own>, StatedDecl<Props, Own>>;
export type ModCall<Props, Own> = CallOver<Under<Own>, StatedMod<Props, Own>>;
