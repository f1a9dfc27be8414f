// Where a value stands in a declaration file, and the checks that report a bad one there.
import { inspect } from 'node:util';
import { BemError, isFile, lineFinder, MAX_VALUES, nearestName, readTextFile, tooMany, type Key } from '../../levels';

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What scripts leave in a list or a field for "nothing", as in `isWide && { … }`. */
export const isAbsent = (value: unknown): boolean => value === undefined || value === null || value === false;

/** A value as it stands in a message. */
export const shown = (value: unknown): string =>
  inspect(value, { depth: 0, maxArrayLength: 3, maxStringLength: 60, breakLength: Infinity });

export class Spot {
  #findLine?: ReturnType<typeof lineFinder>;
  /** How many items of the whole file have been read. Nested lists multiply, so one may be read many times. */
  readonly #tally: { items: number };

  constructor(
    readonly path: string,
    readonly within?: { readonly parent: Spot; readonly key: Key },
  ) {
    this.#tally = within ? within.parent.#tally : { items: 0 };
  }

  at(key: Key): Spot {
    return new Spot(this.path, { parent: this, key });
  }

  /** Only a problem needs a line, so the file is parsed for positions on first use. */
  get line(): number | undefined {
    return this.lineOf([]);
  }

  lineOf(keys: readonly Key[]): number | undefined {
    if (this.within) return this.within.parent.lineOf([this.within.key, ...keys]);
    // A pipe cannot be read twice.
    if (!isFile(this.path)) return undefined;
    try {
      return (this.#findLine ??= lineFinder(readTextFile(this.path)))(keys);
    } catch (error) {
      if (Object(error).name === 'RangeError') return undefined;
      throw error;
    }
  }

  error(cause: string, fix: string): BemError {
    return new BemError({ place: this.path, line: this.line, cause, fix });
  }

  unexpected(value: unknown, what: string, example: string): BemError {
    return this.error(`Expected ${what}, but found ${shown(value)}.`, `Write it like this: ${example}.`);
  }

  /** Reads each item of a field that holds one item or a list. */
  each<T>(value: unknown, read: (item: unknown, spot: Spot) => readonly T[]): T[] {
    if (!Array.isArray(value)) return isAbsent(value) ? [] : [...read(value, this)];
    this.#count(value.length);
    return value.flatMap((item, index) => (isAbsent(item) ? [] : this.at(index).each(item, read)));
  }

  #count(items: number): void {
    this.#tally.items += items;
    if (this.#tally.items > MAX_VALUES) throw tooMany(this.path);
  }

  /** The fields of an object. */
  entries(fields: Fields): [string, unknown][] {
    const entries = Object.entries(fields);
    this.#count(entries.length);
    return entries;
  }

  /** The name of a block, an element, a modifier or a technology. */
  name(value: unknown): string {
    const name = typeof value === 'number' ? String(value) : value;
    if (typeof name !== 'string' || name === '') throw this.unexpected(value, 'a name', "'button'");
    if (!/[\s/\\]|^\./.test(name)) return name;
    throw this.error(
      `${JSON.stringify(name)} is not a valid name.`,
      'A name has no slash or white space, and does not start with a dot.',
    );
  }

  /** A modifier's value; none for `true`, which is the boolean modifier. */
  value(value: unknown): string | undefined {
    if (value === true || value === '') return undefined;
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    throw this.unexpected(value, "a modifier's value", "'large', or true");
  }

  /** Other tools keep keys of their own in these files, so only a near miss of a known key is refused. */
  checkKeys(fields: Fields, known: readonly string[]): void {
    for (const [key] of this.entries(fields)) {
      const meant = known.includes(key) ? undefined : nearestName(key, known);
      if (meant) throw this.at(key).error(`Unknown key "${key}".`, `Did you mean "${meant}"?`);
    }
  }
}
