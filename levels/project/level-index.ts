import { join, sep } from 'node:path';
import type { Level } from '../config';
import { nameIn, type Entity } from '../notation/entity';
import { REACT, readFileName, type FileName } from './file-name';
import { listFolder, realPath, type Listing } from '../files/listing';

export interface LevelFile extends FileName {
  readonly path: string;
  readonly level: Level;
  /** Whether the technology is a folder, as `Button.i18n` is. */
  readonly isFolder: boolean;
  /** Whether there may be a symbolic link on the way from the level's folder. */
  readonly isLinked: boolean;
}

/** A file in a block's folder that is named after no entity. */
export interface UnreadFile {
  readonly path: string;
  readonly level: Level;
  /** Counted from the level. */
  readonly folders: readonly string[];
}

/** A file's path, or for a folder, the paths of its files. */
export const pathsIn = ({ path, isFolder }: LevelFile): string[] =>
  isFolder ? listFolder(path).files.map((name) => join(path, name)) : [path];

/** The absolute paths that the answer for one import depends on. */
export class Dependencies {
  readonly files = new Set<string>();
  readonly missing = new Set<string>();
  /** Folders of blocks. A file may come or go at any depth. */
  readonly trees = new Set<string>();
}

/** The deepest folder of an entity is `Block/Elem/_mod`. */
const MAX_DEPTH = 3;
/** What holds for a level while its own folder stays as it is. */
const roots = new WeakMap<Level, { root: Listing; isLinked: boolean; byBlock: Map<string, LevelFile[]> }>();
const filesOfListing = new WeakMap<Listing, { level: Level; isLinked: boolean; files: readonly LevelFile[] }>();

/** One level as it is during one build. A block's folder is read when the block is first asked for. */
export class LevelIndex {
  /** The level's folder, with symbolic links resolved. */
  readonly realPath: string;
  readonly #root: Listing;
  readonly #flat: ReadonlyMap<string, LevelFile[]>;
  readonly #blocks = new Map<string, LevelFile[]>();
  readonly #unread = new Map<string, UnreadFile[]>();

  constructor(readonly level: Level) {
    this.#root = listFolder(level.path);
    let flat = roots.get(level);
    if (flat?.root !== this.#root) {
      const isLinked = realPath(level.path) !== level.path;
      roots.set(level, (flat = { root: this.#root, isLinked, byBlock: new Map() }));
      for (const file of this.#filesIn([], this.#root, this.#root.hasLinks)) {
        flat.byBlock.set(file.entity.block, [...(flat.byBlock.get(file.entity.block) ?? []), file]);
      }
    }
    this.#flat = flat.byBlock;
    // A link's target may move and keep its listing.
    this.realPath = flat.isLinked ? realPath(level.path) : level.path;
  }

  blockNames(): string[] {
    return [...this.#flat.keys(), ...this.#root.folders];
  }

  /** The files that lie directly in the level's folder. */
  flatFilesOf(block: string): readonly LevelFile[] {
    return this.#flat.get(block) ?? [];
  }

  /** The files of a block, its elements and all their modifiers, in every technology and layer. */
  filesOf(block: string): readonly LevelFile[] {
    let files = this.#blocks.get(block);
    if (!files) {
      const unread: UnreadFile[] = [];
      files = [
        ...this.flatFilesOf(block),
        ...(this.#root.folders.has(block) ? this.#walk([block], this.#root.hasLinks, unread) : []),
      ];
      this.#unread.set(block, unread);
      this.#blocks.set(block, files);
    }
    return files;
  }

  unreadFilesOf(block: string): readonly UnreadFile[] {
    this.filesOf(block);
    return this.#unread.get(block) ?? [];
  }

  /** Notes where a file of the entity lies or may appear. The first of `layers` has no suffix. */
  watch(entity: Entity, layers: readonly string[], extensions: readonly string[], into: Dependencies): void {
    const { path, scheme, naming: { delims } = REACT } = this.level;
    const { block } = entity;
    if (scheme !== 'flat') (this.#root.folders.has(block) ? into.trees : into.missing).add(path + sep + block);

    // To watch a flat level's folder would rebuild every entity for one file, so each possible name is watched.
    // That is too many names for a level that so far has folders only: there a host compares `Project.flatFiles`.
    if (!this.mayBeFlat(extensions)) return;
    const name = nameIn(delims, entity);
    const endings = layers.flatMap((layer, index) =>
      extensions.map((extension) => `${index > 0 ? `@${layer}` : ''}.${extension}`),
    );
    const present = new Map(this.filesOf(block).map((file) => [file.path, file.isFolder ? into.trees : into.files]));
    for (const ending of endings) {
      const candidate = join(path, name + ending);
      (present.get(candidate) ?? into.missing).add(candidate);
    }
  }

  /** Whether files with these extensions are watched one by one, and not through their block's folder. */
  mayBeFlat(extensions: readonly string[]): boolean {
    if (this.level.scheme) return this.level.scheme === 'flat';
    if (this.#root.folders.size === 0) return true;
    for (const files of this.#flat.values()) {
      if (files.some(({ extension }) => extensions.includes(extension))) return true;
    }
    return false;
  }

  #filesIn(folders: readonly string[], listing: Listing, isLinked: boolean): readonly LevelFile[] {
    const { level } = this;
    const known = filesOfListing.get(listing);
    if (known?.level === level && known.isLinked === isLinked) return known.files;

    const folder = [level.path, ...folders, ''].join(sep);
    const files = [...listing.files, ...listing.techFolders].flatMap((file) => {
      const name = readFileName(folders, file, level);
      return name
        ? { level, path: folder + file, isFolder: listing.techFolders.includes(file), isLinked, ...name }
        : [];
    });
    filesOfListing.set(listing, { level, isLinked, files });
    return files;
  }

  #walk(folders: readonly string[], isBehindLink: boolean, unread: UnreadFile[]): LevelFile[] {
    const { level } = this;
    const folder = [level.path, ...folders].join(sep);
    const listing = listFolder(folder);
    const isLinked = isBehindLink || listing.hasLinks;
    const files = this.#filesIn(folders, listing, isLinked);
    const read = new Set(files.map(({ path }) => path));
    for (const path of listing.files.map((name) => folder + sep + name))
      if (!read.has(path)) unread.push({ path, level, folders });

    const deeper = folders.length < MAX_DEPTH ? [...listing.folders].sort() : [];
    return files.concat(...deeper.map((name) => this.#walk([...folders, name], isLinked, unread)));
  }
}
