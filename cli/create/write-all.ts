import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isFile, upFrom, writeIfChanged } from '../../levels';

/**
 * Writes each text to its path, then runs `finish`, and gives the paths whose text has changed. If any of that fails,
 * the disk is put back as it was.
 */
export function writeAll(files: ReadonlyMap<string, string>, finish?: () => void): Set<string> {
  const changed = new Set<string>();
  const undo: (() => void)[] = [];
  try {
    for (const [path, text] of files) {
      const before = isFile(path) ? readFileSync(path) : undefined;
      const topmostNew = upFrom(path).findLast((each) => !existsSync(each));
      if (topmostNew) undo.push(() => existsSync(topmostNew) && rmSync(topmostNew, { recursive: true }));
      if (!writeIfChanged(path, text)) continue;
      changed.add(path);
      if (before) undo.push(() => writeFileSync(path, before));
    }
    finish?.();
    return changed;
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
}
