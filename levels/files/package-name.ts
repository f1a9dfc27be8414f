import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder, upFrom } from './disk';
import { realPath, stampOf } from './listing';
import { findInPlugAndPlay, isPlugAndPlay } from './plug-and-play';

export const PACKAGE_NAME = 'bem-strata';
/** With the alias under which the package replaces bem-react-core. */
export const USUAL_PACKAGE_NAMES = [PACKAGE_NAME, 'bem-react-core'];
/** This file runs from `dist/levels/files`. */
export const PACKAGE_FOLDER = realPath(join(__dirname, '..', '..', '..'));

/** The name of the folder that this copy is installed in, which npm and Yarn name after the alias. */
function installedName(): string[] {
  const [, name] = PACKAGE_FOLDER.replaceAll('\\', '/').match(/.*\/node_modules\/(.+)$/) ?? [];
  return name ? [name] : [];
}

const knownAliases = new Map<string, { readonly stamp?: string; readonly names: string[] }>();

/** The dependencies that are aliases of the package, as in `"strata": "npm:bem-strata@1"`. Every folder asks. */
export function aliasesIn(root: string): string[] {
  const path = join(root, 'package.json');
  const stamp = stampOf(path);
  const known = knownAliases.get(path);
  if (known && stamp !== undefined && known.stamp === stamp) return known.names;

  const manifest: Record<string, object | undefined> =
    stamp === '' ? {} : JSON.parse(readFileSync(path, 'utf8').trimStart());
  const names = Object.entries({ ...manifest.dependencies, ...manifest.devDependencies })
    .filter(([, version]) => String(version).startsWith(`npm:${PACKAGE_NAME}`))
    .map(([name]) => name);
  knownAliases.set(path, { stamp, names });
  return names;
}

/** Where code in `folder` finds the package that it knows by `name`. The path may lead through symbolic links. */
export function findPackage(name: string, folder: string, exists = isFolder): string | undefined {
  return (
    findInPlugAndPlay(name, folder) ??
    upFrom(folder)
      .map((parent) => join(parent, 'node_modules', name))
      .find((path) => exists(path))
  );
}

/** Where the package that code in `folder` knows by `name` really is. */
export function installedFolder(name: string, folder: string): string | undefined {
  const installed = findPackage(name, folder);
  return installed && realPath(installed);
}

const found = new Map<string, string>();

/**
 * The name by which code in `folder` imports this very copy of the package. Generated code goes by name and not by
 * path, so that export conditions and externals give it the same store as the user's files.
 */
export function packageNameFrom(folder: string, root: string): string | undefined {
  const key = `${folder}\0${root}`;
  let name = found.get(key);
  if (!name && (isPlugAndPlay || existsSync(join(folder, 'node_modules')))) {
    const leadsHere = (name: string): boolean => installedFolder(name, folder) === PACKAGE_FOLDER;
    name = [...aliasesIn(root), ...installedName(), ...USUAL_PACKAGE_NAMES].find(leadsHere);
  } else if (!name && dirname(folder) !== folder) {
    name = packageNameFrom(dirname(folder), root);
  }
  if (name) found.set(key, name);
  return name;
}

/** Not in a host's output folder, which a build may empty. */
export const cacheFolder = (root: string): string => join(root, 'node_modules', '.cache', PACKAGE_NAME);
