import { basename, dirname, relative, sep } from 'node:path';
import type { Config, Level } from '../config';
import { notationOf, type Entity } from '../notation/entity';
import { readFileName } from './file-name';
import { LevelIndex, type Dependencies, type LevelFile, type UnreadFile } from './level-index';
import { realPath } from '../files/listing';
import { readScript, type CachedRead } from '../files/read-data-file';
import { parseSpecifier, type Fault, type Request } from '../notation/specifier';

/** The technology of keysets, and the only one that is a folder. */
export const I18N = 'i18n';

/** Where no styles are loaded, as in Jest, a file in any of these still makes an entity exist. */
export const STYLE_LANGUAGES = ['scss', 'sass', 'less', 'styl', 'pcss', 'post.css'];

/** By the entity's notation, in the order of `files`. */
export function groupByEntity(files: readonly LevelFile[]): Map<string, LevelFile[]> {
  const groups = new Map<string, LevelFile[]>();
  for (const file of files) groups.set(notationOf(file.entity), [...(groups.get(notationOf(file.entity)) ?? []), file]);
  return groups;
}

/** A platform's levels during one build. What it has read stays as it was, so each build takes a new one. */
export class Project {
  /** The extensions that make an entity exist, whether or not this host loads them. */
  readonly knownExtensions: readonly string[];
  readonly #indexes = new Map<Level, LevelIndex>();
  readonly #blocks = new Map<string, readonly LevelFile[]>();
  readonly #byEntity = new Map<string, Map<string, LevelFile[]>>();
  #spellings?: Map<string, string[]>;
  readonly #entities = new Map<string, Entity | undefined>();

  constructor(
    readonly config: Config,
    private readonly readFile?: CachedRead,
  ) {
    const loadsStyles = config.techs.some((tech) => tech !== 'js' && tech !== I18N);
    const known = ['js', 'css', ...config.techs, ...(loadsStyles ? [] : STYLE_LANGUAGES)];
    this.knownExtensions = [...new Set(known.flatMap((tech) => this.extensionsOf(tech)))];
  }

  extensionsOf(tech: string): readonly string[] {
    return this.config.techMap[tech] ?? [tech];
  }

  isScript({ extension }: Pick<LevelFile, 'extension'>): boolean {
    return this.extensionsOf('js').includes(extension);
  }

  /** A path as it stands in a message. */
  shown(path: string): string {
    return relative(this.config.root, path).replaceAll(sep, '/') || '.';
  }

