import type { JSXElementConstructor } from 'react';
import type { BemComponent } from './bem.js';
import type { CheckedFields, Named } from './checked-fields.js';
import type { ClassOf, DeclarationOf } from './component.js';
import type { EarlyFields, EarlyThis, FirstPass } from './early-fields.js';
import type { Call, LayersOf } from './layer.js';
import type { Empty, Settled } from './objects.js';
import type { PredicateArgument } from './predicate.js';
import type { Scope } from './self.js';
import type { BasesOf, Ground, Loose, Shape } from './shape.js';
import type { StaticsArgument } from './statics.js';
import type { DeclScope, ModScope, StatedFields, StatedPredicate, StatedStatics, WithSomeTag } from './stated.js';
import type { ForwardedShape, Wrapped } from './wrapper.js';

/** Infers `Fields` and `Seen`, and gives way to the checks once it has. */
type FieldsArgument<Fields, Seen, Rest extends Call, Props, State, More extends unknown[]> = (unknown extends Fields
  ? Fields & FirstPass<Seen> & Named & EarlyThis<Seen, Rest, Props, State>
  : Settled<CheckedFields<Fields, Rest>>) &
  EarlyFields<Seen, Rest, Props, State, More>;

export interface CallOf<Bases extends Shape, Predicate, Statics> {
  bases: Bases;
  predicate: Predicate;
  statics: Statics;
}

type BaseLike = JSXElementConstructor<never> | readonly unknown[];

/** An overload that is ruled out by its number of arguments stays out of errors, which then point at the mistake. */
type OnlyIf<Applies> = Applies extends true ? [] : [otherOverload: never];
type IsBase<First> = [First] extends [BaseLike] ? true : false;

type Declared<Base> = Base extends readonly unknown[]
  ? { [Index in keyof Base]: Declared<Base[Index]> }
  : '~layers' extends keyof Base
    ? Base
    : 'a component from applyDecls() or a BEM import';

/** From a generic wrapper in the place of the statics, `Result` gets no props. What it returns must still fit. */
type Wrapper<Layers extends Shape, Result> = (
  component: Settled<ClassOf<Layers>>,
) => Result | JSXElementConstructor<never>;

/** A function in the place of the statics is the wrapper. */
type StaticsOrWrapper<Statics, Fields, Rest extends Call, Result> =
  StaticsArgument<Statics, Fields, Rest> | Wrapper<LayersOf<Fields, Rest>, Result>;

/** A call with an error may leave `Fields` unknown. A loose result keeps that error from spreading to importers. */
type Made<Fields, Rest extends Call, Result> = unknown extends Fields
  ? DeclarationOf<Loose>
  : DeclarationOf<Wrapped<LayersOf<Fields, Rest>, Result>>;

/** Without type arguments `Props` keeps its default, and no call has as many arguments as this asks for. */
type IfStated<Props, Args extends unknown[]> = [Props] extends [never]
  ? [never, never, never, never, never]
  : [Args] extends [infer Same extends unknown[]]
    ? Same
    : never;

type DeclArguments<Props, Own, Rest extends unknown[]> = IfStated<
  Props,
  [...(Own extends { base: infer Base } ? [base: Base] : []), fields: StatedFields<DeclScope<Props, Own>>, ...Rest]
>;

type ModArguments<In extends Scope> = [
  predicate: StatedPredicate<In>,
  fields: StatedFields<In>,
  statics?: StatedStatics<In>,
];

type Forwarder = (component: never) => { '~forwarded': true };
type ForwardedDeclaration<Props, Own> = DeclarationOf<ForwardedShape<WithSomeTag<DeclScope<Props, Own>['layers']>>>;

// The signatures for type arguments.
export interface Decl {
  <Props = never, Own = Empty>(
    ...args: DeclArguments<Props, Own, [forward: Forwarder]>
  ): ForwardedDeclaration<Props, Own>;

  <Props = never, Own = Empty>(
    ...args: DeclArguments<Props, Own, [statics: StatedStatics<DeclScope<Props, Own>>, forward: Forwarder]>
  ): ForwardedDeclaration<Props, Own>;

  <Props = never, Own = Empty>(
    ...args: DeclArguments<Props, Own, [statics?: StatedStatics<DeclScope<Props, Own>>]>
  ): DeclarationOf<DeclScope<Props, Own>['layers']>;
}

export interface DeclMod {
  <Props = never, Own = Empty>(
    ...args: IfStated<Props, ModArguments<ModScope<Props, Own>>>
  ): DeclarationOf<ModScope<Props, Own>['layers']>;
}

// The signatures that infer. They are declared apart and last, so a call tries them first and `Parameters` reads them.
// Of the type parameters, `Seen`, `Props`, `State` and `More` only serve early-fields.ts.
export interface Decl {
  <Fields, Seen extends object, Props, State, More extends unknown[], Statics = unknown, Result = never>(
    fields: FieldsArgument<Fields, Seen, CallOf<Ground, never, Statics>, Props, State, More>,
    statics?: StaticsOrWrapper<Statics, Fields, CallOf<Ground, never, Statics>, Result>,
    wrapper?: Wrapper<LayersOf<Fields, CallOf<Ground, never, Statics>>, Result>,
    ...none: OnlyIf<IsBase<Fields> extends true ? false : true>
  ): Made<Fields, CallOf<Ground, never, Statics>, Result>;

  <const Bases, Fields, Seen extends object, Props, State, More extends unknown[], Statics = unknown, Result = never>(
    base: Bases & Settled<Declared<Bases>>,
    fields: FieldsArgument<Fields, Seen, CallOf<BasesOf<Bases>, never, Statics>, Props, State, More>,
    statics?: StaticsOrWrapper<Statics, Fields, CallOf<BasesOf<Bases>, never, Statics>, Result>,
    wrapper?: Wrapper<LayersOf<Fields, CallOf<BasesOf<Bases>, never, Statics>>, Result>,
    ...none: OnlyIf<IsBase<Bases>>
  ): Made<Fields, CallOf<BasesOf<Bases>, never, Statics>, Result>;
}

export interface DeclMod {
  <const Predicate, Fields, Seen extends object, Props, State, More extends unknown[], Statics = unknown>(
    predicate: PredicateArgument<Predicate, Fields, Seen, CallOf<Ground, Predicate, Statics>>,
    fields: FieldsArgument<Fields, Seen, CallOf<Ground, Predicate, Statics>, Props, State, More>,
    statics?: StaticsArgument<Statics, Fields, CallOf<Ground, Predicate, Statics>>,
  ): Made<Fields, CallOf<Ground, Predicate, Statics>, never>;
}

export interface Store {
  decl: Decl;
  declMod: DeclMod;
  Bem: BemComponent;
}
