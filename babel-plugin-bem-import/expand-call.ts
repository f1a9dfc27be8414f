import { chunkNameOf, quote } from '../levels';
import type { Expansion } from './expansion';

/** The namespace of the import, in a function that has `link` and an array of the `loaded` sources. */
function namespaceFrom({ sources, exporters, parts }: Expansion): string {
  const namespaceOf = (source: string): string => `loaded[${sources.indexOf(source)}]`;
  return `link.namespace(${[parts(namespaceOf, 'link'), ...exporters.map(namespaceOf)].join(', ')})`;
}

/** The expression that replaces `require('b:…')`. */
export function expandRequire(expansion: Expansion, link: string): string {
  const loads = expansion.sources.map((source) => `require(${quote(source)})`);
  const namespace = namespaceFrom(expansion);
  return `(function (link, loaded) { return link.required(${namespace}); })(require(${quote(link)}), [${loads.join(', ')}])`;
}

/** Plain modules are loaded one after another, and a copy of their exports is the namespace. */
function importPlain({ sources, exporters, plain }: Expansion): string {
  const given = sources.filter((source) => exporters.includes(source) || source === plain?.defaultFrom);
  const namespace = `Object.assign(Object.defineProperty({}, '__esModule', { value: true }), ${given.map((source) => `file${sources.indexOf(source)}`).join(', ')})`;
  return sources.reduceRight(
    (rest, source, index) => `import(${quote(source)}).then(function (file${index}) { return ${rest}; })`,
    namespace,
  );
}

/** The expression that replaces `import('b:…')`. */
export function expandDynamicImport(expansion: Expansion, link: string): string {
  if (expansion.plain) return importPlain(expansion);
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
