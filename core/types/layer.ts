// Reads the shape of one layer from the arguments of `decl` and `declMod`.
import type { KnownName, TakesProps, TakesState } from './known-fields.js';
import type { AllOf, Callable, Empty, IsMethod, KeysOf, Override, ValueAt, Without } from './objects.js';
import type { AsMod, Over, Plain, Shape, ShapeOf, Stacked } from './shape.js';

/** Marks the type that an unannotated parameter was given, so that it is not read back as an annotation. */
export interface Given {
  readonly '~given'?: never;
}

type Taker<Type> = unknown extends Type
  ? never
  : '~given' extends KeysOf<Type>
    ? never
    : (value: NonNullable<Type>) => void;
type FirstParameter<Field> = Field extends (first: infer Type, ...rest: never[]) => void ? Taker<Type> : never;
type SecondParameter<Field> = Field extends (first: never, second: infer Type, ...rest: never[]) => void
  ? Taker<Type>
  : never;
type Annotated<Takers> = [Takers] extends [never] ? Empty : AllOf<Takers>;

/** A union of those named fields that are functions. */
type FieldsNamed<Fields, Names> = {
  [Name in keyof Fields & Names]: IsMethod<Fields[Name]> extends true ? Fields[Name] : never;
}[keyof Fields & Names];

export type ThisOf<Field> = Field extends (this: infer This, ...args: never) => void ? This : unknown;

/**
 * The `this` of a `willInit` that declares what it sets on the instance.
 *
 * @example
 * willInit(this: Init<{ node: RefObject<HTMLElement | null> }>) { this.node = createRef(); }
 */
export type Init<Own> = Own & { __base(props: object): void; generateId(key?: string): string };

type Initialised<Fields> = Fields extends { willInit: infer Field } ? ThisOf<Field> : unknown;
type StateIn<Owner> = Owner extends { state: infer State extends object } ? State : Empty;

type DeclaredState<Fields, Tests> = StateIn<Initialised<Fields>> &
  Annotated<SecondParameter<FieldsNamed<Fields, TakesState> | Tests>>;

type HooksIn<Fields> = Fields extends { useHooks: (...args: never) => infer Result }
  ? Result extends object
    ? Result
    : Empty
  : Empty;

export type TagIn<Fields> = Fields extends { tag: infer Tag } ? Tag : never;

type NotMember = KnownName | 'block' | 'elem' | 'state' | 'props' | 'hooks' | keyof Init<unknown>;

/** `Tests` are the functions of a modifier's predicate, whose parameters count as annotations too. */
export interface FieldsShape<Fields, Statics, Tests = never> extends Plain {
  props: Annotated<FirstParameter<FieldsNamed<Fields, TakesProps> | Tests>>;
  /** A literal in the `state` field is widened, so an annotation says more. */
  state: Override<StateIn<Fields>, DeclaredState<Fields, Tests>>;
  hooks: HooksIn<Fields>;
  members: Without<Fields & Initialised<Fields>, NotMember>;
  defaults: Statics extends { defaultProps: infer Defaults } ? Defaults : Empty;
  statics: Statics extends Callable ? Empty : Without<Statics, 'defaultProps' | 'propTypes'>;
  tag: TagIn<Fields>;
  attrs: ValueAt<Fields, 'attrs'>;
}

export type DeclShape<Fields, Statics> = FieldsShape<Fields, Statics>;

/** A number and its string match each other, and a flag may be switched off. */
type Matching<Value> = Value extends boolean
  ? boolean
  : Value extends number
    ? Value | `${Value}`
    : Value extends `${infer Parsed extends number}`
      ? Value | (number extends Parsed ? never : Parsed)
      : Value;

type ItemOf<Values> = Values extends readonly (infer Item)[] ? Item : Values;

/** `'*'` and a function name a prop, but none of its values. */
export type ModValues<Predicate> = Predicate extends Callable
  ? never
  : { -readonly [Name in keyof Predicate]: Matching<Exclude<ItemOf<Predicate[Name]>, '*' | Callable>> };

type TestsOf<Predicate> = Predicate extends Callable ? Predicate : Extract<Predicate[keyof Predicate], Callable>;

export interface ModShape<Predicate, Fields, Statics> extends AsMod<FieldsShape<Fields, Statics, TestsOf<Predicate>>> {
  modValues: ModValues<Predicate>;
}

/** The layers that `Above` names, over those of the bases. */
export type BelowOf<Fields, Bases extends Shape> = Fields extends { block: infer Name }
  ? '~layers' extends keyof Name
    ? Stacked<Bases, ShapeOf<Name>>
    : Bases
  : Bases;

/** A `decl` has no predicate. */
export type OwnShape<Predicate, Fields, Statics> = [Predicate] extends [never]
  ? DeclShape<Fields, Statics>
  : ModShape<Predicate, Fields, Statics>;

/** What one call knows besides its fields. */
export interface Call {
  bases: Shape;
  predicate: unknown;
  statics: unknown;
}

/** A layer on top of all that is known to lie below it. */
export type LayersOf<Fields, Rest extends Call> = Over<
  BelowOf<Fields, Rest['bases']>,
  OwnShape<Rest['predicate'], Fields, Rest['statics']>
>;
