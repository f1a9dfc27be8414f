// A BEM import as a whole module, for `import *` and `import()`.
import type { Members } from '../model.js';
import { link } from './cycles.js';
import type { Parts } from './parts.js';
import { valueOf } from './value.js';

/** The live namespace of an import: the named exports of `top`, and the default export. */
export function namespace(parts: Parts, top: Members = {}): Members {
  link(parts);
  const live = Object.defineProperty({}, '__esModule', { value: true });
  for (const name of new Set(['default', ...Object.keys(Object(top))])) {
    const get = name === 'default' ? (): unknown => valueOf(parts) : (): unknown => top[name];
    if (name !== '__esModule') Object.defineProperty(live, name, { get, enumerable: true });
  }
  return live;
}

/** Runs `import()` calls one after another, since the order of evaluation is the order of layers. */
export async function loadInOrder(loaders: readonly (() => Promise<Members>)[]): Promise<Members[]> {
  const loaded: Members[] = [];
  for (const load of loaders) loaded.push(await load());
  return loaded;
}
