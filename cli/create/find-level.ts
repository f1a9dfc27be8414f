import { basename, isAbsolute, relative, resolve, sep } from 'node:path';
import {
  BemError,
  COMMON,
  didYouMean,
  isFile,
  isFolder,
  levelFileOf,
  realPath,
  upFrom,
  type Workspace,
} from '../../levels';
import { listedLevels } from './create-config';

/** The folders from `folder` down to `path`, with links followed, or `undefined` if `path` is outside. */
export function stepsInto(folder: string, path: string): string[] | undefined {
  const way = relative(realPath(folder), realPath(path));
  const steps = way.split(sep).filter(Boolean);
  return isAbsolute(way) || steps[0] === '..' ? undefined : steps;
}

/** The nearest level that holds `cwd`, or is it. */
export function levelAround(workspace: Workspace, cwd: string): string | undefined {
  const listed = new Map(listedLevels(workspace).map(({ path }) => [realPath(path), path]));
  const found = upFrom(realPath(cwd)).find((folder) => listed.has(folder) || isFile(levelFileOf(folder)));
  return found && (listed.get(found) ?? found);
}

/** A level that the user names: by a path from `cwd` or from the root, or by its layer. */
export function findLevel(workspace: Workspace, cwd: string, written: string): string {
  const listed = listedLevels(workspace).map(({ path }) => path);
  const paths = [cwd, workspace.root].map((dir) => resolve(dir, written));
  const ofLayer = workspace.candidates.find(({ level }) => level.layer === written)?.level.path;
  const found = paths.find((path) => listed.includes(path)) ?? ofLayer ?? paths.find(isFolder);
  if (written && found) return found;
  const names = listed.map((path) => basename(path));
  const fix = `${didYouMean(written, names)}To make a level, run "bem create level".`;
  throw new BemError({ place: '--level', cause: `There is no level "${written}".`, fix });
}

/** Where files go when no level is named. */
export function defaultLevels(workspace: Workspace, cwd: string): string[] {
  const around = levelAround(workspace, cwd);
  if (around) return [around];
  const stated = listedLevels(workspace).filter(({ data }) => data.default != null);
  const marked = [...new Map(stated.map(({ path, data }) => [path, data.default]))].filter(([, isSet]) => isSet);
  if (marked.length > 0) return marked.map(([path]) => path);
  // No import would find a block in the project's root.
  const common = workspace.candidates.findLast(({ level }) => (level.layer ?? COMMON) === COMMON)?.level.path;
  return [common && cwd === workspace.root ? common : cwd];
}
