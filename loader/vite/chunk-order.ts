// Keeps the order of styles across the chunks of a build. No stylesheet is in two chunks here, so it is enough to keep
// the user's groups from taking one too early, and to link the files in order.
import { relative, sep } from 'node:path';
import type { Plugin, Rolldown } from 'vite' with { 'resolution-mode': 'import' };
import { findMisplaced, misplacedWarning, postOrder, remembered, StyleOrder, type Load } from '../../levels';
import { fileOf, isStylesheet, queryOf } from '../shared/virtual-ids';
import { guardGroups, groupsSetting } from './chunk-groups';

type Chunk = Rolldown.OutputChunk;

/** What Vite takes for a stylesheet, less those that it gives as text or as an address. */
const isStyle = (id: string): boolean => id.split('?').some(isStylesheet) && !/[?&](inline|raw|url)\b/.test(id);

/** One output of a build. */
interface Output {
  readonly order: StyleOrder<string>;
  /** The names of the user's chunks that a stylesheet was kept out of. */
  readonly keptOutOf: Set<string>;
  readonly setting?: string;
}

/**
 * Makes each chunk name first the files that must precede its own. Vite's pages, its preloading and the frameworks that
 * read its manifest all link a file where it is first named. Gives the chunks that each now leads to.
 */
function linkInOrder(
  chunks: readonly Chunk[],
  stylesOf: ReadonlyMap<Chunk, string[]>,
  order: StyleOrder<string>,
  isSplit: boolean,
): (chunk: Chunk) => Chunk[] {
  const holders = new Map([...stylesOf].flatMap(([chunk, styles]) => styles.map((style) => [style, chunk] as const)));
  const weakerThan = remembered((chunk: Chunk) => {
    const others = new Set(stylesOf.get(chunk)?.flatMap((style) => order.before(style).map((id) => holders.get(id))));
    // The page links an entry's file itself, perhaps by another address.
    return [...stylesOf.keys()].filter((other) => others.has(other) && other !== chunk && !other.isEntry);
  });

  const ownFiles = new Map(chunks.map((chunk) => [chunk, [...(chunk.viteMetadata?.importedCss ?? [])]]));
  for (const chunk of stylesOf.keys()) {
    const files = chunk.viteMetadata?.importedCss;
    files?.clear();
    for (const file of postOrder([chunk], weakerThan).flatMap((each) => ownFiles.get(each) ?? [])) files?.add(file);
    // The one stylesheet of such a build is joined in the order of the imports.
    if (!isSplit) chunk.imports = [...new Set([...chunk.imports, ...weakerThan(chunk).map((each) => each.fileName)])];
  }
  return weakerThan;
}

function loadsOf(chunks: readonly Chunk[], weakerThan: (chunk: Chunk) => Chunk[]): Load<Chunk>[] {
  const byName = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const named = (names: string[]): Chunk[] => names.flatMap((name) => byName.get(name) ?? []);
  const loads = new Map<Chunk, Load<Chunk>>();
  function loadOf(root: Chunk): Load<Chunk> {
    const imported = (): Chunk[] => postOrder([root], ({ imports }) => named(imports));
    const load = loads.get(root) ?? { chunks: postOrder(imported(), weakerThan), parents: [] };
    loads.set(root, load);
    return load;
  }
  chunks.filter(({ isEntry }) => isEntry).forEach(loadOf);
  for (const load of loads.values()) {
    for (const lazy of named(load.chunks.flatMap(({ dynamicImports }) => dynamicImports))) {
      if (!lazy.isEntry) loadOf(lazy).parents.push(load);
    }
  }
  return [...loads.values()];
}

export function chunkOrder(): Plugin {
  const outputs = new WeakMap<object, Output>();
  const settings = new WeakMap<object, string | undefined>();
  return {
    name: 'bem-strata:chunks',
    apply: 'build',
    // Vite merges the chunks that have only styles into their importers, and then writes the pages.
    enforce: 'pre',
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    outputOptions(options) {
      const { environment } = this;
      settings.set(environment, groupsSetting(options));
      return guardGroups(options, (id, groupOf) => {
        const output = outputs.get(environment);
        if (!output || !isStyle(id) || output.order.mayJoin(id, groupOf)) return true;
        output.keptOutOf.add(String(groupOf(id)));
        return false;
      });
    },

    renderStart() {
      const order = new StyleOrder<string>({
        generated: () => [...this.getModuleIds()].filter((id) => queryOf(id)),
        importsOf: (id) => this.getModuleInfo(id)?.importedIds ?? [],
        isStyle,
      });
      outputs.set(this.environment, { order, keptOutOf: new Set(), setting: settings.get(this.environment) });
    },

    generateBundle({ assetFileNames }, bundle) {
      const output = outputs.get(this.environment);
      if (!output) return;
      const { order, keptOutOf, setting = 'build.rolldownOptions.output' } = output;
      const { root, build } = this.environment.config;
      const chunks = Object.values(bundle).filter((each) => each.type === 'chunk');
      const all = chunks.map((chunk) => [chunk, chunk.moduleIds.filter(isStyle)] as const);
      const stylesOf = new Map(all.filter(([, styles]) => styles.length > 0));

      // A page may link `vendor.css` by its name, so the file is still there when all its stylesheets were kept out.
      if (build.cssCodeSplit && typeof assetFileNames === 'string' && !assetFileNames.includes('[hash')) {
        const emptied = chunks.filter((chunk) => keptOutOf.has(chunk.name) && !stylesOf.has(chunk));
        for (const { name } of emptied) this.emitFile({ type: 'asset', name: `${name}.css`, source: `/* ${name} */` });
      }
      if (stylesOf.size < 2) return;

      const weakerThan = linkInOrder(chunks, stylesOf, order, build.cssCodeSplit);
      const fault = findMisplaced(order, loadsOf(chunks, weakerThan), stylesOf);
      if (!fault) return;
      const shown = (id: string): string => relative(root, fileOf(id)).replaceAll(sep, '/');
      const fix = 'Make it apply to scripts only, or put both stylesheets into one chunk.';
      this.warn(misplacedWarning(shown(fault.weak), shown(fault.strong), setting, fix));
    },
  };
}
