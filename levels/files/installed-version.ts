import { join } from 'node:path';
import { installedFolder } from './package-name';
import { readDataFile } from './read-data-file';

/** The version of the package that code in `folder` knows by `name`. */
export function installedVersion(name: string, folder: string): string | undefined {
  const installed = installedFolder(name, folder);
  return installed && Object(readDataFile(join(installed, 'package.json'))).version;
}
