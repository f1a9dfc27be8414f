// Operations on object types. Each maps over `keyof`, which keeps a key tied to the place that declares it.
// Mapping is what costs the compiler time, so they skip it where it would change nothing.

/** This is `{}`, which the compiler drops from an intersection. */
export type Empty = NonNullable<unknown>;
export type Unchecked = Record<string, unknown>;

/** Matches every function. `void` keeps the compiler from working out the result, which may lead back to the caller. */
export type Callable = (...args: never) => void;

/** What `memo` and `forwardRef` return is an object, although its type can be called. */
export type IsMethod<Field> = [Field] extends [Callable] ? ('$$typeof' extends keyof Field ? false : true) : false;

/** A field's value, or its result. */
export type FieldValue<Field> = Field extends unknown
  ? IsMethod<Field> extends true
    ? Field extends (...args: never) => infer Result
      ? Result
      : never
    : Field
  : never;

/** One object in place of an intersection, so that hints and errors list its keys. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

/** Unlike `Omit` and `Pick`, these keep unions, and the keys beside an index signature. */
export type Without<Type, Keys> = { [Key in keyof Type as Key extends Keys ? never : Key]: Type[Key] };
export type Only<Type, Keys> = { [Key in keyof Type as Key extends Keys ? Key : never]: Type[Key] };

/** The keys alone. An editor offers them with their documentation. */
export type NamesOf<Type> = { [Key in keyof Type]?: unknown };

/** The keys that some member of a union spells out. */
export type KeysOf<Type> = Type extends unknown
  ? string extends keyof Type
    ? keyof { [Key in keyof Type as string extends Key ? never : Key]: 0 }
    : keyof Type
  : never;

/** What the members of a union have under a key. The outer test makes errors list the values, and not this name. */
export type ValueAt<Type, Key> = [Type] extends [unknown]
  ? Type extends unknown
    ? Type[Key & KeysOf<Type> & keyof Type]
    : never
  : never;

export type Override<Lower, Upper> = Lower extends unknown
  ? [keyof Lower] extends [never]
    ? Upper
    : Without<Lower, KeysOf<Upper>> & Upper
  : never;

/** The intersection of the parameters of a union of functions. A union inside one parameter stays a union. */
export type AllOf<Takers> = [Takers] extends [(value: infer All) => void] ? All : never;

export type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never;

export type Or<Type, Fallback> = [Type] extends [never] ? Fallback : Type;

/** The same type, but no place to infer from. Unlike `NoInfer`, it leaves no trace in hints. */
export type Settled<Type> = [Type] extends [infer Same] ? Same : never;

export type WithOptional<Props, Keys> = [Keys] extends [never]
  ? Props
  : Props extends unknown
    ? Without<Props, Keys> & Partial<Only<Props, Keys>>
    : never;
