// How a generated module is asked of webpack. The request says what was imported, and nothing of what is on disk.
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { haveSameOwner } from '../levels/entity';
import { BemError } from '../levels/error';
import type { Project } from '../levels/project';
import { formatRequest, isFault } from '../levels/specifier';

export const LOADER = join(__dirname, 'loader.js');
export const GENERATED = join(__dirname, 'generated.js');

export interface ModuleQuery {
  /** The full form, unless the import is faulty. */
  readonly specifier: string;
  /** The importing file, relative to the project's root, where the meaning may depend on it. */
  readonly from?: string;
  /** Whether the module is for `require()`. */
  readonly required?: boolean;
}

/** A file as webpack reads it in a request made in `folder`, where `!`, `?` and `#` have meanings of their own. */
export function fileRequest(folder: string, path: string): string {
  const escape = (text: string): string => text.replace(/[?#]/g, '\0$&');
  const way = relative(folder, path);
  // A request has no escape for `!`, but a URL has.
  if (way.includes('!'))
    return pathToFileURL(path)
      .href.replaceAll('!', '%21')
      .replace(/%23|%3F/g, '%00$&');
  if (isAbsolute(way)) return escape(way);
  return escape(`${way.startsWith(`..${sep}`) ? '' : './'}${way.replaceAll(sep, '/')}`);
}

/** All imports share one module when the config cannot be read, so that its error is reported once. */
export function queryFor(
  project: Project | BemError,
  specifier: string,
  importer: string,
  required: boolean,
): ModuleQuery {
  if (project instanceof BemError) return { specifier: '' };
  const request = project.parse(specifier, importer);
  const from = importer ? project.shown(importer) : undefined;
  if (isFault(request)) return { specifier, from };
  const named = importer ? project.entityOfFile(importer) : undefined;
  const mayBeOwn = named !== undefined && haveSameOwner(named, request.owner);
  return { specifier: formatRequest(request), from: mayBeOwn ? from : undefined, required };
}

export const importerOf = (project: Project, { from }: ModuleQuery): string | undefined =>
  from && resolve(project.config.root, from);

/** `loaderQuery` is how the loader's options are passed: `??ident`, or nothing. */
export function moduleRequest(folder: string, loaderQuery: string, { specifier, from, required }: ModuleQuery): string {
  // Webpack warns about modules whose names differ in letter case only, so the case is spelled out once more.
  const capitals = [...specifier].flatMap((letter, index) => (letter === letter.toLowerCase() ? [] : index)).join('.');
  const query = new URLSearchParams({
    bem: specifier,
    capitals,
    ...(from && { from }),
    ...(required && { required: '' }),
  });
  // This name is the one in webpack's reports. Its ending sets the module's type, and `!!` keeps the user's rules off.
  const name = `bem/${specifier.replace(/[^\p{L}\p{N}:= -]/gu, '_')}.webpack[javascript/auto]`;
  return `${name}!=!!!${fileRequest(folder, LOADER)}${loaderQuery}!${fileRequest(folder, GENERATED)}?${query}`;
}

/** The query of a generated module, or `undefined` for any other resource. */
export function readQuery(resourceQuery: string): ModuleQuery | undefined {
  const query = new URLSearchParams(resourceQuery);
  const specifier = query.get('bem');
  return specifier === null
    ? undefined
    : { specifier, from: query.get('from') ?? undefined, required: query.has('required') };
}
