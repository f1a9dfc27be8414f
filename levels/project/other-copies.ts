// A store belongs to one copy of the package, and a monorepo may hold several: pnpm installs one for each combination
// of optional peers. So whoever imports the runtime gets the app's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile, isFolder, upFrom } from '../files/disk';
import { realPath } from '../files/listing';
import {
  aliasesIn,
  findPackage,
  PACKAGE_FOLDER,
  PACKAGE_NAME,
  packageNameFrom,
  USUAL_PACKAGE_NAMES,
} from '../files/package-name';
import { runtimeEntry, splitRequest } from './bundled-packages';

/** An entry of the runtime, as the app has it. */
export interface AppRuntime {
  /** What to resolve from the app's folder. Aliases, export conditions and externals then apply as to its own imports. */
  readonly request: string;
  /** For a host that has no say in resolution: the file that bundlers take, and the one that Node does. */
  readonly forBundlers: string;
  readonly forNode: string;
}

const copies = new Map<string, boolean>();

function isCopy(home: string | undefined): boolean {
  if (home === undefined) return false;
  if (!copies.has(home)) copies.set(home, nameInManifest(home) === PACKAGE_NAME);
  return copies.get(home) === true;
}

function nameInManifest(home: string): unknown {
  try {
    return JSON.parse(readFileSync(join(home, 'package.json'), 'utf8')).name;
  } catch {
    // Not one of ours, and so the host's to report.
    return undefined;
  }
}

/** The app's copy is this one, unless the host's plugin has come from a package of shared settings. */
const nameInApp = (root: string): string | undefined =>
  packageNameFrom(root, root) ??
  [...aliasesIn(root), ...USUAL_PACKAGE_NAMES].find((name) => isCopy(findPackage(name, root)));

/**
 * What stands for a request that is made in `folder`, if it is for the runtime and would not lead where it does from
 * `root`, the app's folder. Every level file asks, so a host gives an `exists` that remembers for the length of a build.
 */
export function runtimeOfApp(request: string, folder: string, root: string, exists = isFolder): AppRuntime | undefined {
  const { name, rest } = splitRequest(request);
  const entry = runtimeEntry(rest);
  if (!name || !entry) return undefined;
  const home = findPackage(name, folder, exists);
  // A linked library may have left its peer uninstalled. The package itself can always be reached from within.
  if (home ? !isCopy(home) : name !== PACKAGE_NAME || upFrom(folder).includes(PACKAGE_FOLDER)) return undefined;

  const appName = nameInApp(root);
  const appHome = appName && findPackage(appName, root, exists);
  if (!appHome) return undefined;
  const isAppCopy = (path?: string): boolean =>
    path === appHome || (path !== undefined && realPath(path) === realPath(appHome));
  if (isAppCopy(home) && (name === appName || isAppCopy(findPackage(name, root, exists)))) return undefined;
  return {
    request: appName + rest,
    forBundlers: join(appHome, entry.forBundlers),
    forNode: join(appHome, entry.forNode),
  };
}

/** The names under which code in `folder` would get another runtime than the app's, for a host that needs a list. */
export function otherRuntimeNames(folder: string, root: string): string[] {
  const owner = upFrom(folder).find((dir) => isFile(join(dir, 'package.json')));
  const names = [...(owner ? aliasesIn(owner) : []), ...USUAL_PACKAGE_NAMES];
  return names.filter((name) => runtimeOfApp(name, folder, root));
}
