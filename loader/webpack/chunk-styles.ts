// The stylesheets of a compilation of webpack or Rspack, as the rules of order take them.
import { basename } from 'node:path';
import type { Chunk, Compilation, Module } from 'webpack';
import { postOrder, remembered, StyleOrder } from '../../levels';
import { GENERATED } from './module-request';

/** The types of the built-in CSS support, and the one that mini-css-extract-plugin and its port share. */
export const STYLE_TYPE = /^css/;
export const EXTRACTED = 'css/mini-extract';
export const isStyle = ({ type }: Module): boolean => STYLE_TYPE.test(type);

const STUB = `${basename(GENERATED)}?`;

export class ChunkStyles {
  readonly order: StyleOrder<Module>;
  /** The names of the user's chunks that a stylesheet was kept out of. */
  readonly keptOutOf = new Map<string, Module>();

  constructor(readonly compilation: Compilation) {
    const targetsOf = remembered((module: Module) => [
      ...new Set(module.dependencies.flatMap((dependency) => compilation.moduleGraph.getModule(dependency) ?? [])),
    ]);
    // An extracted stylesheet is imported through a script that stands for it.
    const unwrap = remembered((module: Module) => {
      const extracted = targetsOf(module).filter(({ type }) => type === EXTRACTED);
      return extracted.length > 0 ? extracted : module;
    });
    this.order = new StyleOrder({
      generated: () => [...compilation.modules].filter((module) => module.identifier().includes(STUB)),
      importsOf: (module) => targetsOf(module).flatMap(unwrap),
      isStyle,
    });
  }

  get all(): Module[] {
    return [...this.compilation.modules].filter(isStyle);
  }

  /** The chunks that have a module before any is split. */
  readonly homesOf = remembered((module: Module): Chunk[] => this.compilation.chunkGraph.getModuleChunks(module));

  /**
   * Whether each chunk that has the stylesheet has all that must precede it. Only then does the bundler know their order
   * when it joins them in one file.
   */
  readonly isWithWeaker = remembered((style: Module): boolean =>
    this.order.before(style).every((weak) => this.homesOf(style).every((chunk) => this.homesOf(weak).includes(chunk))),
  );

  readonly #lazyHomesOf = remembered((style: Module) => this.homesOf(style).filter((chunk) => !chunk.canBeInitial()));

  /** Whether a second lazy chunk would link the stylesheet again, after those that should override it. */
  isRepeated(style: Module): boolean {
    return this.#lazyHomesOf(style).length > 1 && this.order.hasStyles;
  }

  /**
   * The round of splitting in which a repeated stylesheet gets its file. Within a round, the file that more chunks share
   * is linked first. That is the right order, unless nested routes share a modifier and their parent has its block.
   */
  roundOf(style: Module): number {
    return (this.#rounds ??= this.#countRounds()).get(this.#homeKey(style)) ?? 0;
  }

  #rounds?: Map<string, number>;
  #chunkCount = 0;
  readonly #numberOf = remembered<Chunk, number>(() => this.#chunkCount++);
  readonly #homeKey = remembered((style: Module) => this.#lazyHomesOf(style).map(this.#numberOf).sort().join());

  #countRounds(): Map<string, number> {
    const earlier = remembered<string, Set<string>>(() => new Set());
    const repeated = new Set(this.all.filter((style) => this.isRepeated(style)));
    for (const style of repeated) {
      const others = this.order.before(style).filter((other) => repeated.has(other));
      for (const other of others) earlier(this.#homeKey(style)).add(this.#homeKey(other));
    }

    const rounds = new Map<string, number>();
    const sizeOf = (key: string): number => key.split(',').length;
    for (const key of postOrder([...repeated].map(this.#homeKey), earlier)) {
      const others = [...earlier(key)].filter((other) => rounds.has(other));
      const least = others.map((other) => (rounds.get(other) ?? 0) + (sizeOf(other) > sizeOf(key) ? 0 : 1));
      rounds.set(key, Math.max(0, ...least));
    }
    return rounds;
  }
}
