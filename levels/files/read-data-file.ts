import { readFileSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, extname, isAbsolute, resolve, sep } from 'node:path';
import { compileFunction } from 'node:vm';
import { parse } from 'json5';
import { tooDeep } from './check-data';
import { isFile } from './disk';
import { emptyWatch, type Watch } from '../watch';
import { BemError, messageOf } from '../error';
import { parsePlainData } from './plain-data';

interface Reading {
  readonly watch: Watch;
  /** The modules of this one reading. Node's own cache would outlive an edit. */
  readonly modules: Map<string, { exports: unknown }>;
}

interface Failure {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

const COMMONJS_NAMES = ['exports', 'require', 'module', '__filename', '__dirname'];
const UNDECODABLE = '\uFFFD';
const MAX_MEGABYTES = 10;

/** Reads a property of whatever was thrown: under Jest, `instanceof Error` fails for Node's own errors. */
const detail = (error: unknown, key: string): unknown => Reflect.get(Object(error), key);

function encodingOf(bytes: Buffer): string {
  // Without a byte-order mark, UTF-16 shows by the zero half of its first character, which is ASCII in any script.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return 'utf-16le';
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}

function reading<Content>(path: string, read: () => Content): Content {
  try {
    return read();
  } catch (error) {
    const cause = `The file cannot be read: ${messageOf(error)}.`;
    throw new BemError({ place: path, cause, fix: 'Check its path and its permissions.' });
  }
}

/** The text of a UTF-8 or UTF-16 file, with no byte-order mark and with `\n` as its line break. */
export function readTextFile(path: string): string {
  const bytes = reading(path, () => readFileSync(path));
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/** A host's own way to read a file, if it keeps what it has read. */
export type CachedRead = (path: string) => string | undefined;

/** A script as bundlers read it. */
export const readScript = (path: string, read?: CachedRead): string =>
  reading(path, () => read?.(path) ?? readFileSync(path, 'utf8'));

/** V8 tells the line only in the stack, as `path:line`. */
function failureIn(path: string, error: unknown): Failure {
  const afterPath = String(detail(error, 'stack')).split(`${path}:`).slice(1);
  return { message: messageOf(error), line: afterPath.map((rest) => parseInt(rest, 10)).find((line) => line > 0) };
}

function dataFailure(error: unknown): Failure {
  const message = messageOf(error).replace(/^JSON5: | at \d+:\d+$/g, '');
  return { message, line: Number(detail(error, 'lineNumber')), column: Number(detail(error, 'columnNumber')) };
}

/** A file may be data, an expression or a module. The reading that got furthest is the one that its author meant. */
function syntaxError(path: string, text: string, failures: readonly Failure[]): BemError {
  const lastLine = text.trimEnd().split('\n').length;
  const lineOf = (failure: Failure): number => Math.min(failure.line ?? 1, lastLine);
  const furthest = failures.reduce((best, failure) => (lineOf(failure) > lineOf(best) ? failure : best));
  const moduleSyntax = failures.find(({ message }) => /token 'export'|import statement/.test(message));
  const failure = moduleSyntax ?? furthest;
  return new BemError({
    place: path,
    line: lineOf(failure),
    column: failure.line === lineOf(failure) ? failure.column : undefined,
    cause: `Syntax error: ${failure.message}.`,
    fix: moduleSyntax
      ? 'This file is read as CommonJS: use require() and module.exports.'
      : 'Look for a missing comma, quote or bracket on this line or just above it.',
  });
}

function requireFrom(path: string, reading: Reading): NodeJS.Require {
  const native = createRequire(path);
  const fresh = (id: string): unknown => {
    if (isBuiltin(id)) return native(id);
    const isLocal = id.startsWith('.') || isAbsolute(id);
    let target: string;
    try {
      target = native.resolve(id);
    } catch (error) {
      if (isLocal) reading.watch.missing.push(...['', '.js', '.json'].map((end) => resolve(dirname(path), id + end)));
      throw error;
    }
    const isInstalled = !isLocal && target.split(sep).includes('node_modules');
    if (!isInstalled && ['.js', '.cjs', '.json', ''].includes(extname(target))) return load(target, reading);
    reading.watch.files.push(target);
    return native(target);
  };
  return Object.assign(fresh, native);
}

/** Gives a function that runs the text and returns its last expression, or why the text is not JavaScript. */
function compile(path: string, text: string): ((...names: unknown[]) => unknown) | Failure[] {
  const attempt = (code: string): ReturnType<typeof compileFunction> | Failure => {
    try {
      return compileFunction(code, COMMONJS_NAMES, { filename: path });
    } catch (error) {
      return failureIn(path, error);
    }
  };
  // As an expression first, since `{ a: b }` alone would be a block with a label.
  const expression = attempt(`return (${text.trimEnd().replace(/;$/, '')}\n)`);
  if (typeof expression === 'function') return (...names) => expression.apply(names[0], names);
  const body = attempt(text);
  if (typeof body !== 'function') return [expression, body];
  // Only `eval` gives the value of the last statement. It is direct, so that it sees the CommonJS names.
  const named = `${text}\n//# sourceURL=${encodeURI(path)}`;
  const statements = compileFunction(`return eval(${JSON.stringify(named)})`, COMMONJS_NAMES);
  return (...names) => statements.apply(names[0], names);
}

function run(path: string, text: string, reading: Reading, asData: Failure): unknown {
  const code = compile(path, text);
  if (typeof code !== 'function') throw syntaxError(path, text, [asData, ...code]);
  const exports = {};
  const module = { exports };
  reading.modules.set(path, module);
  try {
    const last = code(exports, requireFrom(path, reading), module, path, dirname(path));
    return module.exports !== exports || Object.keys(exports).length > 0 ? module.exports : last;
  } catch (error) {
    if (error instanceof BemError) throw error;
    throw new BemError({
      place: path,
      line: failureIn(path, error).line ?? failureIn(encodeURI(path), error).line,
      cause: `The file failed when it was run: ${messageOf(error)}.`,
      fix: 'Correct the code. If it is meant as plain data, put its strings in quotes.',
    });
  }
}

function holdsOnlyComments(text: string): boolean {
  try {
    return parse<unknown[]>(`[${text}\n]`).length === 0;
  } catch {
    return false;
  }
}

function parseLiterals(path: string, text: string): { value: unknown } | undefined {
  try {
    return parsePlainData(text);
  } catch (error) {
    throw detail(error, 'name') === 'RangeError' ? tooDeep(path) : error;
  }
}

function parseOrRun(path: string, text: string, reading: Reading): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (holdsOnlyComments(text)) return undefined;
    if (extname(path) === '.json') throw syntaxError(path, text, [dataFailure(error)]);
    const data = parseLiterals(path, text);
    return data ? data.value : run(path, text, reading, dataFailure(error));
  }
}

