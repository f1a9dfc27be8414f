// `decl<Props, Own>(…)`. Type arguments turn inference off, so they state all that the compiler knows of the layer.
import type { Mods } from './bem.js';
import type { Named } from './checked-fields.js';
import type { KnownFields, KnownName, NodeName, NodeValues, Results } from './known-fields.js';
import type { TagIn } from './layer.js';
import type { Callable, Empty, Flat, Or, Without } from './objects.js';
import type { Scope, ScopeOf, ThisIn, UnknownMethod, WithBase } from './self.js';
import type { AsMod, BasesOf, Blank, MembersOf, Plain, Shape, ShapeOf, Stacked } from './shape.js';
import type { KnownStatics } from './statics.js';

type Part<Own, Name> = Name extends keyof Own ? Own[Name] : Empty;

export interface StatedShape<Props, Own> extends Plain {
  props: Props;
  state: Part<Own, 'state'>;
  hooks: Part<Own, 'hooks'>;
  /** `Above` is a string, whose methods are no members. */
  members: Without<
    Own extends string & infer Rest ? Rest : Own,
    'state' | 'hooks' | 'statics' | 'tag' | 'base' | '~layers'
  >;
  defaults: Empty;
  statics: Part<Own, 'statics'>;
  tag: TagIn<Own>;
  attrs: never;
}

export interface StatedMod<Props, Own> extends AsMod<StatedShape<Props, Own>> {
  modValues: Required<Props>;
}

/** Where no layer states its tag, `forward` takes the attributes of any element. */
export interface WithSomeTag<Layers extends Shape> extends Omit<Stacked<Blank, Layers>, 'tag'> {
  tag: Or<Layers['tag'], string>;
}

type Under<Own> = Own extends { base: infer Base } ? Stacked<BasesOf<Base>, ShapeOf<Own>> : ShapeOf<Own>;

export type DeclScope<Props, Own> = ScopeOf<Under<Own>, StatedShape<Props, Own>>;
export type ModScope<Props, Own> = ScopeOf<Under<Own>, StatedMod<Props, Own>>;

type Result<Name, In extends Scope> = Name extends 'tag'
  ? Or<In['tag'], NodeValues['tag']>
  : Name extends 'useHooks'
    ? [keyof In['own']['hooks']] extends [never]
      ? Results[Name]
      : In['own']['hooks']
    : Name extends keyof Results
      ? Results<In['tag']>[Name]
      : void;

/** The runtime passes every argument, although `this.__base` may leave the state out. */
type Arguments<Name extends KnownName, In extends Scope> =
  Name extends Exclude<NodeName, 'wrap'>
    ? [props: In['props'], state: In['state']]
    : Parameters<KnownFields<In['props'], In['state']>[Name]>;

/** A function in a field is called, so a function component is no value of `tag`. What `memo` returns is one. */
type AsValue<Value> = Value extends Callable ? { $$typeof: symbol } : Value;

type Known<In extends Scope> = {
  [Name in keyof KnownFields]?:
    | ((this: ThisIn<Name, In>, ...args: Arguments<Name, In>) => Result<Name, In>)
    | (Name extends NodeName ? AsValue<Result<Name, In>> : never);
};

type Members<All, In extends Scope> = {
  [Name in keyof All]?: All[Name] extends (...args: infer Args) => infer Returned
    ? (this: ThisIn<Name, In>, ...args: Args) => Returned
    : All[Name];
};

/** What the layer states, it must write. A member that is no method may be set in `willInit` instead. */
type Due<Own extends Shape, All = MembersOf<Own>> =
  | { [Name in keyof All]-?: All[Name] extends Callable ? Name : never }[keyof All]
  | ([keyof Own['hooks']] extends [never] ? never : 'useHooks');

export type StatedFields<In extends Scope> = Named<In['state']> &
  Known<In> &
  Members<MembersOf<In['layers']>, In> &
  Record<Due<In['own']>, unknown>;

export type StatedStatics<In extends Scope> = KnownStatics<In['props'], In['state']> &
  Partial<In['below']['statics']> &
  In['own']['statics'] &
  ThisType<Flat<In['layers']['statics']> & WithBase<UnknownMethod>>;

type Test<In extends Scope> = (this: ThisIn<'', In>, props: In['props'], state: In['state']) => unknown;
type Values<Value> = Value | readonly Value[] | '*';

export type StatedPredicate<In extends Scope> =
  Test<In> | { [Name in keyof In['props']]?: Values<In['props'][Name] & Mods[string]> | Test<In> };
