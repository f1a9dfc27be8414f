// The `inherit` package ships no types. This is the one call form that the runtime uses.
declare module 'inherit' {
  export default function inherit<Class>(base: unknown, fields: object, statics?: object): Class;
}
