// The package is not on npm, so a new project has to get it from where the running copy came from.
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { installedFolder, isFile, PACKAGE_FOLDER, PACKAGE_NAME, readDataFile, upFrom } from '../../levels';

/** What the package.json in `folder` asks for, if that has installed this very copy. npx writes one too. */
function askedIn(folder: string): string | undefined {
  const path = join(folder, 'package.json');
  if (!isFile(path) || installedFolder(PACKAGE_NAME, folder) !== PACKAGE_FOLDER) return undefined;
  const { dependencies, devDependencies } = Object(readDataFile(path));
  const asked: unknown = { ...dependencies, ...devDependencies }[PACKAGE_NAME];
  return typeof asked === 'string' ? asked : undefined;
}

/** The value for the dependencies of a project in `root`. A clone or a global copy has no record of its source. */
export function installSource(root: string): string | undefined {
  for (const folder of upFrom(PACKAGE_FOLDER)) {
    const asked = askedIn(folder);
    if (asked === undefined) continue;
    if (!asked.startsWith('file:')) return asked;
    const written = asked.slice('file:'.length);
    const path = isAbsolute(written) ? written : relative(root, resolve(folder, written));
    return `file:${path.replaceAll(sep, '/')}`;
  }
  return undefined;
}
