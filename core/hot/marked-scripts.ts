// For hosts that cannot wrap an ES module, and so have each script tell where its top-level code starts and ends.
import { createFile, removeFile, startFile, type File } from './files.js';

declare const location: { reload(): void };

const files = new Map<string, File>();
let interrupt: (() => void) | undefined;

export function reload(reason: string): void {
  console.info(`bem-strata: the page has to be reloaded: ${reason}.`);
  location.reload();
}

/** Ends the run of a file that has not got to its end, if there is one. */
export const endUnfinished = (): void => interrupt?.();

/** Starts a script's run, and gives what ends it. */
export function enter(id: string): () => void {
  endUnfinished();
  const isFirstRun = !files.has(id);
  const file = files.get(id) ?? createFile();
  files.set(id, file);

  const endRun = startFile(file);
  const end = (isSound: boolean): void => {
    interrupt = undefined;
    endRun(isSound);
  };
  // The file has thrown or awaits, and there is no telling which. A first run has no layers to go back to.
  const own = (): void => end(isFirstRun);
  interrupt = own;
  void Promise.resolve().then(() => {
    if (interrupt === own) own();
  });

  return () => {
    if (interrupt === own) end(true);
    else if (!isFirstRun) reload(`${id} uses top-level await`);
  };
}

/** Takes away the layers of a script that nothing imports any more. */
export function forget(id: string): void {
  const file = files.get(id);
  if (file) removeFile(file);
}
