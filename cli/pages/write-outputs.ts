import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BemError } from '../../levels';
import { uninterrupted } from '../uninterrupted';

/** By absolute path, in the order in which they must appear: a page after what it links to. */
export type Outputs = ReadonlyMap<string, string | Uint8Array>;

function replace(outputs: Outputs, assets: string): void {
  const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  const drafted: string[] = [];
  try {
    mkdirSync(assets, { recursive: true });
    for (const [path, content] of outputs) {
      drafted.push(path);
      writeFileSync(draftOf(path), content);
    }
    for (const path of drafted) renameSync(draftOf(path), path);
    for (const name of readdirSync(assets)) {
      if (!outputs.has(join(assets, name))) rmSync(join(assets, name), { recursive: true });
    }
  } catch (error) {
    for (const path of drafted) rmSync(draftOf(path), { force: true });
    const cause = `The output cannot be written: ${Object(error).message}.`;
    throw new BemError({ place: dirname(dirname(assets)), cause, fix: 'Check its permissions and the free space.' });
  }
}

/** Replaces no file until all are on disk, and then clears `assets`, the bundle's own folder, of earlier builds. */
export const writeOutputs = (outputs: Outputs, assets: string): Promise<void> =>
  uninterrupted(() => replace(outputs, assets));
