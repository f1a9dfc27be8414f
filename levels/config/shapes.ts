import { inspect } from 'node:util';
import { BemError, quoted } from '../error';
import { didYouMean, slipsBetween } from '../nearest-name';

export type Data = Readonly<Record<string, unknown>>;

/** Where a setting was written. */
export interface Origin {
  readonly place: string;
  /** What its paths are relative to. */
  readonly dir: string;
  /** Inline options are ours alone, while a config file is shared with other tools. */
  readonly inline?: boolean;
}

/** A value's origin and its key there, such as `levels[1].naming`. */
export interface At extends Origin {
  readonly key: string;
}

export function inside(at: At, key: string | number): At {
  const step = typeof key === 'string' && /^[a-z]\w*$/i.test(key) ? `.${key}` : `[${inspect(key)}]`;
  return { ...at, key: at.key ? at.key + step : String(key) };
}

/** Goes by the tag, since under Jest a config's objects come from another realm. */
export function isData(value: unknown): value is Data {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function wrongType(value: unknown, at: At, expected: string): BemError {
  const shown = inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 60 });
  const subject = at.key ? `"${at.key}"` : 'The config';
  return new BemError({ place: at.place, cause: `${subject} cannot be ${shown}.`, fix: `Give ${expected}.` });
}

export function asData(value: unknown, at: At, expected = 'an object'): Data {
  if (!isData(value)) throw wrongType(value, at, expected);
  return value;
}

export function asText(value: unknown, at: At): string {
  if (typeof value !== 'string') throw wrongType(value, at, 'a string');
  return value;
}

export function asName(value: unknown, at: At): string {
  if (typeof value !== 'string' || value.trim() === '') throw wrongType(value, at, 'a string that is not empty');
  return value;
}

/** No system allows more, and the glob library throws on a much longer text. */
const LONGEST_PATH = 4096;

export function asPath(value: unknown, at: At): string {
  const path = asName(value, at);
  if (path.length > LONGEST_PATH) throw wrongType(value, at, `a path of at most ${LONGEST_PATH} characters`);
  return path.replaceAll('\\', '/');
}

export function asNames(value: unknown, at: At, example: string): string[] {
  if (!Array.isArray(value) || value.length === 0) throw wrongType(value, at, `a list, such as ${example}`);
  return Array.from(value, (item, index) => asName(item, inside(at, index)).trim());
}

export function asOneOf<Name extends string>(value: unknown, at: At, what: string, known: readonly Name[]): Name {
  const name = asName(value, at);
  const found = known.find((candidate) => candidate === name);
  if (found) return found;
  throw new BemError({
    place: at.place,
    cause: `Unknown ${what} "${name}" in "${at.key}".`,
    fix: `${didYouMean(name, known)}Use one of ${quoted(known)}.`,
  });
}

/** Reads `data[key]` with `read`, unless it is unset. */
export function field<T>(data: Data, key: string, at: At, read: (value: unknown, at: At) => T): T | undefined {
  return data[key] == null ? undefined : read(data[key], inside(at, key));
}

/** Reads each value of an object with `read`, in order. */
export function mapOf<T>(value: unknown, at: At, read: (value: unknown, at: At) => T): Map<string, T> {
  return new Map(Object.entries(asData(value, at)).map(([key, item]) => [key, read(item, inside(at, key))]));
}

/** Inline, every unknown key is an error. A file may hold other tools' keys, so there only a plain slip is one. */
export function checkKeys(data: Data, at: At, known: readonly string[]): void {
  const isSlip = (key: string): boolean =>
    key.length > 4 && known.some((name) => !(name in data) && key !== `${name}s` && slipsBetween(key, name) <= 1);
  const unknown = Object.keys(data).find((key) => !known.includes(key) && (at.inline || isSlip(key)));
  if (unknown === undefined) return;
  throw new BemError({
    place: at.place,
    cause: `Unknown option "${inside(at, unknown).key}".`,
    fix: `${didYouMean(unknown, known)}The options here are ${quoted(known)}.`,
  });
}
