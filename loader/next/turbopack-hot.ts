// The code that Turbopack's modules get in development. In a page it calls core/hot/turbopack.ts. A server has no
// state to keep, and is not told of modules that have gone, so there any update makes the stores start afresh.
import { dirname, join } from 'node:path';
import type MagicString from 'magic-string';
import {
  fileRequest,
  PACKAGE_FOLDER,
  parseScript,
  quote,
  writeQuery,
  type ModuleHost,
  type ModuleQuery,
} from '../../levels';

export const TURBOPACK_HOT = 'import.meta.turbopackHot';
const PAGE_SIDE = join(PACKAGE_FOLDER, 'dist/esm/core/hot/turbopack.js');
/** A server component's edit bears on the stores of another layer, which no import reaches. */
const STORES = "globalThis[Symbol.for('bem-strata hot stores')]";

/** For the module that makes stores. Turbopack drops it together with all that import it. */
export const RENEWABLE = `\n(${STORES} ??= []).push(${TURBOPACK_HOT});\n`;

export const renewsStores = (handle: string): string =>
  `${handle}?.dispose(() => ${STORES}?.splice(0).forEach((store) => store?.invalidate()));`;

export function hotImport(folder: string, query: ModuleQuery): ModuleHost['hot'] {
  const namespace = '{ get default() { return own; } }';
  return {
    specifier: fileRequest(folder, PAGE_SIDE),
    handle: `{ id: ${quote(writeQuery(query))}, namespace: ${namespace}, hot: ${TURBOPACK_HOT} }`,
  };
}

/** `request` is the generated module's own. */
export const hotFooter = (folder: string, query: ModuleQuery, request: string): string =>
  `import own from ${quote(request)};\nimport { checkImport } from ${quote(fileRequest(folder, PAGE_SIDE))};\n` +
  `checkImport(${quote(writeQuery(query))}, ${TURBOPACK_HOT});\n`;

/** Makes a user's script take part, so that a new run replaces the layers of the last. */
export function markScript(text: MagicString, path: string, isBrowser: boolean): void {
  const program = parseScript(text.original, path);
  // Directives have to stay first.
  const start = program?.type === 'Program' ? program.body[0]?.start : undefined;
  if (typeof start !== 'number') return;
  const isModule = program?.type === 'Program' && program.sourceType === 'module';
  const handle = isModule ? TURBOPACK_HOT : 'module.hot';
  if (!isBrowser) return void text.appendLeft(start, `;${renewsStores(handle)}`);

  const pageSide = quote(fileRequest(dirname(path), PAGE_SIDE));
  const enter = isModule ? '__bem_enter' : `require(${pageSide}).enterFile`;
  // The import comes first, so that the runtime is told of the layers of all that this script imports.
  const head = isModule ? `import { enterFile as ${enter} } from ${pageSide};` : '';
  text.appendLeft(start, `;${head}const __bem_leave = ${enter}(${quote(path)}, ${handle});`);
  text.append('\n;__bem_leave();\n');
}
