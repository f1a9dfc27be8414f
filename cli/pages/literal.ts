// Users' data as code. Every text passes through `quote`, so none of it can become code.

import { isFields, type Fields } from '../declarations/spot';

/** Bundlers replace `process.env.X` and `import.meta.x`, and some of their steps look for those in the bare text. */
export const quote = (text: string): string => JSON.stringify(text).replace(/(?<=process|import)\./g, '\\u002e');

/** Vite replaces its own markers in a finished chunk, where escapes have been undone. So these wait until the code runs. */
function textCode(text: string): string {
  if (!text.includes('__VITE_')) return quote(text);
  return `JSON.parse(${quote(JSON.stringify(text).replaceAll('__VITE_', '__\\u0056ITE_'))})`;
}

/** An object's code from its keys and its values' code. A plain `"__proto__":` would set the prototype. */
export function objectCode(entries: readonly (readonly [key: string, code: string])[]): string {
  const keyCode = (key: string): string =>
    key === '__proto__' || key.includes('__VITE_') ? `[${textCode(key)}]` : quote(key);
  return `{${entries.map(([key, code]) => `${keyCode(key)}: ${code}`).join(', ')}}`;
}

/** `special` may give the code for an object. What JSON cannot hold, such as a function, becomes `undefined`. */
export function literal(value: unknown, special?: (fields: Fields) => string | undefined): string {
  if (typeof value === 'string') return textCode(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, special)).join(', ')}]`;
  if (!isFields(value)) return 'undefined';
  if (typeof value.toJSON === 'function') return literal(JSON.parse(JSON.stringify(value)));
  return special?.(value) ?? objectCode(Object.entries(value).map(([key, each]) => [key, literal(each, special)]));
}
