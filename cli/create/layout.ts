// How a level lays its files out, whether or not config says so.
import {
  isFolder,
  LevelIndex,
  ORIGIN,
  REACT,
  type Entity,
  type Level,
  type LevelFile,
  type LevelNaming,
  type Scheme,
  type Workspace,
} from '../../levels';
import { relative, sep } from 'node:path';

export interface Layout {
  readonly naming: LevelNaming;
  readonly scheme: Scheme;
}

export function filesOn(level: Level): LevelFile[] {
  if (!isFolder(level.path)) return [];
  const index = new LevelIndex(level);
  return [...new Set(index.blockNames())].flatMap((block) => index.filesOf(block));
}

const depthOf = ({ level, path }: LevelFile): number => relative(level.path, path).split(sep).length - 1;

/** A file is read by the first naming that fits, so one that needed a later naming tells more. */
function detectNaming(files: readonly LevelFile[]): LevelNaming | undefined {
  const namings = files.map(({ naming }) => naming);
  const telling = namings.find((naming) => naming !== REACT && naming !== ORIGIN);
  if (telling) return telling;
  if (namings.includes(ORIGIN) || files.some(({ entity }) => entity.block.includes('-'))) return ORIGIN;
  return files.some(({ entity }) => entity.elem) ? REACT : undefined;
}

function detectScheme(files: readonly LevelFile[]): Scheme {
  const inFolders = files.filter((file) => depthOf(file) > 0);
  if (inFolders.some((file) => depthOf(file) > 1)) return 'nested';
  if (inFolders.some(({ entity }) => entity.elem ?? entity.mod)) return 'mixed';
  // A README or an index of exports does not make a level flat.
  const isBlockFile = ({ entity, extension }: LevelFile): boolean =>
    !['md', 'json', 'd.ts', ''].includes(extension) && entity.block !== 'index';
  return inFolders.length === 0 && files.some(isBlockFile) ? 'flat' : 'nested';
}

/** What config leaves unstated is read from the level's files; a naming, failing that, from the other levels'. */
export function layoutOf(level: Level, { candidates }: Workspace): Layout {
  const files = level.naming && level.scheme ? [] : filesOn(level);
  const others = (): LevelFile[] => candidates.flatMap(({ level: other }) => (other.naming ? [] : filesOn(other)));
  return {
    naming: level.naming ?? detectNaming(files) ?? detectNaming(others()) ?? REACT,
    scheme: level.scheme ?? detectScheme(files),
  };
}

/** The folders between a level and the entity's files. */
export function foldersOf({ block, elem, mod }: Entity, { naming, scheme }: Layout): string[] {
  if (scheme !== 'nested') return scheme === 'flat' ? [] : [block];
  return [block, ...(elem ? [naming.elemDirPrefix + elem] : []), ...(mod ? [naming.modDirPrefix + mod] : [])];
}
