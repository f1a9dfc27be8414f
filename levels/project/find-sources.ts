import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { splitFileName } from '../config/file-layer';
import { COMMON } from '../config/layer-folder';
import { isFile } from '../files/disk';
import type { Project } from './project';
import { isScript, isTypeScript } from '../scripts/resolve-script';

export interface Source {
  readonly path: string;
  readonly isOnLevel: boolean;
  /** Whether this platform never builds it: it is on another's level, in another's layer, or a stray copy. */
  readonly isForeign: boolean;
}

/** JavaScript in a folder of this name, outside the levels, is taken for a build's output. */
const OUTPUT_FOLDERS = ['dist', 'build', 'out', 'coverage'];

export const isSkippedName = (name: string): boolean => name === 'node_modules' || name.startsWith('.');

/** `Counter copy.tsx` and `Counter (1).tsx` are a file manager's. No entity has a space in its name. */
const isCopy = (name: string): boolean => name.includes(' ');

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // Removed meanwhile, closed to this user, or a link to something else: there is nothing in it to type.
    return [];
  }
}

/** The scripts of the given folders and of every level, libraries' included. `output` is a bundler's own folder. */
export function findSources(project: Project, folders: readonly string[], output?: string): Source[] {
  const { levels, otherLevels, layers } = project.config;
  const sources: Source[] = [];
  const levelPaths = new Set([...levels, ...otherLevels].map(({ path }) => path));
  const seen = new Set<string>();

  function visit(folder: string, where: Omit<Source, 'path'> & { readonly isOutput?: boolean }, links = 0): void {
    if (seen.has(folder)) return;
    seen.add(folder);
    const { isOnLevel, isOutput } = where;
    for (const entry of entriesOf(folder)) {
      const { name } = entry;
      const path = join(folder, name);
      const isLink = entry.isSymbolicLink();
      if (isSkippedName(name) || levelPaths.has(path)) continue;
      if (isScript(name) && (entry.isFile() || (isLink && isFile(path)))) {
        const layer = isOnLevel ? splitFileName(name).layer : COMMON;
        const isForeign = where.isForeign || !layers.includes(layer) || (isOnLevel && isCopy(name));
        if (!isOutput || isTypeScript(name)) sources.push({ path, isOnLevel, isForeign });
      } else if (entry.isDirectory() || (isLink && isOnLevel && links === 0)) {
        // A block may be a link. No link is followed from within another, so a loop of them ends.
        const startsOutput = !isOnLevel && (path === output || OUTPUT_FOLDERS.includes(name));
        visit(path, { ...where, isOutput: isOutput || startsOutput }, links + Number(isLink));
      }
    }
  }

  for (const { path } of levels) visit(path, { isOnLevel: true, isForeign: false });
  for (const { path } of otherLevels) visit(path, { isOnLevel: true, isForeign: true });
  for (const folder of folders) visit(folder, { isOnLevel: false, isForeign: false });
  return sources;
}
