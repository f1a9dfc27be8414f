import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** What is used of Node's own type. The plugins' declarations lead here, and must compile without `@types/node`. */
interface Stats {
  readonly ino: number;
  readonly ctimeMs: number;
  readonly mtimeMs: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** Follows symbolic links. A path that cannot be reached, for whatever reason, counts as absent. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** The names of a folder's folders, linked ones too, in the same order on every system. */
export function foldersIn(dir: string): string[] {
  try {
    return readdirSync(dir, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() || (entry.isSymbolicLink() && isFolder(join(dir, entry.name))))
      .map((entry) => entry.name)
      .sort();
  } catch {
    // Absent, or closed to this user: either way there is nothing in it to offer.
    return [];
  }
}

/** A folder and each one above it, nearest first. */
export function upFrom(dir: string): string[] {
  return dirname(dir) === dir ? [dir] : [dir, ...upFrom(dirname(dir))];
}
