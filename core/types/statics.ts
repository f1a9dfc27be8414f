import type { Naming } from '../naming.js';
import type { StaticNames } from './documented.js';
import type { BelowOf, Call, LayersOf } from './layer.js';
import type { Callable, Flat, KeysOf, Or, Settled, ValueAt } from './objects.js';
import type { BaseMethod, WithBase } from './self.js';
import type { Shape } from './shape.js';

/** A default must suit the prop's annotation, or be one of its modifier's values. */
type Defaults<Given, Layers extends Shape> = {
  [Name in keyof Given]: Name extends KeysOf<Layers['props']>
    ? ValueAt<Layers['props'] | Layers['modValues'], Name>
    : unknown;
};

export interface KnownStatics {
  modOrder: readonly string[];
  ownProps: readonly string[];
  __dangerouslySetNaming: Naming;
}

type CheckedStatics<Statics, Layers extends Shape, Below extends Shape> = {
  [Name in keyof Statics]: Name extends 'defaultProps'
    ? Defaults<Statics[Name], Layers>
    : Statics[Name] extends Callable
      ? (this: Flat<Layers['statics']> & WithBase<BaseMethod<Below['statics'], Name>>, ...args: never[]) => void
      : Or<ValueAt<KnownStatics, Name>, unknown>;
};

export type StaticsArgument<Statics, Fields, Rest extends Call> = unknown extends Statics
  ? Statics
  : Statics extends Callable
    ? never
    : object & StaticNames & Settled<CheckedStatics<Statics, LayersOf<Fields, Rest>, BelowOf<Fields, Rest['bases']>>>;
