import { readdirSync, realpathSync, type Dirent } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BemError, messageOf } from '../error';
import { statOf } from './disk';

/** A folder's entries, spelled as on disk. Names are looked up here, so letter case counts on every OS. */
export interface Listing {
  readonly files: readonly string[];
  readonly folders: ReadonlySet<string>;
  /** The folders with a dot in their name. Each is a technology, such as `Button.i18n`. */
  readonly techFolders: readonly string[];
  /** Whether any entry is a symbolic link. */
  readonly hasLinks: boolean;
}

/** The coarsest clock of a file system. A change within one tick may leave the modification time as it was. */
const TICK_MS = 2000;
const EMPTY: Listing = { files: [], folders: new Set(), techFolders: [], hasLinks: false };
const listings = new Map<string, { readonly stamp: string; readonly listing: Listing }>();

/** Text that differs after any change of the path, or `undefined` when the last change is too recent to tell. */
export function stampOf(path: string): string | undefined {
  const stats = statOf(path);
  if (!stats) return '';
  return Math.abs(Date.now() - stats.ctimeMs) < TICK_MS ? undefined : `${stats.ino} ${stats.ctimeMs} ${stats.mtimeMs}`;
}

function entriesOf(path: string): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    throw new BemError({
      place: path,
      cause: `The folder cannot be read: ${messageOf(error)}.`,
      fix: 'Check its permissions.',
    });
  }
}

/** The entries of a folder as they are now. An unchanged folder gives the same object, and is not read again. */
export function listFolder(path: string): Listing {
  const stamp = stampOf(path);
  if (stamp === '') return EMPTY;
  const known = listings.get(path);
  if (known && known.stamp === stamp) return known.listing;

  const files: string[] = [];
  const techFolders: string[] = [];
  const folders = new Set<string>();
  const entries = entriesOf(path);
  for (const entry of entries) {
    const target = entry.isSymbolicLink() ? statOf(join(path, entry.name)) : entry;
    if (target?.isFile()) files.push(entry.name);
    else if (target?.isDirectory() && entry.name.includes('.')) techFolders.push(entry.name);
    else if (target?.isDirectory()) folders.add(entry.name);
  }
  const hasLinks = entries.some((entry) => entry.isSymbolicLink());
  const listing = { files: files.sort(), folders, techFolders: techFolders.sort(), hasLinks };
  if (stamp) listings.set(path, { stamp, listing });
  return listing;
}

/** A block's folder and those in it, down to the modifiers of elements. None, if it is not there. */
export function foldersUnder(path: string, depth = 3): string[] {
  const listing = listFolder(path);
  if (listing === EMPTY) return [];
  const names = depth > 1 ? [...listing.folders, ...listing.techFolders] : [];
  return [path, ...names.flatMap((name) => foldersUnder(join(path, name), depth - 1))];
}

/** The path with its symbolic links resolved, as far as it exists. */
export function realPath(path: string): string {
  if (statOf(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
