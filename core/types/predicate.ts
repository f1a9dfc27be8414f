// The first argument of `declMod`. Its functions are typed in the two steps that fields are: see early-fields.ts.
import type { Mods } from './bem.js';
import type { ThisFor } from './checked-fields.js';
import type {
  EarlyProps,
  EarlySelf,
  EarlyState,
  NoSignature,
  NoSignatureWithoutParameters,
  PendingMembers,
} from './early-fields.js';
import type { BelowOf, Call } from './layer.js';
import type { Callable, Settled } from './objects.js';
import type { InferredScope, Scope, ThisIn } from './self.js';

type EarlyTest<Seen, Rest extends Call> = ((
  this: EarlySelf<'', Seen, Rest, unknown, unknown>,
  props: EarlyProps<Seen, Rest>,
  state: EarlyState<Seen, Rest>,
) => void) &
  ([PendingMembers<Seen, BelowOf<Seen, Rest['bases']>>] extends [never] ? NoSignatureWithoutParameters : NoSignature);

/** One value of a modifier, or a list of those that match. */
type Values = Mods[string] | readonly Mods[string][];

type EarlyPredicate<Test> = Test | Record<string, Test | Values>;

type CheckedTest<Test, In extends Scope> = (this: ThisFor<Test, ThisIn<'', In>>, ...args: never[]) => void;

type CheckedPredicate<Predicate, In extends Scope> = Predicate extends Callable
  ? CheckedTest<Predicate, In>
  : object & {
      [Name in keyof Predicate]: Predicate[Name] extends Callable ? CheckedTest<Predicate[Name], In> : Values;
    };

export type PredicateArgument<Predicate, Fields, Seen, Rest extends Call> = Predicate &
  Settled<
    unknown extends Predicate
      ? object extends Seen
        ? unknown
        : EarlyPredicate<EarlyTest<Seen, Rest>>
      : CheckedPredicate<Predicate, InferredScope<Fields, Rest>>
  >;
