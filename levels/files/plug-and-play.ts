// Yarn's Plug'n'Play has no `node_modules`. It knows where each package is, and makes `fs` read zipped and virtual paths.
import Module from 'node:module';
import { join, resolve, sep } from 'node:path';

/** What Yarn adds to `node:module`. */
interface WithYarn {
  findPnpApi?(path: string): {
    resolveToUnqualified(request: string, issuer: string, options: { considerBuiltins: boolean }): string | null;
  } | null;
}

export const isPlugAndPlay = process.versions.pnp !== undefined;

/** The folder of a dependency of the package that holds `folder`. */
export function findInPlugAndPlay(name: string, folder: string): string | undefined {
  if (!isPlugAndPlay) return undefined;
  const issuer = join(folder, sep);
  try {
    // Node's own types do not have the addition.
    const api = (Module as WithYarn).findPnpApi?.(issuer);
    const found = api?.resolveToUnqualified(name, issuer, { considerBuiltins: false });
    return found ? resolve(found) : undefined;
  } catch {
    // That package has no such dependency.
    return undefined;
  }
}
