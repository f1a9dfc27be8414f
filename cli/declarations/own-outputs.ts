// Which existing files `bem build` and `bem decl` may replace: those of their own making.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import {
  BemError,
  cacheFolder,
  digest,
  isFile,
  readFileName,
  realPath,
  writeIfChanged,
  type Level,
  type Workspace,
} from '../../levels';
import { listedPaths } from '../techs/builds';

const textAt = (path: string): string => (isFile(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '');
const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim());

const isList = (text: string): boolean => /^exports\.(deps|blocks) = \[/.test(text);

export function foreignFile(place: string, otherName: string): BemError {
  const fix = `Choose another ${otherName}, or pass --force to replace it.`;
  return new BemError({ place, cause: 'The file exists, and is not one that this command writes.', fix });
}

/** A list of entities may replace another one, whoever wrote it. A bare `deps.js` is a usual name for other code. */
export function mayHoldList(path: string): boolean {
  const text = textAt(path);
  return !text.trim() || isList(text) || /(\bbemdecl|\.deps)\.([cm]?js|json)$/.test(basename(path));
}

/** The bundles of one project. A bundle has no mark, since a technology of the user's may write any format. */
export class OwnBundles {
  constructor(
    private readonly workspace: Workspace,
    private readonly levels: () => readonly Level[],
  ) {}

  mayReplace(path: string, text: string): boolean {
    const old = textAt(path);
    if (!old.trim() || old === text) return true;
    if (isList(text)) return mayHoldList(path);
    if (textAt(this.#noteOf(path)) === digest(old) || this.#listsLevelFiles(path, old, text)) return true;
    // A fresh checkout has no notes. There, an earlier bundle in the user's format is told by being mostly the same.
    const lines = new Set(linesOf(text));
    return !listedPaths(text) && linesOf(old).filter((line) => lines.has(line)).length * 2 >= linesOf(old).length;
  }

  /** Notes a bundle, since its format may not tell it, and the next run may be given other levels. */
  remember(path: string, text: string): void {
    try {
      if (!isList(text)) writeIfChanged(this.#noteOf(path), digest(text.replaceAll('\r\n', '\n')));
    } catch (error) {
      // A built-in bundle can mostly do without its note, so it does not need a writable cache.
      if (!listedPaths(text)) throw error;
    }
  }

  #noteOf(path: string): string {
    return join(cacheFolder(this.workspace.root), 'build', digest(realPath(path)));
  }

  /**
   * A listed file may be gone since, or lie on a level that only the earlier run was given. But `src/App/App.js` is named
   * like a level file too, so at least one has to be on a level for certain.
   */
  #listsLevelFiles(output: string, old: string, text: string): boolean {
    const levels = [...this.levels(), ...this.workspace.candidates.map(({ level }) => level)];
    const current = new Set(listedPaths(text));
    const files = (listedPaths(old) ?? []).map((listed) => {
      const path = resolve(realPath(dirname(output)), listed);
      const folders = dirname(path).split(sep);
      const isNamed = (depth: number, level: Partial<Level> = {}): boolean =>
        Boolean(readFileName(folders.slice(folders.length - depth), basename(path), level)?.extension);
      const isOn = (level: Level): boolean =>
        path.startsWith(realPath(level.path) + sep) &&
        isNamed(relative(realPath(level.path), path).split(sep).length - 1, level);
      const isNested = [1, 2, 3].some((depth) => isNamed(depth));
      return {
        isNested,
        isCertain: current.has(listed) || levels.some(isOn) || (isNested && listed.includes('.blocks/')),
      };
    });
    return files.some(({ isCertain }) => isCertain) && files.every(({ isCertain, isNested }) => isCertain || isNested);
  }
}
