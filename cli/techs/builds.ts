// The built-in bundles. Each names its files in order, and leaves joining them to the browser or a bundler.
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { realPath } from '../../levels';
import { printMentions } from '../declarations/mention';
import type { TechLayer } from './contract';

function pathFrom(output: string, path: string): string {
  const way = relative(realPath(dirname(output)), realPath(path));
  return (way.startsWith(`..${sep}`) || isAbsolute(way) ? way : `./${way}`).replaceAll(sep, '/');
}

const listing = (lineOf: (path: string) => string): TechLayer => ({
  build: ({ files, output }) => files.map(({ path }) => `${lineOf(pathFrom(output, path))}\n`).join(''),
});

const asUrl = (path: string): string => path.replace(/[%#?"\\\n\r\f]/g, encodeURIComponent);

const script = listing((path) => `import ${JSON.stringify(path)};`);
const css = listing((path) => `@import url("${asUrl(path)}");`);
// A preprocessor leaves url() to the browser, which cannot read its language.
const preprocessed = listing((path) => `@import ${JSON.stringify(path)};`);

const LISTED = /^@?import (?:url\("([^"]*)"\)|("(?:[^"\\]|\\["\\])*"));$/;
const fromUrl = (url: string): string => url.replace(/%(2[235]|3F|5C|0[ACD])/g, decodeURIComponent);

/** The paths that a built-in bundle names, or `undefined` for any other text. */
export function listedPaths(text: string): string[] | undefined {
  const lines = text.split('\n').filter(Boolean);
  const paths = lines.flatMap((line): string[] => {
    const [, url, quoted] = LISTED.exec(line) ?? [];
    const path = url ? fromUrl(url) : quoted?.slice(1, -1).replace(/\\(.)/g, '$1');
    return path && (path.startsWith('.') || isAbsolute(path)) ? [path] : [];
  });
  return paths.length === lines.length ? paths : undefined;
}

/** The built-in `build` methods, by technology. */
export const BUILDS: Readonly<Record<string, TechLayer>> = {
  'bemdecl.js': { build: ({ declared }) => printMentions(declared) },
  'deps.js': { build: ({ entities }) => printMentions(entities) },
  ...Object.fromEntries(['js', 'jsx', 'ts', 'tsx'].map((tech) => [tech, script])),
  ...Object.fromEntries(['css', 'post.css', 'pcss'].map((tech) => [tech, css])),
  ...Object.fromEntries(['scss', 'less', 'styl'].map((tech) => [tech, preprocessed])),
};
