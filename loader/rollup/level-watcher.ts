// The watchers of Rollup and Rolldown follow only paths that are there, and Rollup's loses a file that goes and comes
// back. So the levels are polled, and a change reaches the watcher through a file of ours that it does follow.
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BemError, configVersion, configWatchOf, foldersUnder, pathsIn, type Project } from '../../levels';
import { pollPaths } from '../shared/poll-paths';
import type { VirtualModules } from '../shared/virtual-modules';

/** The part of a plugin's context that is used. */
interface Context {
  readonly meta: { readonly watchMode: boolean };
  addWatchFile(path: string): void;
}

interface Hooks {
  buildStart(this: Context): void;
  buildEnd(): void;
  closeWatcher(): void;
}

const levelFilesOf = (project: Project, blocks: readonly string[]): string[] =>
  blocks.flatMap((block) => project.filesOfBlock(block).flatMap(pathsIn));

/** Text that differs when the imports of these blocks mean other files. */
const summaryOf = (project: Project | BemError, blocks: readonly string[]): string =>
  project instanceof BemError ? project.message : configVersion(project.config) + levelFilesOf(project, blocks).join();

const changeTimeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;

function foldersOf(project: Project | BemError, blocks: readonly string[]): string[] {
  const { files, missing, directories } = configWatchOf(project);
  const levels = project instanceof BemError ? [] : project.config.levels.map(({ path }) => path);
  const ofBlocks = levels.flatMap((level) => blocks.flatMap((block) => foldersUnder(join(level, block))));
  return [...files, ...missing, ...directories, ...levels, ...ofBlocks];
}

/** The hooks of a plugin that starts a rebuild when level files come or go. */
export function levelWatcher(getModules: () => VirtualModules): Hooks {
  const started = Date.now();
  let folder: string | undefined;
  let stop: (() => void) | undefined;
  const signal = (): void => void (folder && writeFileSync(join(folder, 'signal'), String(Date.now())));

  return {
    buildStart() {
      if (!this.meta.watchMode) return;
      stop?.();
      if (!folder) {
        folder = mkdtempSync(join(tmpdir(), 'bem-strata-'));
        signal();
      }
      this.addWatchFile(join(folder, 'signal'));
    },
    buildEnd() {
      if (!folder) return;
      const modules = getModules();
      const blocks = [...modules.blocks];
      const built = summaryOf(modules.project, blocks);
      // Rolldown no longer follows a file whose folder has gone and come back. Such a file is newer than the watcher.
      const files = modules.project instanceof BemError ? [] : levelFilesOf(modules.project, blocks);
      const recent = files.filter((path) => changeTimeOf(path) > started);
      const times = recent.map(changeTimeOf).join();
      const isOutdated = (): boolean =>
        recent.map(changeTimeOf).join() !== times || summaryOf(modules.open(), blocks) !== built;
      stop?.();
      stop = pollPaths({ paths: [...foldersOf(modules.project, blocks), ...recent], isOutdated }, signal);
    },
    closeWatcher() {
      stop?.();
      if (folder) rmSync(folder, { recursive: true, force: true });
      folder = undefined;
    },
  };
}
