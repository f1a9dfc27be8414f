// Turbopack has no plugins, so one loader rewrites the users' imports, and gives the code of what they then ask for.
import { basename, join } from 'node:path';
import { BemError, fileRequest, PACKAGE_FOLDER, PACKAGE_NAME, type Options } from '../../levels';
import type { VirtualModules } from '../shared/virtual-modules';
import type { TurbopackOptions } from './next-config';

/** What the loader is given. A change of it, or of `versionFile`, makes Turbopack run the loader again. */
export interface LoaderOptions {
  readonly options: Options;
  readonly definedLang?: string;
  readonly hasAppRouter?: boolean;
  readonly isBrowser?: boolean;
  readonly version?: string;
  readonly versionFile?: string;
}

const STORE = /\/dist\/esm\/core\/create-bem\.js$/;
const SCRIPT = /\.[cm]?[jt]sx?$/;
/** What users' scripts ask for in place of a BEM import, with its query after it. */
export const GENERATED = 'bem-strata-import/';
/** The query of the generated module that stands for the main entry. */
export const RUNTIME_QUERY = 'bem-runtime';

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** The options cross to another process as JSON, and Turbopack refuses an `undefined` among them. */
function asJson(options: LoaderOptions): unknown {
  const text = JSON.stringify(options, (key, value: unknown) => {
    if ((typeof value !== 'function' && !(value instanceof RegExp)) || !process.env.TURBOPACK) return value;
    const cause = `"${key}" is not plain data, and Turbopack passes nothing else on.`;
    throw new BemError({ place: 'options', cause, fix: 'Move it to .bemrc.js.' });
  });
  return JSON.parse(text);
}

/** An alias is resolved from the app's folder, so a library with its own copy of the package gets the app's too. */
function aliasesOf({ root, packageName }: VirtualModules): Record<string, string> {
  // Only an entry of the package can tell server components from the rest. Its pattern takes in the query.
  const entry = `${packageName}/next/generated.js?`;
  const inBuild = (folder: string): string => fileRequest(root, join(PACKAGE_FOLDER, 'dist/esm', folder, 'index.js'));
  const runtime = [PACKAGE_NAME, packageName].flatMap((name) => [
    [name, entry + RUNTIME_QUERY],
    ...['di', 'inject'].map((folder) => [`${name}/${folder}`, inBuild(folder)]),
  ]);
  return { [`${GENERATED}*`]: `${entry}*`, ...Object.fromEntries(runtime) };
}

export function turbopackConfig(
  own: TurbopackOptions | undefined,
  modules: VirtualModules,
  options: LoaderOptions,
): TurbopackOptions {
  const mayDeclare = [
    { content: /\bdecl(Mod)?[(<]|\bcreateBem\b/ },
    ...modules.levels.map((level) => ({ path: new RegExp(`(^|/)${escape(basename(level))}/`) })),
  ];
  const isWanted = [
    { query: /^\?bem(=|-runtime$)/ },
    { content: /['"`][bemt]:/ },
    { all: ['development', { any: [{ all: [{ not: 'foreign' }, { any: mayDeclare }] }, { path: STORE }] }] },
  ];
  const added = [true, false].map((isBrowser) => ({
    condition: { all: [isBrowser ? 'browser' : { not: 'browser' }, { path: SCRIPT }, { any: isWanted }] },
    loaders: [{ loader: join(__dirname, 'turbopack-loader.js'), options: asJson({ ...options, isBrowser }) }],
  }));
  return {
    ...own,
    rules: { ...own?.rules, '*': [...[own?.rules?.['*'] ?? []].flat(), ...added] },
    resolveAlias: { ...aliasesOf(modules), ...own?.resolveAlias },
  };
}
