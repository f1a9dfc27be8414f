// What a server bundle has to hold, whatever its externals say. Node would load an external package once for all the
// bundles in a process, and their platforms would then share one store of declarations.
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { BemError } from '../error';
import { realPath } from '../files/listing';
import { installedFolder, PACKAGE_FOLDER } from '../files/package-name';
import type { Project } from './project';

interface Manifest {
  readonly exports: Record<string, Partial<Record<'module' | 'require' | 'default', string>> | undefined>;
}

const { exports: entries }: Manifest = JSON.parse(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8'));

/** The package that a request is for, if any, and what follows its name. */
export function splitRequest(request: string): { name?: string; rest: string } {
  const [, name, rest = ''] = request.match(/^((?:@[^/]+\/)?\w[^/:!]*)(\/.*)?$/) ?? [];
  return { name, rest };
}

/** The run-time entries are those that have a build for bundlers. The others are tools, and hold no declarations. */
export function runtimeEntry(rest: string): { forBundlers: string; forNode: string } | undefined {
  const entry = entries[`.${rest}`];
  const forNode = entry?.require ?? entry?.default;
  return entry?.module && forNode ? { forBundlers: entry.module, forNode } : undefined;
}

function locate(request: string, folder: string): { home?: string; rest: string } {
  const { name, rest } = splitRequest(request);
  return { home: name && installedFolder(name, folder), rest };
}

/** The file behind a request that is made in `folder` for a run-time entry of this package, under any name. */
export function runtimeFile(request: string, folder: string): string | undefined {
  const { home, rest } = locate(request, folder);
  const entry = home === PACKAGE_FOLDER && runtimeEntry(rest);
  return entry ? join(PACKAGE_FOLDER, entry.forBundlers) : undefined;
}

const RUNTIME_FOLDER = join(PACKAGE_FOLDER, 'dist', sep);

/** The packages that the runtime loads besides React, each with a part of the path of the files that ask for it. */
const ASKED_FROM = new Map([
  ['inherit', RUNTIME_FOLDER],
  ['@emotion/is-prop-valid', RUNTIME_FOLDER],
  ['@emotion/memoize', join(sep, '@emotion/is-prop-valid', sep)],
]);

/** Whether the runtime asks for its own dependency, which an app's output cannot reach in a strict layout such as pnpm's. */
export function isRuntimeDependency(request: string, from: string): boolean {
  const asker = ASKED_FROM.get(request);
  return asker !== undefined && join(from).includes(asker);
}

/** Whether a file is the runtime's own, or one of a package that it loads besides React. */
export const isPartOfRuntime = (path: string): boolean =>
  path.startsWith(RUNTIME_FOLDER) ||
  [...ASKED_FROM.keys()].some((name) => path.includes(join(sep, 'node_modules', name, sep)));

/** Whether a request is for the runtime, or for a package that holds levels, whose files declare into the store. */
export function mustBeBundled(project: Project | BemError, request: string, folder: string): boolean {
  if (isRuntimeDependency(request, folder)) return true;
  const { home } = locate(request, folder);
  if (home === PACKAGE_FOLDER) return runtimeFile(request, folder) !== undefined;
  if (!home || project instanceof BemError) return false;
  return project.config.levels.some(({ path }) => `${realPath(path)}${sep}`.startsWith(`${home}${sep}`));
}
