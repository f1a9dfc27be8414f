// The arguments of `decl<Props, Own>(…)` and `declMod<Props, Own>(…)`.
import type { Mods } from './bem.js';
import type { Named } from './checked-fields.js';
import type { InstanceOf } from './component.js';
import type { FieldNames, StaticNames } from './documented.js';
import type { KnownFields, KnownName, NodeName, NodeValues, Results } from './known-fields.js';
import type { Callable, Flat, Or, ValueAt } from './objects.js';
import type { BaseOf, SeenFrom, UnknownMethod, WithBase } from './self.js';
import type { MembersOf, Shape } from './shape.js';
import type { StatedCall } from './stated-layer.js';
import type { KnownStatics } from './statics.js';

type This<Name, Call extends StatedCall> = InstanceOf<SeenFrom<Name, Call['layers'], Call['below']>, Call['props']> &
  WithBase<BaseOf<Name, Call['below'], Call['props'], Call['tag']>>;

type NodeValue<Name extends NodeName, Call extends StatedCall> = Name extends 'tag'
  ? Or<Call['tag'], NodeValues['tag']>
  : NodeValues<Call['tag']>[Name];

type Result<Name, Call extends StatedCall> = Name extends NodeName
  ? NodeValue<Name, Call>
  : Name extends 'useHooks'
    ? [keyof Call['own']['hooks']] extends [never]
      ? Results[Name]
      : Call['own']['hooks']
    : Name extends keyof Results
      ? Results[Name]
      : void;

/** The runtime passes every argument, although `this.__base` may leave the state out. */
type Arguments<Name extends KnownName, Call extends StatedCall> =
  Name extends Exclude<NodeName, 'wrap'>
    ? [props: Call['props'], state: Call['state']]
    : Parameters<KnownFields<Call['props'], Call['state']>[Name]>;

/** A function in a field is called, so a function component is no value of `tag`. What `memo` returns is one. */
type AsValue<Value> = Value extends Callable ? { $$typeof: symbol } : Value;

type Field<Name, Call extends StatedCall> = Name extends KnownName
  ? | ((this: This<Name, Call>, ...args: Arguments<Name, Call>) => Result<Name, Call>)
    | (Name extends NodeName ? AsValue<NodeValue<Name, Call>> : never)
  : Call['state'];

type Members<All, Call extends StatedCall> = {
  [Name in keyof All]: All[Name] extends (...args: infer Args) => infer Returned
    ? (this: This<Name, Call>, ...args: Args) => Returned
    : All[Name];
};

/** What the layer states, it must write. A member that is no method may be set in `willInit` instead. */
type Due<Own extends Shape, All = MembersOf<Own>> =
  | { [Name in keyof All]-?: All[Name] extends Callable ? Name : never }[keyof All]
  | ([keyof Own['hooks']] extends [never] ? never : 'useHooks');

export type StatedFields<Call extends StatedCall> = Named & {
  [Name in keyof FieldNames]: Field<Name, Call>;
} & Partial<Members<MembersOf<Call['layers']>, Call>> &
  Record<Due<Call['own']>, unknown>;

type Static<Name, Call extends StatedCall> = Name extends 'defaultProps'
  ? Partial<Call['props']>
  : Name extends 'getDerivedStateFromProps'
    ? (props: Call['props'], state: Call['state']) => Partial<Call['state']> | null
    : Name extends 'getDerivedStateFromError'
      ? (error: unknown) => Partial<Call['state']> | null
      : Or<ValueAt<KnownStatics, Name>, unknown>;

export type StatedStatics<Call extends StatedCall> = { [Name in keyof StaticNames]: Static<Name, Call> } & Partial<
  Call['below']['statics']
> &
  Call['own']['statics'] &
  ThisType<Flat<Call['layers']['statics']> & WithBase<UnknownMethod>>;

type Test<Call extends StatedCall> = (this: This<'', Call>, props: Call['props'], state: Call['state']) => unknown;
type Values<Value> = Value | readonly Value[] | '*';

export type StatedPredicate<Call extends StatedCall> =
  Test<Call> | { [Name in keyof Call['props']]?: Values<Call['props'][Name] & Mods[string]> | Test<Call> };
