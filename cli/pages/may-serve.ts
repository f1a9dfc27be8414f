// Vite alone would serve most dotfiles, and whatever a link in the project leads to.
import { existsSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import type { ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };
import { realPath } from '../../levels';

const VITE_CLIENT = ['/@vite/client', '/@vite/env', '/@react-refresh'];

/** A way out of the folder starts with `..`, and so has a dot too. */
function isVisibleIn(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return resolve(folder, steps) !== steps && !steps.split(sep).some((step) => step.startsWith('.'));
}

/** `path` is a URL's path after Vite's base, decoded as Vite does it. */
export function maySend({ config, environments }: ViteDevServer, path: string): boolean {
  const { moduleGraph } = environments.client;
  if (VITE_CLIENT.includes(path)) return true;
  if (path.startsWith('/@id/')) {
    const id = path.slice('/@id/'.length).replace('__x00__', '\0');
    return id.startsWith('\0') && moduleGraph.getModuleById(id) !== undefined;
  }
  if (['\0', '\\', '%2', '%5'].some((text) => path.includes(text))) return false;

  // On Windows, a drive's letter follows the prefix.
  const asked = path.startsWith('/@fs/') ? resolve('/', path.slice('/@fs/'.length)) : join(config.root, path);
  if (basename(asked).startsWith('.')) return false;
  if (isVisibleIn(config.cacheDir, asked)) return true;
  const file = realPath(asked);
  // What a page imports belongs to the project wherever it lies: in a linked library, or in pnpm's hidden store.
  if (moduleGraph.getModulesByFile(file.replaceAll(sep, '/'))) return !basename(file).startsWith('.');
  return existsSync(file) && isVisibleIn(config.root, asked) && isVisibleIn(config.root, file);
}
