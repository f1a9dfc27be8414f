import { Extension, overlay, type Extender } from './extension.js';

export interface RegistryOptions {
  readonly id: string;
  /** `false` makes this registry win over those around it. */
  readonly overridable?: boolean;
}

/** The type of an entry: the registry's own or, in a registry with no type, the caller's. */
type Entry<Entries, Name extends keyof Entries, Stated> = string extends keyof Entries ? Stated : Entries[Name];

/** As in an object, `1` and `'1'` are one name. */
const keyOf = (name: string | number): string => (typeof name === 'number' ? String(name) : name);

/**
 * Named parts, which a registry with the same id can replace or extend for a subtree.
 *
 * @example
 * const parts = new Registry<{ Logo: ComponentType }>({ id: 'Header' }).set('Logo', Logo);
 */
export class Registry<Entries extends object = Record<string, unknown>> {
  readonly id: string;
  readonly overridable: boolean;
  private entries = new Map<string, unknown>();
  private lastSnapshot?: object;

  constructor(options: RegistryOptions) {
    if (typeof options?.id !== 'string') {
      throw new Error('bem-strata: a registry has no id. Write new Registry({ id: "Header" }).');
    }
    this.id = options.id;
    this.overridable = options.overridable ?? true;
  }

  /** Sets an entry, which may be any value. */
  set<Value, Name extends keyof Entries & string = keyof Entries & string>(
    name: Name,
    value: Entry<Entries, Name, Value>,
  ): this {
    return this.put(name, value);
  }

  /** Sets several entries. */
  fill(entries: Partial<Entries>): this {
    for (const name in entries) this.put(name, entries[name]);
    return this;
  }

  /** Sets an entry to what `extender` makes of the implementation below, which a weaker registry supplies. */
  extends<Value, Name extends keyof Entries & string = keyof Entries & string>(
    name: Name,
    extender: (below: Entry<Entries, Name, Value>) => Entry<Entries, Name, Value>,
  ): this {
    if (typeof extender !== 'function') {
      throw this.error(`extends("${name}") got no function. Give it one that takes the entry below, or use set().`);
    }
    // It is only ever given the entry of this name.
    return this.put(name, new Extension([extender as Extender]));
  }

  /** Gives an entry, or throws if there is none. */
  get<Value, Name extends keyof Entries & string = keyof Entries & string>(name: Name): Entry<Entries, Name, Value> {
    if (!this.entries.has(keyOf(name))) {
      const known = [...this.entries.keys()].join(', ') || 'nothing';
      throw this.error(`there is no entry "${name}". It has ${known}. Add the entry with set() or fill().`);
    }
    const value = this.entries.get(keyOf(name));
    if (value instanceof Extension) {
      throw this.error(`"${name}" is extended, but nothing is below it. Set it in a weaker registry with this id.`);
    }
    // `set`, `fill` and `extends` have checked the type.
    return value as Entry<Entries, Name, Value>;
  }

  /** All entries as one object, which stays the same until the registry changes. */
  snapshot<Stated = Entries>(): Stated {
    // An extension may find its implementation deeper in the tree, so it is an error only to read it here.
    this.lastSnapshot ??= [...this.entries].reduce(
      (all, [name, value]) =>
        Object.defineProperty(
          all,
          name,
          value instanceof Extension ? { get: () => Object(this).get(name) } : { value, enumerable: true },
        ),
      {},
    );
    // As in `get`.
    return this.lastSnapshot as Stated;
  }

  /** A new registry with the entries of `stronger` laid over these. Neither of the two changes. */
  merge<Other extends object>(stronger?: Registry<Other>): Registry<Entries> {
    const merged = new Registry<Entries>(this);
    merged.entries = new Map(this.entries);
    for (const [name, value] of stronger?.entries ?? []) {
      merged.put(name, this.entries.has(name) ? overlay(this.entries.get(name), value) : value);
    }
    return merged;
  }

  private put(name: string, value: unknown): this {
    this.entries.set(keyOf(name), value);
    this.lastSnapshot = undefined;
    return this;
  }

  private error(text: string): Error {
    return new Error(`bem-strata: registry "${this.id}": ${text}`);
  }
}
