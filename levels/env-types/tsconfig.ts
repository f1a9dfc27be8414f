// What TypeScript takes for the project, and so where the generated file has to be.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { createFilesMatcher, findTsconfig, parseTsconfig } from 'get-tsconfig';
import { isFile, isFolder, upFrom } from '../files/disk';
import { BemError } from '../error';

export const FILE_NAME = 'bem-env.d.ts';

export interface Tsconfig {
  readonly path: string;
  readonly includes: (file: string) => boolean;
  /** The folders that its `include` and `files` start from. */
  readonly folders: readonly string[];
}

function read(path: string, seen: Set<string>): Tsconfig[] {
  if (seen.has(path) || !isFile(path)) return [];
  seen.add(path);
  // get-tsconfig would take such a file for an empty one.
  if (readFileSync(path).includes(0)) {
    throw new BemError({ place: path, cause: 'The file is in UTF-16.', fix: 'Save it as UTF-8.' });
  }
  let config;
  try {
    config = parseTsconfig(path);
  } catch (error) {
    const cause = `The file cannot be read: ${Object(error).message}`;
    throw new BemError({ place: path, cause, fix: 'Run tsc for the details.' });
  }
  const at = (entry: string): string => resolve(dirname(path), entry);
  const { files, include = files && [], references = [] } = config;
  const matcher = createFilesMatcher({ path, config: { ...config, include } });
  const starts = [...(include ?? []), ...(files ?? [])].map(
    (entry) => upFrom(at(entry)).find(isFolder) ?? dirname(path),
  );
  const referred = references
    .map((each) => at(each.path))
    .map((each) => (isFolder(each) ? join(each, 'tsconfig.json') : each));
  const own = { path, includes: (file: string) => matcher(file.replaceAll(sep, '/')) !== undefined, folders: starts };
  return [own, ...referred.flatMap((each) => read(each, seen))];
}

/** The nearest `tsconfig.json`, and the projects that it refers to. */
export function readTsconfigs(cwd: string): Tsconfig[] {
  const path = findTsconfig(cwd);
  return path ? read(resolve(path), new Set()) : [];
}

/**
 * The path that most of the projects with BEM imports include. A file that is there already stays; otherwise the best
 * place is outside the levels and near the top. `importers` are the files that need the types.
 */
export function placeFor(
  tsconfigs: readonly Tsconfig[],
  importers: readonly string[],
  levels: readonly string[],
): string | undefined {
  const users = tsconfigs.flatMap((tsconfig) => {
    const importer = importers.find(tsconfig.includes);
    return importer ? { ...tsconfig, importer } : [];
  });
  const folders = users.flatMap(({ path, folders, importer }) => [dirname(path), ...folders, dirname(importer)]);
  const places = [...new Set(folders)].map((folder) => {
    const path = join(folder, FILE_NAME);
    const seenBy = users.filter(({ includes }) => includes(path)).length;
    const isOnLevel = levels.some((level) => path.startsWith(level + sep));
    return { path, seenBy, isThere: Number(isFile(path)), isOnLevel: Number(isOnLevel), depth: path.split(sep).length };
  });
  places.sort((a, b) => b.seenBy - a.seenBy || b.isThere - a.isThere || a.isOnLevel - b.isOnLevel || a.depth - b.depth);
  return places.find(({ seenBy }) => seenBy > 0)?.path;
}
