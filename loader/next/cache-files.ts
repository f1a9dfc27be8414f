// Real files for what Next.js knows by path alone. `distDir` will not do, since Turbopack does not read it.
import { join } from 'node:path';
import { cacheFolder, digest, writeIfChanged } from '../../levels';

export interface Writer {
  readonly rootContext: string;
  addDependency(path: string): void;
}

/** Writes a file for a loader's module, and gives its path. `textIn` gets a folder as deep as the file's. */
export function writeCached(loader: Writer, label: string, name: string, textIn: (folder: string) => string): string {
  const folder = join(cacheFolder(loader.rootContext), label.slice(0, 60));
  const text = textIn(folder);
  // A path stands for one text, since the builds of several platforms share the cache.
  const file = join(`${folder}.${digest(text)}`, name);
  writeIfChanged(file, text);
  // A warm cache must not outlive the file.
  loader.addDependency(file);
  return file;
}
