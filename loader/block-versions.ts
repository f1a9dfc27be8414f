// To tell later whether a folder has changed, webpack reads all of it again, which costs a twentieth of a build. With no
// watcher and no disk cache, the list of a block's files does that job, and the plan has it already.
import { sep } from 'node:path';
import type { Compiler } from 'webpack';
import { loadedFilesOf } from '../levels/keysets';
import type { Project } from '../levels/project';

const listed = new WeakMap<Compiler, Set<string>>();

/** Whether only another `run()` of this compiler can use its modules again. */
export const keepsToItself = ({ root: { watchMode, options } }: Compiler): boolean =>
  !watchMode && (!options.cache || Object(options.cache).type === 'memory');

/** The blocks on whose lists this compiler's modules depend. */
export function listedBlocks({ root }: Compiler): Set<string> {
  const blocks = listed.get(root) ?? new Set<string>();
  listed.set(root, blocks);
  return blocks;
}

export const listOf = (project: Project, block: string): string =>
  project
    .filesOfBlock(block)
    .flatMap((file) => [file, ...(file.isFolder ? loadedFilesOf(project, file) : [])])
    .map(({ path }) => path)
    .join('\n');

/** The folders that a block's list stands for. */
export const foldersOf = ({ config }: Project, block: string): string[] =>
  config.levels.map(({ path }) => path + sep + block);
