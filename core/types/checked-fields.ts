// The type of the fields once they are inferred: it checks them, and gives each function its own `this`.
import type { KnownFields, KnownName, NodeName, NodeValues, Results } from './known-fields.js';
import type { Call, ThisOf } from './layer.js';
import type { Callable, IsMethod, KeysOf, NamesOf, ValueAt } from './objects.js';
import type { InferredScope, Scope, Self, ThisIn } from './self.js';
import type { MembersOf } from './shape.js';

export interface Named<State = unknown> {
  /** The block's name. */
  block: string;
  /** The element's name, in a layer of an element. */
  elem?: string;
  /** The initial state. */
  state?: State;
}

/** A function that has a `this` already keeps it. */
export type ThisFor<Field, Otherwise> = unknown extends ThisOf<Field> ? Otherwise : ThisOf<Field>;

type ResultOf<Field> = Field extends (...args: never) => infer Result ? Result : never;
type ResultsOf<Fields, Names extends keyof Fields> = { [Name in Names]: ResultOf<Fields[Name]> }[Names];

/** Whether `block` has an `as`, such as `as Above<…>` or `as const`. */
type IsAsserted<Fields> = Fields extends { block: infer Name } ? (string extends Name ? HasShape<Name> : true) : true;
type HasShape<Name> = '~layers' extends keyof Name ? true : false;

/**
 * While the compiler compares the fields with their type, `this` has none, so a result first worked out then would go
 * wrong. A moment earlier it has one, when the compiler looks up the type of `block`. So that lookup reads the results.
 */
type BlockName<Fields, Members> =
  IsAsserted<Fields> extends true
    ? string
    : [ResultsOf<Fields, keyof Fields & (keyof Results | KeysOf<Members>)>] extends [unknown]
      ? string
      : never;

/** An `as` skips that lookup. Then only the results that early-fields.ts had worked out may be read. */
type IsUnread<Fields, Field> = unknown extends ThisOf<Field> ? IsAsserted<Fields> : false;

/** With `object` beside it, a signature types a function's body but checks nothing. */
type KnownMethod<This, Result, Unread> =
  ((this: This, ...args: never[]) => Result) | (Unread extends true ? object : never);

/** A method that redefines one from below must fit in its place. */
type OwnMethod<This, Lower, Unread> = [Lower] extends [never]
  ? (this: This, ...args: never[]) => void
  : [Lower] extends [(...args: infer Args) => infer Result]
    ? (this: This, ...args: Args) => Unread extends true ? void : Result
    : Lower;

type Method<Name, Field, In extends Scope, Unread, This = ThisFor<Field, ThisIn<Name, In>>> = Name extends keyof Results
  ? KnownMethod<This, Results<In['tag'], Field>[Name], Unread>
  : OwnMethod<This, ValueAt<MembersOf<In['below']>, Name>, Unread>;

type Value<Name, Field, In extends Scope> = Name extends NodeName
  ? NodeValues<In['tag'], Field>[Name]
  : Name extends 'state'
    ? In['state']
    : Name extends KeysOf<MembersOf<In['below']>>
      ? ValueAt<MembersOf<In['below']>, Name>
      : Name extends KnownName
        ? Callable | undefined
        : Field;

type EachField<Fields, In extends Scope> = {
  [Name in keyof Fields]: Name extends 'block'
    ? BlockName<Fields, MembersOf<In['below']>>
    : IsMethod<Fields[Name]> extends true
      ? Method<Name, Fields[Name], In, IsUnread<Fields, Fields[Name]>>
      : Value<Name, Fields[Name], In>;
};

export type CheckedFields<Fields, Rest extends Call> = Named &
  NamesOf<KnownFields> &
  EachField<Fields, InferredScope<Fields, Rest>> &
  ThisType<Self<'', Fields, Rest>>;
