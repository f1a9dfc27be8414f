// One reading of the config and the levels for each webpack compilation.
import { createHash } from 'node:crypto';
import type { Compilation, Compiler, InputFileSystem, LoaderContext } from 'webpack';
import type { ConfigContext, Options, Watch } from '../levels/config';
import { configVersion } from '../levels/config/version';
import { BemError } from '../levels/error';
import { configWatchOf, optionsKey, tryToOpenProject } from '../levels/open-project';
import { Project } from '../levels/project';
import { foldersOf, keepsToItself, listedBlocks, listOf } from './block-versions';
import { contextOf } from './defined-lang';
import { watchFolders } from './watch-folders';

export interface Reading {
  readonly project: Project | BemError;
  readonly watch: Watch;
  /** The name and the value under which webpack keeps the config, to tell which cached modules were built with it. */
  readonly key: string;
  readonly version: string;
  readonly flatFiles: ReadonlyMap<string, string>;
}

const readings = new WeakMap<Compilation, Map<string | Options, Reading>>();
const followed = new WeakMap<Compiler, Set<string | Options>>();

const digest = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 16);

export function read(options: Options, context: ConfigContext, files?: InputFileSystem): Reading {
  const key = `bem-strata ${digest(optionsKey(options, context))}`;
  const opened = tryToOpenProject(options, context);
  // Webpack is about to read each script that a plan looks into, and then finds it in its cache.
  const project =
    opened instanceof BemError ? opened : new Project(opened.config, (path) => files?.readFileSync?.(path));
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

/** A generated module has other code under hot updates, and one disk cache may serve builds with and without them. */
const codeVersion = ({ hooks, options }: Compiler): string =>
  hooks.compilation.taps.some(({ name }) => name === 'HotModuleReplacementPlugin') ? ` hot ${options.mode}` : '';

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
    folders: [...watch.directories, ...levels.map(({ path }) => path)],
    isOutdated: () => summary(read(options, contextOf(compiler))) !== built,
  });
}

export function readingOf(compilation: Compilation, options: Options): Reading {
  const { compiler, valueCacheVersions: versions } = compilation;
  const known = readings.get(compilation) ?? new Map<string | Options, Reading>();
  // Every module asks, and nearly always with the same object. That spares it the key, which reads the environment.
  let reading = known.get(options);
  if (reading) return reading;

  const context = contextOf(compiler.root);
  const id = optionsKey(options, context);
  reading = known.get(id);
  if (!reading) {
    readings.set(compilation, known.set(id, (reading = read(options, context, compilation.inputFileSystem))));
    versions.set(reading.key, reading.version + codeVersion(compiler.root));
    for (const [block, files] of reading.flatFiles) versions.set(`${reading.key} ${block}`, files);
    const { key, project } = reading;
    // A watcher that starts after a `run()` gets no list, and so rebuilds the modules with their folders.
    if (!(project instanceof BemError) && keepsToItself(compiler)) {
      for (const block of listedBlocks(compiler)) versions.set(`${key} ${block}/`, listOf(project, block));
    }
    compilation.fileDependencies.addAll(filesOf(reading.watch));
    compilation.missingDependencies.addAll(reading.watch.missing);
    if (compiler.watching) watchEntries(compiler, options, reading);
  }
  known.set(options, reading);
  return reading;
}

/** Makes later compilations read the config before they check their cache, even if no loader runs in them. */
export function followConfig(compiler: Compiler, options: Options): void {
  const known = followed.get(compiler) ?? new Set<string | Options>();
  if (known.has(options)) return;
  const id = optionsKey(options, { cwd: compiler.context });
  if (known.has(id)) return;
  compiler.hooks.compilation.tap('bem-strata', (compilation) => void readingOf(compilation, options));
  followed.set(compiler, known.add(id).add(options));
}

function dependOnValue({ _compilation: compilation, _module: module }: LoaderContext<Options>, key: string): void {
  const value = compilation?.valueCacheVersions.get(key) ?? '';
  if (module?.buildInfo) (module.buildInfo.valueDependencies ??= new Map()).set(key, value);
}

/** The project for a loader's module, which is rebuilt when the config, the options or `BEM_PLATFORM` change. */
export function projectFor(loader: LoaderContext<Options>): Project | BemError {
  const { _compilation: compilation, _module: module } = loader;
  const options = loader.getOptions();
  // In a worker, as under thread-loader, there is no real compilation.
  if (!compilation?.valueCacheVersions || !module?.buildInfo) {
    const { project, watch } = read(options, { cwd: loader.rootContext });
    filesOf(watch).forEach((path) => loader.addDependency(path));
    watch.missing.forEach((path) => loader.addMissingDependency(path));
    return project;
  }
  followConfig(compilation.compiler, options);
  const { project, key } = readingOf(compilation, options);
  dependOnValue(loader, key);
  return project;
}

/**
 * Makes a loader's module be rebuilt when a file of the block comes to lie directly in a level's folder. Gives the
 * block's folders too if it covers them, so that the module need not depend on them.
 */
export function dependOnBlock(loader: LoaderContext<Options>, block: string): string[] {
  const { _compilation: compilation } = loader;
  if (!compilation?.valueCacheVersions) return [];
  const { key, project } = readingOf(compilation, loader.getOptions());
  dependOnValue(loader, `${key} ${block}`);
  if (project instanceof BemError || !keepsToItself(compilation.compiler)) return [];

  listedBlocks(compilation.compiler).add(block);
  compilation.valueCacheVersions.set(`${key} ${block}/`, listOf(project, block));
  dependOnValue(loader, `${key} ${block}/`);
  return foldersOf(project, block);
}
