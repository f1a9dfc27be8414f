// Which stylesheet must precede which. The plans have put that into the generated modules, so it is read from them, and
// covers what level scripts import too.
import { postOrder, remembered } from './graph-walk';

/** A bundler's modules. A stylesheet is a module as well. */
export interface ModuleGraph<Module> {
  /** The modules that BEM imports stand for. */
  readonly generated: () => Iterable<Module>;
  /** The static imports of a module, in order. */
  readonly importsOf: (module: Module) => readonly Module[];
  readonly isStyle: (module: Module) => boolean;
}

/**
 * A stylesheet must precede one of a level if every BEM import that loads the latter loads the former first. So two
 * modifiers that are also imported apart have no order, and nor have two blocks that import each other.
 */
export class StyleOrder<Module> {
  readonly #importsOf = remembered((module: Module) => this.graph.importsOf(module));
  readonly #placesIn = remembered((generated: Module) => {
    const styles = postOrder([generated], this.#importsOf).filter(this.graph.isStyle);
    return new Map(styles.map((style, place) => [style, place]));
  });
  #importers?: Map<Module, Module[]>;

  constructor(private readonly graph: ModuleGraph<Module>) {}

  /** Whether any BEM import loads a stylesheet. */
  get hasStyles(): boolean {
    return this.#byStyle.size > 0;
  }

  /** The stylesheets that must precede this one. Any other module has none. */
  readonly before = remembered((style: Module): Module[] => {
    const [first] = this.#byStyle.get(style) ?? [];
    const others = first === undefined ? [] : [...this.#placesIn(first).keys()];
    return others.filter((other) => this.#alwaysPrecedes(other, style) && !this.#alwaysPrecedes(style, other));
  });

  /**
   * Whether a stylesheet may go into a group of the user's, such as a vendor chunk. That chunk is linked early, so it
   * has to take all that must precede the stylesheet too.
   */
  mayJoin(style: Module, groupOf: (module: Module) => unknown): boolean {
    const group = groupOf(style);
    return this.before(style).every((other) => groupOf(other) === group);
  }

  get #byStyle(): Map<Module, Module[]> {
    if (this.#importers) return this.#importers;
    const importers = new Map<Module, Module[]>();
    for (const generated of this.graph.generated()) {
      for (const style of this.#importsOf(generated).filter(this.graph.isStyle)) {
        importers.set(style, [...(importers.get(style) ?? []), generated]);
      }
    }
    return (this.#importers = importers);
  }

  #alwaysPrecedes(earlier: Module, later: Module): boolean {
    const places = this.#byStyle.get(later)?.map(this.#placesIn);
    return places?.every((each) => (each.get(earlier) ?? Infinity) < (each.get(later) ?? 0)) ?? false;
  }
}
