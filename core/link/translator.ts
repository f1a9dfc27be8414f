// What `t:i18n` gives at run time.
import type { Members } from '../model.js';
import { defaultOf } from './loaded-files.js';

type Translate = (key: string, params?: unknown) => unknown;

/**
 * Merges keyset files, weakest first, key by key. `names` are those that the entity's keyset may have in them, and
 * the first one stands in the text for a missing key.
 */
export function translator(names: readonly string[], files: readonly Members[]): Translate {
  const keysets = new Map<string, Map<string, unknown>>();
  const nameOf = (name: string): string => (names.includes(name) ? (names[0] ?? name) : name);
  for (const file of files) {
    for (const [written, keys] of Object.entries(Object(defaultOf(file) ?? file))) {
      const name = nameOf(written);
      keysets.set(name, new Map([...(keysets.get(name) ?? []), ...Object.entries(Object(keys))]));
    }
  }

  // A key's function gets this one, both as `this` and after its parameters, to read other keys.
  function i18n(keyset: string, key?: string, params?: unknown): unknown {
    if (key === undefined) return translatorOf(keyset);
    const value = keysets.get(nameOf(keyset))?.get(String(key)) ?? `${keyset}:${key}`;
    return typeof value === 'function' ? value.call(i18n, params, i18n) : value;
  }
  function translatorOf(keyset: string): Translate {
    return (key, params) => i18n(keyset, String(key), params);
  }
  return translatorOf(names[0] ?? '');
}
