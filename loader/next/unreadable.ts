/** What React asks of any value that it passes to the client. */
const PROBED: readonly PropertyKey[] = ['then', 'toJSON'];

/** A reference to the client's data, which can be passed on. Without this, a look into it would give `undefined`. */
export function unreadable(reference: object, message: string): object {
  return new Proxy(reference, {
    get(target, key) {
      if (PROBED.includes(key) || (key in target && key !== 'length')) return Reflect.get(target, key);
      throw new Error(message);
    },
  });
}
