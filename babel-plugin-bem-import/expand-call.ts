import { chunkNameOf, quote } from '../levels';
import type { Expansion } from './expansion';

/** The namespace of the import, in a function that has `link` and an array of the `loaded` sources. */
function namespaceFrom({ sources, top, parts }: Expansion): string {
  const namespaceOf = (source: string): string => `loaded[${sources.indexOf(source)}]`;
  return `link.namespace(${parts(namespaceOf, 'link')}${top ? `, ${namespaceOf(top)}` : ''})`;
}

/** The expression that replaces `require('b:…')`. */
export function expandRequire(expansion: Expansion, link: string): string {
  const loads = expansion.sources.map((source) => `require(${quote(source)})`);
  const namespace = namespaceFrom(expansion);
  return `(function (link, loaded) { return link.required(${namespace}); })(require(${quote(link)}), [${loads.join(', ')}])`;
}

/** The expression that replaces `import('b:…')`. */
export function expandDynamicImport(expansion: Expansion, link: string): string {
  const loaders = expansion.sources.map((source) => `function () { return import(${quote(source)}); }`);
  const namespace = namespaceFrom(expansion);
  return `import(${quote(link)}).then(function (link) {
    return link.loadInOrder([${loaders.join(', ')}]).then(function (loaded) { return ${namespace}; });
  })`;
}

/** The comments for each `import()` of an expansion. One chunk name makes webpack put all the files in one chunk. */
export function chunkComments(specifier: string, written: readonly string[]): string[] {
  if (written.some((comment) => comment.includes('webpackChunkName'))) return [...written];
  return [...written, ` webpackChunkName: ${quote(chunkNameOf(specifier))} `];
}
