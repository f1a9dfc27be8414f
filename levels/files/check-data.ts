// The limits on what a config or a declaration file gives. Within them, a reader may recurse and visit every value.
import { BemError, messageOf } from '../error';
import type { Key } from './plain-data';

/** Of arrays and objects. The parser's stack has room for about twice as many. */
export const MAX_NESTING = 256;
/** A file that repeats a value or combines lists can stand for far more than its size tells. */
export const MAX_VALUES = 1_000_000;

export function tooDeep(place: string, line?: number): BemError {
  const cause = `Arrays and objects are nested more than ${MAX_NESTING} deep.`;
  return new BemError({ place, line, cause, fix: 'Flatten the data, and see that no object contains itself.' });
}

export function tooMany(place: string): BemError {
  const cause = 'The data expands to more than a million values.';
  return new BemError({ place, cause, fix: 'Split the file, or see that its lists do not repeat each other.' });
}

interface Checking {
  /** The keys of the data to look under. Default: all. */
  readonly only?: readonly string[];
  readonly lineOf?: (keys: readonly Key[]) => number | undefined;
}

/** Throws unless the data is within the limits and each of its values can be read. */
export function checkData(data: unknown, place: string, { only, lineOf }: Checking = {}): void {
  const keys: Key[] = [];
  let count = 0;

  function read(holder: object, key: Key): unknown {
    try {
      return Reflect.get(holder, key);
    } catch (error) {
      const cause = `The getter "${key}" failed: ${messageOf(error)}.`;
      throw new BemError({ place, line: lineOf?.(keys), cause, fix: 'Correct its code.' });
    }
  }

  function visit(value: unknown, wanted?: readonly Key[]): void {
    if (++count > MAX_VALUES) throw tooMany(place);
    if (typeof value !== 'object' || value === null) return;
    if (keys.length >= MAX_NESTING) throw tooDeep(place, lineOf?.(keys));
    // A list's holes count too, since its readers step over each.
    for (const key of wanted ?? (Array.isArray(value) ? value.keys() : Object.keys(value))) {
      keys.push(key);
      visit(read(value, key));
      keys.pop();
    }
  }
  visit(data, only);
}
