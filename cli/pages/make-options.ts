// What `make` takes, reports and gives.
import type { Problem } from '../../levels';
import type { ProjectOptions } from '../project-options';

export interface MakeOptions extends ProjectOptions {
  /** Names of pages, or paths such as `desktop.bundles/index`. Default: all. */
  readonly pages?: readonly string[];
  /** The project's folder, from which the paths of `pages` start. Default: `cwd`. */
  readonly root?: string;
  /** Default: whether `YENV` is `production`. */
  readonly production?: boolean;
  /** One script and one stylesheet for all pages of a platform. */
  readonly merged?: boolean;
  /** Build also what has not changed. */
  readonly force?: boolean;
  /** Called before each bundle, and with `result` after it. */
  readonly onProgress?: (progress: MakeProgress) => void;
}

/** A page, or with `merged`, all pages of a platform. Sizes are in bytes. */
export interface MadeBundle {
  readonly platform: string;
  readonly name: string;
  readonly skipped: boolean;
  readonly files: readonly { readonly path: string; readonly size: number; readonly gzipSize: number }[];
  readonly warnings: readonly Problem[];
}

export interface MakeProgress {
  readonly platform: string;
  readonly name: string;
  /** Counted from 0. */
  readonly index: number;
  readonly total: number;
  readonly result?: MadeBundle | 'failed';
}

export interface MakeResult {
  readonly bundles: readonly MadeBundle[];
  /** Why the other bundles failed. */
  readonly errors: readonly Problem[];
  /** The files that look meant as pages, and are none. Optional, so that a program may build a result without it. */
  readonly warnings?: readonly Problem[];
}
