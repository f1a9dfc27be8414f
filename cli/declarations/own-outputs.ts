// Which existing files `bem build` and `bem decl` may replace: those of their own making.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import {
  BemError,
  cacheFolder,
  digest,
  isFile,
  readFileName,
  realPath,
  writeIfChanged,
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

/** A list of entities may replace another one, whoever wrote it. */
export function mayHoldList(path: string): boolean {
  const text = textAt(path);
  return !text.trim() || isList(text) || /\.(bemdecl|deps)\.[^.]+$/.test(`.${basename(path)}`);
}

/** The bundles of one project. A bundle has no mark, since a technology of the user's may write any format. */
export class OwnBundles {
  constructor(
    private readonly workspace: Workspace,
    private readonly levels: () => readonly string[],
  ) {}

  mayReplace(path: string, text: string): boolean {
    const old = textAt(path);
    if (!old.trim() || old === text) return true;
    if (isList(text)) return mayHoldList(path);
    if (listedPaths(old)?.every((each) => this.#isLevelFile(resolve(realPath(dirname(path)), each)))) return true;
    if (textAt(this.#noteOf(path)) === digest(old)) return true;
    // A fresh checkout has no notes. There, an earlier bundle in the user's format is told by being mostly the same.
    const lines = new Set(linesOf(text));
    return !listedPaths(text) && linesOf(old).filter((line) => lines.has(line)).length * 2 >= linesOf(old).length;
  }

  /** Notes a bundle that cannot be told by its format. */
  remember(path: string, text: string): void {
    if (!isList(text) && !listedPaths(text)) writeIfChanged(this.#noteOf(path), digest(text.replaceAll('\r\n', '\n')));
  }

  #noteOf(path: string): string {
    return join(cacheFolder(this.workspace.root), 'build', digest(realPath(path)));
  }

  /** It may be gone since, or lie on a level that only the earlier run was given. */
  #isLevelFile(path: string): boolean {
    const levels = [...this.workspace.candidates.map(({ level }) => level.path), ...this.levels()];
    if (!existsSync(path) || levels.some((level) => path.startsWith(realPath(level) + sep))) return true;
    const folders = dirname(path).split(sep);
    return [1, 2, 3].some((depth) => readFileName(folders.slice(-depth), basename(path), {}));
  }
}
