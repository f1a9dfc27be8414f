import { basename } from 'node:path';
import { messageOf } from '../levels';
import { printProblem } from './terminal';

interface Job {
  /** Whether a file or a folder of this name is of no interest, unless it is among the paths itself. */
  readonly skips: (name: string) => boolean;
  /** Does the work, and gives more paths to watch. */
  readonly update: () => readonly string[];
}

/** Editors save in several steps, and Git changes many files at once. */
const QUIET_MS = 50;

/** Runs the job once the watch is set up, and after each change under the paths, until the process ends. */
export async function watchPaths(paths: readonly string[], { skips, update }: Job): Promise<void> {
  const { watch } = await import('chokidar');
  const watched = new Set(paths);
  const ignored = (path: string): boolean => !watched.has(path) && skips(basename(path));
  const watcher = watch([...watched], { ignored, ignoreInitial: true, ignorePermissionErrors: true });
  let timer: NodeJS.Timeout | undefined;

  function run(): void {
    for (const path of update()) {
      if (watched.has(path)) continue;
      watched.add(path);
      watcher.add(path);
    }
  }

  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(run, QUIET_MS);
  });
  watcher.on('error', (error) => {
    const cause = `Changes can no longer be followed: ${messageOf(error)}.`;
    printProblem('error', { place: '--watch', cause, fix: "Raise the system's limit on watched files." });
    process.exit();
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  run();
}
