// Checks a bundler's chunks against the order of styles.
import { formatProblem } from '../error';
import { postOrder, remembered } from './graph-walk';
import type { StyleOrder } from './style-order';

/** What an entry or an `import()` brings to the page. */
export interface Load<Chunk> {
  /** In the order in which their styles are linked. A chunk that the page has already is not linked again. */
  readonly chunks: readonly Chunk[];
  /** The loads that may start this one. An entry has none. */
  readonly parents: Load<Chunk>[];
}

/** A stylesheet that may come after one that it must precede, and the chunks of the two. */
export interface Misplaced<Module, Chunk> {
  readonly weak: Module;
  readonly weakChunk: Chunk;
  readonly strong: Module;
  readonly strongChunk: Chunk;
}

/** Gives the first fault that some sequence of loads would show. Within a chunk, bundlers keep the order of imports. */
export function findMisplaced<Module, Chunk>(
  order: StyleOrder<Module>,
  loads: readonly Load<Chunk>[],
  stylesOf: ReadonlyMap<Chunk, readonly Module[]>,
): Misplaced<Module, Chunk> | undefined {
  if (stylesOf.size < 2) return undefined;
  const holders = remembered<Module, Chunk[]>(() => []);
  for (const [chunk, styles] of stylesOf) for (const style of styles) holders(style).push(chunk);

  const leadingTo = remembered((load: Load<Chunk>) => postOrder([load], ({ parents }) => parents));
  const entriesOf = remembered((chunk: Chunk) =>
    loads.flatMap((load) => (load.chunks.includes(chunk) ? leadingTo(load) : [])).filter(({ parents }) => !parents[0]),
  );

  for (const load of loads) {
    const earlier = new Set(leadingTo(load).flatMap((other) => (other === load ? [] : other.chunks)));
    const isThere = (chunk: Chunk): boolean => earlier.has(chunk) || load.chunks.includes(chunk);
    for (const strongChunk of load.chunks.filter((chunk) => !earlier.has(chunk))) {
      earlier.add(strongChunk);
      for (const strong of stylesOf.get(strongChunk) ?? []) {
        const comesLater = (chunk: Chunk): boolean =>
          !earlier.has(chunk) &&
          !holders(strong).includes(chunk) &&
          entriesOf(chunk).some((entry) => leadingTo(load).includes(entry));
        for (const weak of order.before(strong)) {
          const weakChunk = holders(weak).find(comesLater);
          // Tree shaking may have taken the weak one out of this load.
          if (weakChunk && holders(weak).some(isThere)) return { weak, weakChunk, strong, strongChunk };
        }
      }
    }
  }
  return undefined;
}

/** The warning for two stylesheets, given as they are shown. `setting` is the user's that has parted them. */
export const misplacedWarning = (weak: string, strong: string, setting: string, fix: string): string =>
  formatProblem({ place: setting, cause: `The page may get ${weak} after ${strong}, which should override it.`, fix });
