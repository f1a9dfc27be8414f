// Puts a bundle's files into the platform's output folder, and takes away only what an earlier build put there.
import { mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { BemError, isFile, listFolder, messageOf } from '../../levels';
import { uninterrupted } from '../uninterrupted';
import { urlOf } from './html';

/** By absolute path, in the order in which they must appear: a page after what it links to. */
export type Outputs = ReadonlyMap<string, string | Uint8Array>;

const HASHED = /-[\w-]{8}(\.\w+)+$/;
const DRAFT = '.bem-draft';
const LINKING = /\.(html|js|css)$/;
/** A run holds the lock only while it renames files, so an older one is that of a killed run. */
const LOCK_MS = 10_000;

const filesIn = (folder: string): string[] => listFolder(folder).files.map((name) => join(folder, name));

/** An asset is named from its own folder by its name, and from elsewhere with the folder, perhaps as a URL. */
function isNamedIn(text: string, file: string, asset: string): boolean {
  const name = dirname(asset) === dirname(file) ? basename(asset) : `${basename(dirname(asset))}/${basename(asset)}`;
  return text.includes(name) || text.includes(urlOf(name));
}

/** Those of `assets` that the files link to, directly or through each other. */
function linkedFrom(files: readonly string[], assets: readonly string[]): Set<string> {
  const found = new Set<string>();
  const queue = assets.length > 0 ? [...files] : [];
  for (const file of queue) {
    const text = LINKING.test(file) && isFile(file) ? readFileSync(file, 'utf8') : '';
    for (const asset of assets.filter((each) => !found.has(each) && isNamedIn(text, file, each))) {
      found.add(asset);
      queue.push(asset);
    }
  }
  return found;
}

/** The first release ended its drafts with `.tmp`, as other programs do, so those count only beside their output. */
function isDraft(path: string, outputs: Outputs): boolean {
  const [, name] = /^\.(.+)\.\d+\.tmp$/.exec(basename(path)) ?? [];
  return name ? outputs.has(join(dirname(path), name)) : path.endsWith(DRAFT);
}

function replace(outputs: Outputs, folder: string, assetFolders: readonly string[]): void {
  const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.${process.pid}${DRAFT}`);
  const assets = assetFolders.flatMap(filesIn).filter((path) => HASHED.test(path));
  const replaced = [...outputs.keys()].filter((path) => dirname(path) === folder);
  const former = [...linkedFrom(replaced, assets)].filter((path) => !outputs.has(path));
  try {
    for (const [path, content] of outputs) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draftOf(path), content);
    }
    for (const path of outputs.keys()) renameSync(draftOf(path), path);
  } finally {
    const all = [folder, ...assetFolders].flatMap(filesIn);
    for (const path of all) if (isDraft(path, outputs)) rmSync(path);
  }
  const stillLinked = linkedFrom(filesIn(folder), former);
  for (const path of former) if (!stillLinked.has(path)) rmSync(path);
  for (const each of new Set(former.map(dirname))) {
    const { files, folders, techFolders } = listFolder(each);
    if (files.length + folders.size + techFolders.length === 0) rmdirSync(each);
  }
}

/** Runs `work` unless another run holds the lock, and tells whether it did. */
function withLock(lock: string, work: () => void): boolean {
  const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
  if (age > LOCK_MS) rmSync(lock, { recursive: true, force: true });
  // This gives nothing for a folder that exists.
  if (mkdirSync(lock, { recursive: true }) === undefined) return false;
  try {
    work();
    return true;
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

/**
 * Replaces no file until all are on disk. Then it removes from `assetFolders` what the replaced files linked to, unless
 * another page still does.
 */
export async function writeOutputs(outputs: Outputs, folder: string, assetFolders: readonly string[]): Promise<void> {
  const attempt = (): boolean => withLock(join(folder, '.lock'), () => replace(outputs, folder, assetFolders));
  try {
    mkdirSync(folder, { recursive: true });
    while (!(await uninterrupted(attempt))) await setTimeout(50);
  } catch (error) {
    const cause = `The output cannot be written: ${messageOf(error)}.`;
    throw new BemError({ place: folder, cause, fix: 'Check its permissions and the free space.' });
  }
}
