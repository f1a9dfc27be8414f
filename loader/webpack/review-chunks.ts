// What follows the splitting of chunks, in webpack and Rspack: warnings, and the files that a page may name.
import { relative, sep } from 'node:path';
import type { Chunk, ChunkGroup, Compilation, Module } from 'webpack';
import { findMisplaced, misplacedWarning, PACKAGE_NAME, remembered, type Load, type Misplaced } from '../../levels';
import { EXTRACTED, type ChunkStyles } from './chunk-styles';

const SPLIT_CHUNKS = 'optimization.splitChunks';

function blame({ options }: Compilation, fault: Misplaced<Module, Chunk>): [string, string] {
  const { splitChunks } = options.optimization;
  if (!splitChunks) return [`${SPLIT_CHUNKS}: false`, 'Remove it, so that lazy chunks can share a stylesheet.'];
  if (Object.keys(options.entry).length > 1 && fault.strongChunk.canBeInitial() && !fault.weakChunk.canBeInitial()) {
    return ['entry', 'Entries share a lazy chunk, and only some have this block. Import it in all of them.'];
  }

  const hints = [fault.strongChunk, fault.weakChunk].flatMap((chunk) => [chunk.name, ...chunk.idNameHints]);
  const groups = Object.entries(splitChunks.cacheGroups ?? {});
  const [key, group] = groups.find(([key, group]) => hints.includes(Object(group).idHint ?? key)) ?? [];
  const limitIn = (settings: unknown): string | undefined =>
    ['maxSize', 'maxAsyncSize', 'maxInitialSize'].find((name) => Object(settings)[name]);
  const ofGroup = key && ['cacheGroups', key, limitIn(group)].filter(Boolean).join('.');
  const setting = [SPLIT_CHUNKS, limitIn(splitChunks) ?? ofGroup].filter(Boolean).join('.');
  return [setting, 'Make it apply to scripts only, or put both stylesheets into one chunk.'];
}

function warnOfMisplaced(styles: ChunkStyles): void {
  const { compilation, order } = styles;
  const { chunks, chunkGraph, chunkGroups, compiler } = compilation;
  if ([...chunks].length < 2) return;
  const stylesOf = new Map<Chunk, Module[]>();
  for (const style of styles.all) {
    for (const chunk of chunkGraph.getModuleChunks(style)) {
      if (!stylesOf.get(chunk)?.push(style)) stylesOf.set(chunk, [style]);
    }
  }

  const loadOf = remembered((group: ChunkGroup): Load<Chunk> => ({ chunks: group.chunks, parents: [] }));
  for (const group of chunkGroups) loadOf(group).parents.push(...group.getParents().map(loadOf));
  const fault = findMisplaced(order, chunkGroups.map(loadOf), stylesOf);
  if (!fault) return;

  const shown = (style: Module): string =>
    relative(compiler.context, style.nameForCondition() ?? '').replaceAll(sep, '/');
  const text = misplacedWarning(shown(fault.weak), shown(fault.strong), ...blame(compilation, fault));
  compilation.warnings.push(new compiler.webpack.WebpackError(`${PACKAGE_NAME}: ${text}`));
}

/** A page may link `vendor.css` by its name, so the file is still there when all its stylesheets were kept out. */
function keepEmptiedFiles({ compilation, keptOutOf }: ChunkStyles): void {
  const { plugins, output } = compilation.options;
  const extractor = plugins.find((plugin) => /CssExtract/.test(Object(plugin).constructor.name));
  for (const [name, { type }] of keptOutOf) {
    const chunk = compilation.namedChunks.get(name);
    const template = type === EXTRACTED ? (Object(extractor).options?.filename ?? '[name].css') : output.cssFilename;
    if (!chunk?.canBeInitial() || typeof template !== 'string' || template.includes('hash')) continue;
    const file = compilation.getPath(template, { chunk });
    if (!compilation.getAsset(file))
      compilation.emitAsset(file, new compilation.compiler.webpack.sources.RawSource(''));
  }
}

/** Routes import unrelated blocks in any order, and the bundler calls that a conflict in the files that we made. */
function withoutOwnConflicts<Warning extends Error>({ chunks }: Compilation, warnings: Warning[]): Warning[] {
  const conflicts = warnings.filter(({ message }) => message.includes('Conflicting order'));
  if (conflicts.length === 0) return warnings;
  const own = [...chunks].filter((chunk) => [...chunk.idNameHints].includes(PACKAGE_NAME)).map(({ id }) => String(id));
  const isOwn = ({ message }: Warning): boolean => own.includes(/chunk (\S+)/.exec(message)?.[1] ?? '');
  return warnings.filter((warning) => !conflicts.includes(warning) || !isOwn(warning));
}

export function reviewChunks(styles: ChunkStyles): void {
  const { compilation } = styles;
  const { hooks, compiler } = compilation;
  // Later, modules are joined, and a stylesheet may vanish into a script.
  hooks.optimizeTree.tap(PACKAGE_NAME, () => warnOfMisplaced(styles));
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
  hooks.processAssets.tap({ name: PACKAGE_NAME, stage }, () => keepEmptiedFiles(styles));
  hooks.processWarnings.tap(PACKAGE_NAME, (warnings) => withoutOwnConflicts(compilation, warnings));
}
