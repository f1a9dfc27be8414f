// A BEM import as a whole module, for `import *` and `import()`.
import type { Members } from '../model.js';
import { link } from './cycles.js';
import type { Parts } from './parts.js';
import { valueOf } from './value.js';

/** The live namespace of an import: the default export, and each name from the last of `exporters` that has it. */
export function namespace(parts: Parts, ...exporters: Members[]): Members {
  link(parts);
  const getters = new Map<string, () => unknown>([['default', () => valueOf(parts)]]);
  for (const exporter of exporters) {
    const names = Object.keys(Object(exporter)).filter((name) => name !== 'default' && name !== '__esModule');
    for (const name of names) getters.set(name, () => exporter[name]);
  }
  const live = Object.defineProperty({}, '__esModule', { value: true });
  for (const [name, get] of getters) Object.defineProperty(live, name, { get, enumerable: true });
  return live;
}

/** Runs `import()` calls one after another, since the order of evaluation is the order of layers. */
export async function loadInOrder(loaders: readonly (() => Promise<Members>)[]): Promise<Members[]> {
  const loaded: Members[] = [];
  for (const load of loaders) loaded.push(await load());
  return loaded;
}
