// The user's `splitChunks`, amended so that styles keep their order. Rspack lets a plugin shape chunks in no other way.
import type { Compiler, Module } from 'webpack';
import { PACKAGE_NAME } from '../../levels';
import { isStyle, STYLE_TYPE, type ChunkStyles } from './chunk-styles';

type SplitChunks = Exclude<Compiler['options']['optimization']['splitChunks'], false | undefined>;
type Test = string | RegExp | boolean | ((module: Module, context: unknown) => unknown);

interface CacheGroup {
  readonly test?: Test;
  readonly name?: string | false | ((module: Module, chunks: unknown[], key: string) => string | undefined);
  readonly priority?: number;
}

/** Rspack takes its cache groups before it has any module, so their number is fixed. It bounds the nesting of routes. */
const ROUNDS = 6;

/** As the bundlers read a cache group's `test`. */
function passes(test: Test = true, module: Module, context: unknown): boolean {
  if (typeof test === 'boolean') return test;
  if (typeof test === 'function') return Boolean(test(module, context));
  const path = module.nameForCondition();
  return Boolean(path && (typeof test === 'string' ? path.startsWith(test) : test.test(path)));
}

/** Makes a group leave a stylesheet where it is, if taking it would change the order. */
function guarded(key: string, group: CacheGroup, current: () => ChunkStyles): CacheGroup {
  const takesAll = new WeakMap<ChunkStyles, boolean>();

  function test(module: Module, context: unknown): boolean {
    if (!passes(group.test, module, context)) return false;
    if (!isStyle(module)) return true;

    const styles = current();
    const nameOf = (style: Module): string | false | undefined =>
      typeof group.name === 'function' ? group.name(style, styles.homesOf(style), key) : group.name;
    const chunkFor = (style: Module): string | boolean => {
      if (!passes(group.test, style, context)) return false;
      const name = nameOf(style);
      // A group without a name makes several chunks, and may leave a copy in each.
      if (!name) return !styles.isRepeated(style);
      // Whoever asks for one file with all styles counts on there being no other.
      if (!takesAll.has(styles))
        takesAll.set(
          styles,
          styles.all.every((each) => passes(group.test, each, context)),
        );
      return (takesAll.get(styles) || styles.isWithWeaker(style)) && name;
    };
    if (chunkFor(module) && styles.order.mayJoin(module, chunkFor)) return true;
    const name = nameOf(module);
    if (name) styles.keptOutOf.set(name, module);
    return false;
  }
  return { ...group, test };
}

/** After the user's groups, ours give each stylesheet that lazy chunks still share one file, which is linked once. */
export function withStyleOrder(splitChunks: SplitChunks, current: () => ChunkStyles): SplitChunks {
  const groups: Record<string, unknown> = { ...splitChunks.cacheGroups };
  let lowest = 0;
  for (const [key, given] of Object.entries(groups)) {
    // A function gives groups of its own for each module, and is left to the check of the chunks.
    if (!given || typeof given === 'function') continue;
    const group: CacheGroup = typeof given === 'string' || given instanceof RegExp ? { test: given } : given;
    // Both bundlers' types allow a name for all groups.
    groups[key] = guarded(key, { ...group, name: group.name ?? (splitChunks as CacheGroup).name }, current);
    lowest = Math.min(lowest, group.priority ?? 0);
  }

  for (let round = 0; round < ROUNDS; round++) {
    groups[`${PACKAGE_NAME}-${round}`] = {
      type: STYLE_TYPE,
      test: (module: Module) =>
        isStyle(module) && current().isRepeated(module) && Math.min(current().roundOf(module), ROUNDS - 1) === round,
      chunks: 'async',
      minChunks: 2,
      enforce: true,
      name: false,
      usedExports: false,
      idHint: PACKAGE_NAME,
      priority: lowest - 1 - round,
    };
  }
  // The groups are the user's with another test, and ours.
  return { ...splitChunks, cacheGroups: groups as SplitChunks['cacheGroups'] };
}
