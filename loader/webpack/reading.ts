// The config and the levels as webpack or Rspack has read them for one build, and what tells that they have changed.
import type { Compiler, InputFileSystem } from 'webpack';
import {
  BemError,
  configVersion,
  configWatchOf,
  digest,
  optionsKey,
  Project,
  tryToOpenProject,
  type ConfigContext,
  type Options,
  type Watch,
} from '../../levels';
import { contextOf } from '../shared/defined-lang';
import { watchFolders } from './watch-folders';

export interface Reading {
  readonly project: Project | BemError;
  readonly watch: Watch;
  /** The name and the value under which webpack keeps the config, to tell which cached modules were built with it. */
  readonly key: string;
  readonly version: string;
  readonly flatFiles: ReadonlyMap<string, string>;
}

export function read(options: Options, context: ConfigContext, files?: InputFileSystem): Reading {
  const key = `bem-strata ${digest(optionsKey(options, context))}`;
  const opened = tryToOpenProject(options, context);
  // Webpack is about to read each script that a plan looks into, and then finds it in its cache.
  const project =
    opened instanceof BemError ? opened : new Project(opened.config, (path) => files?.readFileSync?.(path).toString());
  const found = { project, watch: configWatchOf(project), key };
  return project instanceof BemError
    ? { ...found, version: 'broken', flatFiles: new Map() }
    : { ...found, version: digest(configVersion(project.config)), flatFiles: project.flatFiles() };
}

/**
 * A folder of the config may be the project's root. As a context dependency it would take in `node_modules` and the
 * output, so it is watched as a file.
 */
export const filesOf = (watch: Watch): string[] => [...watch.files, ...watch.directories];

/** Starts a build when a folder's entries give another config, or other flat files, or another `detail`. */
export function watchEntries(
  compiler: Compiler,
  options: Options,
  reading: Reading,
  detail?: (level: string) => unknown,
): void {
  const { project, watch, key } = reading;
  const levels = project instanceof BemError ? [] : [...project.config.levels, ...project.config.otherLevels];
  const summary = ({ version, flatFiles }: Reading): string =>
    JSON.stringify([version, [...flatFiles], levels.map(({ path }) => detail?.(path))]);
  const built = summary(reading);
  watchFolders(compiler, key, {
    paths: [...watch.directories, ...levels.map(({ path }) => path)],
    isOutdated: () => summary(read(options, contextOf(compiler))) !== built,
  });
}
