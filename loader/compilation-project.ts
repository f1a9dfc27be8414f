// One reading of the config and the levels for each webpack compilation.
import { createHash } from 'node:crypto';
import type { Compilation, Compiler, LoaderContext } from 'webpack';
import type { Options, Watch } from '../levels/config';
import { BemError } from '../levels/error';
import { openProject, optionsKey, type Project } from '../levels/project';

interface Reading {
  readonly project: Project | BemError;
  readonly watch: Watch;
  /** The name and the value under which webpack keeps the config, to tell which cached modules were built with it. */
  readonly key: string;
  readonly version: string;
}

const readings = new WeakMap<Compilation, Map<string, Reading>>();
const followed = new WeakMap<Compiler, Set<string>>();

const digest = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 16);

function read(options: Options, cwd: string): Reading {
  const key = `bem-strata ${digest(optionsKey(options, { cwd }))}`;
  try {
    const project = openProject(options, { cwd });
    const { watch, root, levels, layers, otherLevels, techs, techMap } = project.config;
    return {
      project,
      watch,
      key,
      version: digest(JSON.stringify([root, levels, layers, otherLevels, techs, techMap])),
    };
  } catch (error) {
    if (!(error instanceof BemError)) throw error;
    return {
      project: error,
      watch: error.watch ?? { files: [], missing: [], directories: [] },
      key,
      version: 'broken',
    };
  }
}

/**
 * A folder of the config may be the project's root. As a context dependency it would take in `node_modules` and the
 * output, so it is watched as a file.
 */
const filesOf = (watch: Watch): string[] => [...watch.files, ...watch.directories];

export function readingOf(compilation: Compilation, options: Options): Reading {
  const cwd = compilation.compiler.context;
  const id = optionsKey(options, { cwd });
  const known = readings.get(compilation) ?? new Map<string, Reading>();
  let reading = known.get(id);
  if (!reading) {
    readings.set(compilation, known.set(id, (reading = read(options, cwd))));
    compilation.valueCacheVersions.set(reading.key, reading.version);
    compilation.fileDependencies.addAll(filesOf(reading.watch));
    compilation.missingDependencies.addAll(reading.watch.missing);
  }
  return reading;
}

/** Makes later compilations read the config before they check their cache, even if no loader runs in them. */
export function followConfig(compiler: Compiler, options: Options): void {
  const id = optionsKey(options, { cwd: compiler.context });
  const ids = followed.get(compiler) ?? new Set<string>();
  if (!ids.has(id)) compiler.hooks.compilation.tap('bem-strata', (compilation) => void readingOf(compilation, options));
  followed.set(compiler, ids.add(id));
}

/** The project for a loader's module, which is rebuilt when the config, the options or `BEM_PLATFORM` change. */
export function projectFor(loader: LoaderContext<Options>): Project | BemError {
  const { _compilation: compilation, _module: module } = loader;
  const options = loader.getOptions();
  // In a worker, as under thread-loader, there is no real compilation.
  if (!compilation?.valueCacheVersions || !module?.buildInfo) {
    const { project, watch } = read(options, loader.rootContext);
    filesOf(watch).forEach((path) => loader.addDependency(path));
    watch.missing.forEach((path) => loader.addMissingDependency(path));
    return project;
  }
  followConfig(compilation.compiler, options);
  const { project, key, version } = readingOf(compilation, options);
  (module.buildInfo.valueDependencies ??= new Map()).set(key, version);
  return project;
}
