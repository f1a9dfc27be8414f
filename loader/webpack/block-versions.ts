// To tell later whether a folder has changed, webpack reads all of it again, which costs a few percent of a build. With no
// watcher and no disk cache, the list of a block's files does that job, and the plan has it already.
import { sep } from 'node:path';
import type { Compilation, Compiler } from 'webpack';
import { BemError, loadedFilesOf, type Project } from '../../levels';
import type { Reading } from './reading';

interface BlockList {
  /** Its name among the compilation's `valueCacheVersions`. */
  readonly key: string;
  /** The folders that it stands for. */
  readonly folders: string[];
}

/** The blocks on whose lists a compiler's modules depend. */
const listed = new WeakMap<Compiler, Set<string>>();

/**
 * Whether only another `run()` of this compiler can use its modules again. Whoever starts a child compiler keeps the
 * output for as long as the child's files and folders stay the same, and knows of no list.
 */
const keepsToItself = (compiler: Compiler): boolean =>
  !compiler.isChild() &&
  !compiler.watchMode &&
  (!compiler.options.cache || Object(compiler.options.cache).type === 'memory');

/** Other platforms' layers count, since a modifier that has one gets no warning. */
const listOf = (project: Project, block: string): string =>
  project
    .filesInEveryLayer(block)
    .flatMap((file) => [file, ...(file.isFolder ? loadedFilesOf(project, file) : [])])
    .map(({ path }) => path)
    .join('\n');

/** Gives the compilation the list of a block's files, if one can stand for its folders. */
export function listBlock(compilation: Compilation, reading: Reading, block: string): BlockList | undefined {
  const { compiler, valueCacheVersions: versions } = compilation;
  const { project } = reading;
  // A generator may read anything in a block's folder.
  if (project instanceof BemError || project.config.generators.size > 0 || !keepsToItself(compiler)) return undefined;

  const key = `${reading.key} ${block}/`;
  if (!versions.has(key)) {
    versions.set(key, listOf(project, block));
    listed.set(compiler, (listed.get(compiler) ?? new Set<string>()).add(block));
  }
  return { key, folders: project.config.levels.map(({ path }) => path + sep + block) };
}

/** Lists the blocks of earlier runs. A watcher gets no lists, and so rebuilds their modules with the folders. */
export function relistBlocks(compilation: Compilation, reading: Reading): void {
  for (const block of listed.get(compilation.compiler) ?? []) listBlock(compilation, reading, block);
}
