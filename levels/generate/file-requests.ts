import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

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

/** A file as Node and the other bundlers read it in a request made in `folder`. */
export function nodeRequest(folder: string, path: string): string {
  const way = relative(folder, path).replaceAll(sep, '/');
  return way.startsWith('../') || way.includes(':/') ? way : `./${way}`;
}
