// Webpack watches a folder only with all that lies under it, and the folder may be the project's root. This watches
// the entries alone. It polls, which takes one `stat` for each folder and works on every file system.
import type { Compiler } from 'webpack';
import { stampOf } from '../../levels';

export interface FolderWatch {
  readonly folders: readonly string[];
  /** Whether a change of the folders' entries matters to the last build. */
  readonly isOutdated: () => boolean;
}

const INTERVAL_MS = 300;
const timers = new WeakMap<Compiler, Map<string, NodeJS.Timeout>>();

function timersOf(compiler: Compiler): Map<string, NodeJS.Timeout> {
  const known = timers.get(compiler);
  if (known) return known;
  const own = new Map<string, NodeJS.Timeout>();
  compiler.hooks.watchClose.tap('bem-strata', () => own.forEach((timer) => clearInterval(timer)));
  timers.set(compiler, own);
  return own;
}

/** Starts one rebuild when the folders change. It replaces the compiler's earlier watch with the same key. */
export function watchFolders(compiler: Compiler, key: string, { folders, isOutdated }: FolderWatch): void {
  let checked: (string | undefined)[] = [];

  function needsBuild(): boolean {
    const stamps = folders.map(stampOf);
    if (stamps.every((stamp, index) => stamp !== undefined && stamp === checked[index])) return false;
    checked = stamps;
    try {
      return isOutdated();
    } catch {
      // A folder may vanish while it is read. If the fault lasts, the build reports it.
      return true;
    }
  }

  const timer = setInterval(() => {
    if (compiler.watching?.running || !needsBuild()) return;
    clearInterval(timer);
    compiler.watching?.invalidate();
  }, INTERVAL_MS).unref();
  clearInterval(timersOf(compiler).get(key));
  timersOf(compiler).set(key, timer);
}
