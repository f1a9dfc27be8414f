import type { Delims, Naming, NamingPreset } from '../../core/naming';

export type Scheme = 'nested' | 'flat' | 'mixed';

/**
 * A preset's name, or a custom naming whose gaps come from `preset`, else from `origin`.
 *
 * @example
 * { preset: 'react', delims: { elem: '__' } } // Button/Text/Button__Text.tsx
 */
export type NamingOption =
  | NamingPreset
  | (Exclude<Naming, string> & {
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
  readonly schemeOptions?: NamingPreset | { readonly elemDirDelim?: string; readonly modDirDelim?: string };
  readonly layer?: string;
}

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
  /** The name of the library that the level belongs to. */
  readonly library?: string;
  readonly scheme?: Scheme;
  /** Absent when unstated, so that it is detected from the level's folders. */
  readonly naming?: LevelNaming;
}

/** The absolute paths that an answer depends on. */
export interface Watch {
  readonly files: string[];
  readonly missing: string[];
  /** Only their own entries matter, not what lies deeper. With a glob such as `*.blocks`, the root is one of them. */
  readonly directories: string[];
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
  readonly platforms: string[];
  readonly techs: string[];
  /** Extensions, without the dot, for `js`, each of `techs` and each mapped technology. Has no prototype. */
  readonly techMap: Readonly<Record<string, string[]>>;
  readonly watch: Watch;
  /** Settings per tool. */
  readonly modules: Readonly<Record<string, unknown>>;
}

export interface ConfigContext {
  /** Where the search for `.bemrc` starts, and what inline paths are relative to. */
  readonly cwd: string;
  /** The host's `techs` when the user states none. */
  readonly defaultTechs?: readonly string[];
}
