import type { Delims, Naming, NamingPreset } from '../../core/naming';
import type { Watch } from '../watch';

/** A config may also use the older names of a preset. */
export type PresetName = NamingPreset | 'origin-react' | 'legacy' | 'default';

export type Scheme = 'nested' | 'flat' | 'mixed';

/**
 * A preset's name, or a custom naming whose gaps come from `preset`, else from `origin`.
 *
 * @example
 * { preset: 'react', delims: { elem: '__' } } // Button/Text/Button__Text.tsx
 */
export type NamingOption =
  | PresetName
  | (Omit<Exclude<Naming, string>, 'preset'> & {
      readonly preset?: PresetName;
      readonly wordPattern?: string | RegExp;
      readonly fs?: {
        readonly scheme?: Scheme;
        readonly pattern?: string;
        readonly delims?: { readonly elem?: string; readonly mod?: string };
        readonly defaultLayer?: string;
      };
    });

export interface LevelOptions {
  readonly naming?: NamingOption;
  readonly scheme?: Scheme;
  /** The prefixes of element and modifier folders: those of a preset, or your own. */
  readonly schemeOptions?: PresetName | { readonly elemDirDelim?: string; readonly modDirDelim?: string };
  readonly layer?: string;
}

/** A level's file as a generator gets it. */
export interface GeneratorFile {
  /** Absolute, with `/` between folders. */
  readonly path: string;
  readonly cell: {
    readonly entity: {
      readonly block: string;
      readonly elem?: string;
      readonly mod?: { readonly name: string; readonly val: string | boolean };
      readonly modName?: string;
      readonly modVal?: string | boolean;
      /** The entity's name in the `origin` naming. */
      readonly id: string;
    };
    /** The file's extension. */
    readonly tech: string;
    /** The level's path. */
    readonly layer: string;
  };
}

/**
 * Gives the expression that loads one technology's files of an import.
 *
 * @example
 * (files) => files.map(({ path }) => `require('${path}')`).join(', ')
 */
export type Generator = (files: GeneratorFile[]) => string;

/**
 * The options of the loader and the plugins. Each wins over the same key of `.bemrc`.
 *
 * @example
 * { platform: 'touch', techMap: { css: ['css', 'scss'] } }
 */
export interface Options {
  /** A set from `.bemrc`; with no config, `common.blocks` and `<platform>.blocks`. Default: `BEM_PLATFORM`. */
  readonly platform?: string;
  /** Paths or globs, weakest first, in place of those in `.bemrc`. */
  readonly levels?:
    readonly (string | (LevelOptions & { readonly path?: string }))[] | Readonly<Record<string, LevelOptions>>;
  /** The technologies that an import without `t:` brings. */
  readonly techs?: readonly string[];
  /** File extensions per technology. */
  readonly techMap?: Readonly<Record<string, string | readonly string[]>>;
  /** The naming of the project's levels that state none. */
  readonly naming?: NamingOption;
  /** The languages of `t:i18n`, of which `BEM_LANG` picks one. */
  readonly langs?: readonly string[];
  /** Code of your own for loading a technology's files. */
  readonly generators?: Readonly<Record<string, Generator | null>>;
  /** Whether every import brings all the entity's modifiers, and a block the styles of its elements with no script. */
  readonly wholeBlocks?: boolean;
  /** The order of modifiers, weakest first. The others follow by name. */
  readonly modOrder?: readonly string[];
}

export interface Language {
  readonly name: string;
  /** Why keysets cannot be built in it. */
  readonly fault?: { readonly cause: string; readonly fix: string };
}

export interface LevelNaming {
  readonly delims: Delims;
  /** The source of a regular expression for one word, without anchors. A custom one may hold groups and `|`. */
  readonly wordPattern: string;
  /** What stands before the element's name in its folder's name, in the nested scheme. May be empty. */
  readonly elemDirPrefix: string;
  readonly modDirPrefix: string;
}

export interface Level {
  /** Absolute. The folder exists; symbolic links are left unresolved. */
  readonly path: string;
  readonly layer?: string;
  readonly scheme?: Scheme;
  /** Absent when unstated, so that it is detected from the level's folders. */
  readonly naming?: LevelNaming;
}

export interface Config {
  readonly root: string;
  readonly platform?: string;
  /** This platform's levels, weakest first. */
  readonly levels: Level[];
  /** This platform's layers, weakest first, for files such as `Button@desktop.tsx`. The first is `common`. */
  readonly layers: string[];
  /** The project's levels that this platform leaves out. */
  readonly otherLevels: Level[];
  /** This platform's levels that are listed and have no folder. */
  readonly missingLevels: string[];
  readonly platforms: string[];
  readonly techs: string[];
  /** Extensions, without the dot, for `js`, each of `techs` and each mapped technology. Has no prototype. */
  readonly techMap: Readonly<Record<string, string[]>>;
  readonly language: Language;
  readonly generators: ReadonlyMap<string, Generator | null>;
  readonly wholeBlocks: boolean;
  readonly modOrder?: readonly string[];
  readonly watch: Watch;
}

export interface ConfigContext {
  /** Where the search for `.bemrc` starts, and what inline paths are relative to. */
  readonly cwd: string;
  /** The host's `techs` when the user states none. */
  readonly defaultTechs?: readonly string[];
  /** The value that the bundler gives `process.env.BEM_LANG`, which is how webpack-bem-loader's users set it. */
  readonly definedLang?: string;
}
