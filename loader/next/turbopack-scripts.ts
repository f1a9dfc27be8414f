// The loader's work on a script under Turbopack: its BEM imports, and in development its part in hot updates.
import { join, sep } from 'node:path';
import MagicString from 'magic-string';
import { findImports, PACKAGE_FOLDER, queryFor, quote, realPath, writeQuery } from '../../levels';
import { withSourceMap, type Rewritten } from '../webpack/rewrite-imports';
import { GENERATED } from './turbopack-config';
import { markScript, RENEWABLE } from './turbopack-hot';
import { projectOf, type Loader } from './turbopack-modules';

const STORE = join(PACKAGE_FOLDER, 'dist/esm/core/create-bem.js');

function replaceImports(loader: Loader, text: MagicString): void {
  const imports = findImports(text.original, loader.resourcePath);
  if (imports.length === 0) return;
  const project = projectOf(loader);
  for (const { specifier, kind, isBare, start, end } of imports) {
    const query = queryFor(project, specifier, loader.resourcePath, kind === 'require');
    const bare = isBare && !loader.getOptions().isBrowser;
    text.update(start, end, quote(GENERATED + writeQuery({ ...query, bare })));
  }
}

/** Gives `undefined` when the script stays as it is. */
export function rewriteScript(loader: Loader, source: string, inputMap: unknown): Rewritten | undefined {
  const path = realPath(loader.resourcePath);
  const { isBrowser = false } = loader.getOptions();
  const text = new MagicString(source);
  replaceImports(loader, text);

  if (loader.mode === 'development') {
    const isInstalled = path.includes(`${sep}node_modules${sep}`) || path.startsWith(join(PACKAGE_FOLDER, 'dist', sep));
    if (!isInstalled) markScript(text, path, isBrowser);
    else if (path === STORE && !isBrowser) text.append(RENEWABLE);
  }
  return text.hasChanged() ? withSourceMap(text, loader.resourcePath, inputMap) : undefined;
}
