// What `bem make` and `bem server` both ask of Vite.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as ViteModule from 'vite' with { 'resolution-mode': 'import' };
import { BemError, installedFolder, PACKAGE_NAME, packageNameFrom, quoted, type Options } from '../../levels';
import bem = require('../../loader/vite');

export type Vite = typeof ViteModule;

const VITE_MAJOR = 8;

export function requirePackages(root: string): void {
  const missing = ['vite', 'react', 'react-dom'].filter((name) => !installedFolder(name, root));
  if (!packageNameFrom(root, root)) {
    if (installedFolder(PACKAGE_NAME, root)) {
      const cause = `This command belongs to another copy of ${PACKAGE_NAME} than the project's.`;
      throw new BemError({ place: root, cause, fix: 'Run "npx bem" in the project\'s folder.' });
    }
    missing.push(PACKAGE_NAME);
  }
  if (missing.length === 0) return;
  const cause = `Pages need ${quoted(missing)}, which the project has not installed.`;
  const ownCopy = missing.includes(PACKAGE_NAME) ? ', and use the project\'s own command: "npx bem"' : '';
  throw new BemError({ place: root, cause, fix: `Run "npm install ${missing.join(' ')}"${ownCopy}.` });
}

export const importFrom = <Module>(root: string, name: string): Promise<Module> =>
  import(pathToFileURL(createRequire(join(root, 'package.json')).resolve(name)).href);

/** The project's own Vite. */
export async function loadVite(root: string): Promise<Vite> {
  const vite = await importFrom<Vite>(root, 'vite');
  if (parseInt(vite.version, 10) >= VITE_MAJOR) return vite;
  const cause = `Pages need Vite ${VITE_MAJOR}, and the project has ${vite.version}.`;
  throw new BemError({ place: root, cause, fix: `Run "npm install vite@${VITE_MAJOR}".` });
}

export function baseConfig(
  root: string,
  options: Options,
  plugins: ViteModule.PluginOption[],
): ViteModule.InlineConfig {
  const naming = process.env.BEM_NAMING;
  return {
    root,
    configFile: false,
    publicDir: false,
    appType: 'custom',
    clearScreen: false,
    plugins: [...plugins, bem(options)],
    resolve: { tsconfigPaths: true },
    // Node reads the variable itself, and the browser has to agree with it.
    define: naming ? { 'process.env.BEM_NAMING': JSON.stringify(naming) } : {},
  };
}
