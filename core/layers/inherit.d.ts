// The `inherit` package ships no types. These are the two call forms that the runtime uses.
declare module 'inherit' {
  const inherit: {
    <Class>(base: unknown, fields: object): Class;
    /** Puts `members` on the prototype, each above the member of the same name, which it can call as `this.__base`. */
    self(target: { prototype: object }, members: object): void;
  };
  export = inherit;
}
