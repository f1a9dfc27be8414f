// Bundlers watch a folder only with all that lies under it, and the folder may be the project's root. This watches the
// entries alone. It polls, which takes one `stat` for each path and works on every file system.
import { stampOf } from '../../levels';

export interface PathWatch {
  readonly paths: readonly string[];
  /** Whether a change of the paths matters to the last build. */
  readonly isOutdated: () => boolean;
}

const INTERVAL_MS = 300;

/** Calls `rebuild` once, when the last build is outdated and the bundler is not busy. Gives what stops the polling. */
export function pollPaths({ paths, isOutdated }: PathWatch, rebuild: () => void, isBusy = () => false): () => void {
  let checked: (string | undefined)[] = [];

  function needsBuild(): boolean {
    const stamps = paths.map(stampOf);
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
    if (isBusy() || !needsBuild()) return;
    clearInterval(timer);
    rebuild();
  }, INTERVAL_MS).unref();
  return () => clearInterval(timer);
}
