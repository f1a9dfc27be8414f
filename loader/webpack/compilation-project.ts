// One reading of the config and the levels for each webpack compilation.
import type { Compilation, Compiler, LoaderContext } from 'webpack';
import { BemError, optionsKey, type Options, type Project } from '../../levels';
import { listBlock, relistBlocks } from './block-versions';
import { contextOf } from '../shared/defined-lang';
import { warnOfFaultyMinifier } from './faulty-minifier';
import { orderChunks } from './order-chunks';
import { filesOf, read, watchEntries, type Reading } from './reading';

const readings = new WeakMap<Compilation, Map<string | Options, Reading>>();
const followed = new WeakMap<Compiler, Set<string | Options>>();

/** A generated module has other code under hot updates, and one disk cache may serve builds with and without them. */
const codeVersion = ({ hooks, options }: Compiler): string =>
  hooks.compilation.taps.some(({ name }) => name === 'HotModuleReplacementPlugin') ? ` hot ${options.mode}` : '';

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
    relistBlocks(compilation, reading);
    warnOfFaultyMinifier(compilation);
    orderChunks(compilation);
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
  const reading = readingOf(compilation, loader.getOptions());
  dependOnValue(loader, `${reading.key} ${block}`);
  const list = listBlock(compilation, reading, block);
  if (list) dependOnValue(loader, list.key);
  return list?.folders ?? [];
}
