// What the differences that wrappers make add up to.
import type { AllOf, ValueAt, Without, WithOptional } from './objects.js';

export type FromWrappers<Wrappers, Part> = AllOf<
  Wrappers extends unknown ? (part: ValueAt<Wrappers, Part>) => void : never
>;

/** The props of the outermost wrapper, given those of the class. */
export type Unwrapped<Props, Wrappers> = WithOptional<
  Without<Props, ValueAt<Wrappers, 'supplied'>>,
  ValueAt<Wrappers, 'relaxed'>
> &
  FromWrappers<Wrappers, 'added'>;
