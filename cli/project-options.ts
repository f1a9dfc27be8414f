import type { Options } from '../levels/config';

/** What the function of every command takes: the options of the plugins, and where to run. */
export interface ProjectOptions extends Options {
  /** Default: the current folder. */
  readonly cwd?: string;
}
