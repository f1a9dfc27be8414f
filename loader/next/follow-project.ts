// The dev server has no hook for a plugin under Turbopack, so the project is watched from where the config is loaded.
import { relative, sep } from 'node:path';
import { watch } from 'chokidar';
import { isSkippedName, messageOf, PACKAGE_NAME } from '../../levels';

const QUIET_MS = 50;

/** Calls `refresh` now and after changes in `root`. It gives the other paths to watch, such as levels outside. */
export function followProject(root: string, output: string, refresh: () => readonly string[]): void {
  const watched = new Set([root, ...refresh()]);
  const isUnder = (top: string, path: string): boolean =>
    path.startsWith(top + sep) && !relative(top, path).split(sep).some(isSkippedName);
  const ignored = (path: string): boolean =>
    path === output || ![...watched].some((top) => top === path || top.startsWith(path + sep) || isUnder(top, path));
  // Next.js also loads the config in processes that must be free to end.
  const watcher = watch([...watched], { ignored, ignoreInitial: true, persistent: false });
  const warn = (error: unknown): void => console.warn(`${PACKAGE_NAME}: ${messageOf(error)}`);
  let timer: NodeJS.Timeout | undefined;

  function run(): void {
    try {
      const added = refresh().filter((path) => !watched.has(path));
      added.forEach((path) => watched.add(path));
      watcher.add(added);
    } catch (error) {
      // A file may vanish while it is read, and that must not stop the server.
      warn(error);
    }
  }

  watcher.on('error', warn).on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(run, QUIET_MS).unref();
  });
}
