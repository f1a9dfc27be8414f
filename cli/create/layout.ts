// How a level lays its files out, whether or not config says so.
import {
  BemError,
  isFolder,
  LevelIndex,
  ORIGIN,
  REACT,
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
  /** Whether nothing shows the naming, so that it is the default one. */
  readonly isGuess?: boolean;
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
export function layoutOf(level: Level, workspace: Workspace): Layout {
  const files = level.naming && level.scheme ? [] : filesOn(level);
  const others = (): LevelFile[] =>
    workspace.candidates.flatMap(({ level: other }) => (other.naming ? [] : filesOn(other)));
  const naming = level.naming ?? detectNaming(files) ?? detectNaming(others());
  return { naming: naming ?? REACT, scheme: level.scheme ?? detectScheme(files), isGuess: !naming };
}

/** Where nothing shows the naming, `side-bar` is more likely a block than an element, and bem-tools read it as one. */
export function layoutFor(name: string, layout: Layout, workspace: Workspace): Layout {
  if (!layout.isGuess || !/^[a-z][a-z\d]*-/.test(name)) return layout;
  if (workspace.moduleSettings('bem-tools').length > 0) return { ...layout, naming: ORIGIN };
  throw new BemError({
    place: 'bem create',
    cause: `"${name}" may be a block or an element, and nothing in the project shows its naming.`,
    fix: `State it in .bemrc: naming: 'origin' for a block, or naming: 'react' for an element.`,
  });
}