function holdsUndecodable(root: unknown): boolean {
  const values = new Set([root]);
  for (const value of values) {
    if (typeof value === 'string' && value.includes(UNDECODABLE)) return true;
    if (typeof value !== 'object' || value === null) continue;
    // By descriptors, so that no getter runs.
    for (const [key, part] of Object.entries(Object.getOwnPropertyDescriptors(value))) values.add(key).add(part.value);
  }
  return false;
}

function checkSize(path: string): void {
  if (!isFile(path) || statSync(path).size <= MAX_MEGABYTES * 2 ** 20) return;
  const cause = `The file is larger than ${MAX_MEGABYTES} MB.`;
  throw new BemError({ place: path, cause, fix: 'Check that it is the file you meant, or split it.' });
}

function load(path: string, reading: Reading): unknown {
  const loaded = reading.modules.get(path);
  if (loaded) return loaded.exports;
  reading.watch.files.push(path);
  checkSize(path);
  const text = readTextFile(path);
  const value = parseOrRun(path, text, reading);
  // A legacy code page does no harm in a comment. In a value, we could only guess which one it is.
  if (text.includes(UNDECODABLE) && holdsUndecodable(value)) {
    const line = text.split('\n').findIndex((row) => row.includes(UNDECODABLE)) + 1;
    throw new BemError({ place: path, line, cause: 'The text is not UTF-8.', fix: 'Save the file as UTF-8.' });
  }
  reading.modules.set(path, { exports: value });
  return value;
}

/**
 * The value of a config or declaration file, read afresh; `undefined` for an empty one. Plain data is parsed: JSON5, and
 * literals in parentheses or assigned to exports. Anything else is run as CommonJS, and if it exports nothing, its last
 * expression is the value. The file and those that it requires are added to `watch`, also when this throws.
 */
export function readDataFile(path: string, watch = emptyWatch()): unknown {
  const value = load(path, { watch, modules: new Map() });
  if (value !== undefined || holdsOnlyComments(readTextFile(path))) return value;
  throw new BemError({ place: path, cause: 'The file exports nothing.', fix: 'End it with module.exports = { … }.' });
}