  blockNames(): Set<string> {
    return new Set(this.config.levels.flatMap((level) => this.#indexOf(level).blockNames()));
  }

  /** The names of the blocks that have these letters, in any case. */
  spellingsOf(block: string): readonly string[] {
    if (!this.#spellings) {
      this.#spellings = new Map();
      for (const name of this.blockNames()) {
        this.#spellings.set(name.toLowerCase(), [...(this.#spellings.get(name.toLowerCase()) ?? []), name]);
      }
    }
    return this.#spellings.get(block.toLowerCase()) ?? [];
  }

  /** The files in a block's folders, on this platform's levels, that are named after no entity. */
  unreadFilesOf(block: string): UnreadFile[] {
    return this.config.levels.flatMap((level) => this.#indexOf(level).unreadFilesOf(block));
  }

  /**
   * For each block of any platform, text that names its files that lie directly in a level's folder. The first such
   * file of a level is in no plan's dependencies, so a host that caches plans compares this text.
   */
  flatFiles(): Map<string, string> {
    const byBlock = new Map<string, string>();
    for (const level of [...this.config.levels, ...this.config.otherLevels]) {
      const index = this.#indexOf(level);
      for (const block of new Set(index.blockNames())) {
        const paths = index.flatFilesOf(block).map(({ path }) => `${path}\n`);
        byBlock.set(block, (byBlock.get(block) ?? '') + paths.join(''));
      }
    }
    return byBlock;
  }

  /** This platform's files of a block and of all that is in it, weakest first. */
  filesOfBlock(block: string): readonly LevelFile[] {
    const { levels, layers } = this.config;
    let all = this.#blocks.get(block);
    if (!all) {
      all = levels.flatMap((level) => {
        const files = this.#filesOn(level, block);
        return layers.flatMap((layer) => files.filter((file) => file.layer === layer));
      });
      this.#blocks.set(block, all);
    }
    return all;
  }

  /** The files of a block on this platform's levels, with those that have another platform's suffix. */
  filesInEveryLayer(block: string): LevelFile[] {
    return this.config.levels.flatMap((level) => this.#filesOn(level, block));
  }

  /** The files of a block that this platform leaves out. */
  foreignFilesOfBlock(block: string): LevelFile[] {
    const { otherLevels, layers } = this.config;
    return [
      ...this.filesInEveryLayer(block).filter(({ layer }) => !layers.includes(layer)),
      ...otherLevels.flatMap((level) => this.#filesOn(level, block)),
    ];
  }

  /** This platform's files of exactly one entity, weakest first. */
  filesOf(entity: Entity, extensions: readonly string[], dependencies: Dependencies): LevelFile[] {
    this.watch(entity, extensions, this.config.levels, dependencies);
    return this.filesOfEntity(entity).filter(({ extension }) => extensions.includes(extension));
  }

  /** The same in every technology, for a caller that watches nothing. */
  filesOfEntity(entity: Entity): readonly LevelFile[] {
    let byEntity = this.#byEntity.get(entity.block);
    if (!byEntity) {
      byEntity = groupByEntity(this.filesOfBlock(entity.block));
      this.#byEntity.set(entity.block, byEntity);
    }
    return byEntity.get(notationOf(entity)) ?? [];
  }

  watch(entity: Entity, extensions: readonly string[], levels: readonly Level[], dependencies: Dependencies): void {
    const { layers } = this.config;
    for (const level of levels) this.#indexOf(level).watch(entity, layers, extensions, dependencies);
  }

  /** Whether a modifier of the block may lack a script: now, or after a change that only its own name would show. */
  mayHaveClassOnly(block: string): boolean {
    if (this.config.levels.some((level) => this.#indexOf(level).mayBeFlat(this.knownExtensions))) return true;
    const hasScript = (entity: Entity): boolean => this.filesOfEntity(entity).some((file) => this.isScript(file));
    return this.filesOfBlock(block).some(({ entity }) => entity.mod && !hasScript(entity));
  }

  readScript(path: string): string {
    return readScript(path, this.readFile);
  }

  /** A file's path with its symbolic links resolved. */
  realPathOf({ path, level, isLinked }: LevelFile): string {
    return isLinked ? realPath(path) : this.#indexOf(level).realPath + path.slice(level.path.length);
  }

  /** The entity that a file is named after. The file need not lie on a level, and its folders need not agree. */
  entityOfFile(path: string): Entity | undefined {
    if (!this.#entities.has(path)) this.#entities.set(path, this.#readEntity(path));
    return this.#entities.get(path);
  }

  #readEntity(path: string): Entity | undefined {
    const { levels } = this.config;
    const holds = (folder: string): boolean => path.startsWith(`${folder}${sep}`);
    const home = levels.findLast((level) => holds(level.path) || holds(this.#indexOf(level).realPath));
    const parents = dirname(path).split(sep);

    for (const depth of [3, 2, 1, 0]) {
      for (const { naming } of home ? [home] : levels) {
        const name = readFileName(depth > 0 ? parents.slice(-depth) : [], basename(path), { naming });
        if (name) return name.entity;
      }
    }
    return undefined;
  }

  /** What an import means in a file. */
  parse(specifier: string, importer: string | undefined): Request | Fault {
    return parseSpecifier(specifier, () => (importer ? this.entityOfFile(importer) : undefined));
  }

  #filesOn(level: Level, block: string): LevelFile[] {
    const folderExtensions = this.extensionsOf(I18N);
    const files = this.#indexOf(level).filesOf(block);
    return files.filter(({ isFolder, extension }) => isFolder === folderExtensions.includes(extension));
  }

  #indexOf(level: Level): LevelIndex {
    let index = this.#indexes.get(level);
    if (!index) this.#indexes.set(level, (index = new LevelIndex(level)));
    return index;
  }
}
