// The names of generated modules and of the runtime under Rollup's plugin interface, which Vite shares.
import { join, resolve, sep } from 'node:path';
import { PACKAGE_FOLDER, readQuery, writeQuery, type ModuleQuery } from '../../levels';

/** What generated code imports: a file's path follows the first, and a generated module's name the second. */
export const FILE = 'virtual:bem-strata/file/';
export const MODULE = 'virtual:bem-strata/module/';

const FOLDER = 'bem-strata-import/';
const RUNTIME = join(PACKAGE_FOLDER, 'dist/esm');

/** A name passes through URLs, which lose a `%`. Its last part names the chunk of an `import()`. */
export function nameOf(query: ModuleQuery): string {
  const words = query.specifier.split(' ').map((token) => token.slice(2).replace(/[^\w-]/g, '_'));
  const stem = words.slice(0, 3).join('_') || 'import';
  return `${writeQuery(query).replaceAll('%', '~')}/${stem}.${query.required ? 'cjs' : 'js'}`;
}

/** Rollup's CommonJS plugin leaves virtual modules alone, so the one for `require()` looks like a package's file. */
export const idOf = (name: string, root: string): string =>
  name.endsWith('.cjs') ? `${join(root, 'node_modules').replaceAll(sep, '/')}/.${FOLDER}${name}` : `\0${FOLDER}${name}`;

/** The CommonJS plugin's proxies hold an id, and have a search part after it. */
export const GENERATED_ID = new RegExp(`(?:^\\0|/node_modules/\\.)${FOLDER}([^/?]+)/[^/?]+$`);

/** The query of a generated module, or `undefined` for any other id. */
export function queryOf(id: string | undefined): ModuleQuery | undefined {
  const search = id?.match(GENERATED_ID)?.[1];
  return search === undefined ? undefined : readQuery(search.replaceAll('~', '%'));
}

/** The file behind an id, which may carry a search part, and has forward slashes in Vite. */
export const fileOf = (id: string): string => resolve(id.replace(/^\0|\?[^/]*$/g, ''));

/** Windows gives a drive's letter in either case. */
const withUpperDrive = (path: string): string => path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());

export const isInside = (folder: string, path: string): boolean =>
  withUpperDrive(path).startsWith(withUpperDrive(folder) + sep);
export const isRuntime = (id: string): boolean => isInside(RUNTIME, fileOf(id));
export const isScript = (id: string): boolean => /\.m?[jt]sx?$/.test(fileOf(id));
export const isStylesheet = (path: string): boolean => /\.(css|less|s[ac]ss|styl|stylus|pcss|postcss|sss)$/.test(path);
/** How generated code asks for a file of the runtime. */
export const runtimeRequest = (path: string): string => FILE + join(RUNTIME, path);
