// The types of unannotated parameters.
//
// The compiler reads a call twice. The first pass skips the functions that use `this` or lack an annotation: they are
// *pending*, and `Seen` holds `unknown` for them. The second pass reads them in order. A function that is offered a
// signature there gets its parameters typed, but its result is worked out at once, before the later fields are known.
// So a signature is offered only where that does no harm. The other functions wait for checked-fields.ts.
import type { ErrorInfo, ReactNode } from 'react';
import type { KnownName, NodeName, NodeValues, Results, TakesProps } from './known-fields.js';
import type { BelowOf, Call, Given, TagIn } from './layer.js';
import type { KeysOf, Settled, Without } from './objects.js';
import type { InferredScope, LayerProps, Self, UnknownMethod } from './self.js';
import type { MembersOf, Shape } from './shape.js';

/** Inferring `Seen` through this gives what the first pass saw. */
export type FirstPass<Seen> = { [Name in keyof Seen]: Seen[Name] };

type Pending<Seen> = { [Name in keyof Seen]: unknown extends Seen[Name] ? Name : never }[keyof Seen];

/** The pending fields that add a member or hooks to `this`. */
export type PendingMembers<Seen, Below extends Shape> = Exclude<
  Pending<Seen>,
  Exclude<KnownName, 'useHooks'> | KeysOf<MembersOf<Below>>
>;

/** The fields seen so far. Those annotations stand in as a field of their own. */
type Known<Seen, Props, State> = Without<Seen, Pending<Seen> | 'getSnapshotBeforeUpdate'> & {
  getSnapshotBeforeUpdate(props: Props, state: State): void;
};

export type EarlySelf<Name, Seen, Rest extends Call, Props, State> = Self<Name, Known<Seen, Props, State>, Rest>;
export type EarlyProps<Seen, Rest extends Call> = Settled<LayerProps<Known<Seen, unknown, unknown>, Rest> & Given>;
export type EarlyState<Seen, Rest extends Call> = Settled<
  InferredScope<Known<Seen, unknown, unknown>, Rest>['state'] & Given
>;

/** Signatures that disagree are as none. The first pair fits every function; the second, those without parameters. */
export interface NoSignature {
  <Result>(...args: never[]): Result;
  (...args: never[]): void;
}
export interface NoSignatureWithoutParameters {
  <Result>(): Result;
  (): void;
}

/** Their results rarely come from `this`, so they take their `this` later, complete. */
type Effect = Exclude<KnownName, Exclude<keyof Results, 'useHooks'> | 'getSnapshotBeforeUpdate'>;

/** With nothing below, the props and the state come from this layer alone, and any pending field may add to them. */
type Missing<Seen, Below extends Shape> = 'ground' extends keyof Below ? Pending<Seen> : PendingMembers<Seen, Below>;

type IsOffered<Name, Seen, Below extends Shape> =
  Name extends Pending<Seen>
    ? Name extends Effect
      ? true
      : [Exclude<Missing<Seen, Below>, Name>] extends [never]
        ? true
        : false
    : false;

type Gate<Name, Seen, Bases extends Shape> = Seen extends unknown
  ? IsOffered<Name, Seen, BelowOf<Seen, Bases>> extends true
    ? NoSignatureWithoutParameters
    : NoSignature
  : never;

/** Where a literal is expected, the compiler does not widen `type: 'submit'` to a string. */
type KeepsLiterals = Record<string, ''>;

/** Unsettled, it would stand for the attributes of every tag at once. */
type EarlyAttrs<Seen> = Settled<NodeValues<TagIn<Seen>>['attrs']> | KeepsLiterals;

/**
 * `Props` and `State` are what the annotations of pending fields have said so far. A rest parameter of the type `More`
 * keeps the compiler from settling those two at their first use.
 */
type Signature<Name, Seen, Rest extends Call, Props, State, More extends unknown[]> = Name extends TakesProps
  ? Name extends Effect
    ? (
        props: EarlyProps<Seen, Rest> & Props,
        state: EarlyState<Seen, Rest> & State,
        third: Name extends 'useHooks' ? boolean : unknown,
        ...more: More
      ) => void
    : (
        this: EarlySelf<Name, Seen, Rest, Props, State>,
        props: EarlyProps<Seen, Rest> & Props,
        state: EarlyState<Seen, Rest> & State,
        node: ReactNode,
        ...more: More
      ) => Name extends 'attrs' ? EarlyAttrs<Seen> : Name extends keyof Results ? Results[Name] : unknown
  : (error: Error, info: ErrorInfo) => void;

/** Every known name while `Seen` is being inferred, and none afterwards: these signatures type but never check. */
type WhileInferring<Seen> = [Seen] extends [never] ? KnownName : never;

export type EarlyFields<Seen, Rest extends Call, Props, State, More extends unknown[]> = {
  [Name in WhileInferring<Seen>]?: (
    | Signature<Name, Seen, Rest, Props, State, More>
    | (Name extends 'attrs' ? EarlyAttrs<Seen> : Name extends NodeName ? NodeValues[Name] : never)
  ) &
    Gate<Name, Seen, Rest['bases']>;
};

/** `this` for the functions that are offered no signature. The members that are still pending may be any method. */
export type EarlyThis<Seen, Rest extends Call, Props, State> = ThisType<
  EarlySelf<'', Seen, Rest, Props, State> &
    Record<Exclude<PendingMembers<Seen, BelowOf<Seen, Rest['bases']>>, 'useHooks'>, UnknownMethod>
>;
