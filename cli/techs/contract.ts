import type { Naming } from '../../core/naming';
import type { Entity } from '../../levels';

/** What a technology's `create` gets. */
export interface CreateContext {
  readonly entity: Entity;
  /** The entity's name on this level, such as `Button-Text_size_s`. */
  readonly name: string;
  /** Absolute, as are `level` and the project's `root`. */
  readonly path: string;
  readonly level: string;
  readonly root: string;
  /** The languages of `t:i18n`. */
  readonly langs: readonly string[];
  /** The naming that a script has to state, for its classes to be those of the level's styles. */
  readonly naming?: Naming;
}

/** A file's text, or for a technology that is a folder, its entries by name. */
export type Created = string | { readonly [name: string]: Created };

export interface BuildFile {
  /** Absolute, as is `level`. */
  readonly path: string;
  readonly level: string;
  readonly entity: Entity;
}

/** What a technology's `build` gets. */
export interface BuildContext {
  /** The entities that the declaration lists. */
  readonly declared: readonly Entity[];
  /** Those and all that they depend on, in dependency order. */
  readonly entities: readonly Entity[];
  /** Their files that have one of the technology's `extensions`: entity by entity, and level by level within one. */
  readonly files: readonly BuildFile[];
  /** The absolute path that the result will be written to. */
  readonly output: string;
}

/** A technology with all its layers applied. */
export interface Tech {
  readonly name: string;
  /** The endings of its files, without the first dot. */
  readonly extensions: readonly string[];
  create(context: CreateContext): Created;
  /** Gives the text of the bundle. */
  build?(context: BuildContext): string | Promise<string>;
}

/** `this` in a method of a technology. `__base` is the method that it redefines. */
export type TechThis<Context, Result> = Tech & { __base(context: Context): Result };

/**
 * One layer of a technology, as it stands under `modules['bem-strata'].techs` in `.bemrc`.
 *
 * @example
 * { create(context) { return `@charset "utf-8";\n${this.__base(context)}`; } }
 */
export interface TechLayer {
  /** The technology whose methods a new one starts with. */
  readonly base?: string;
  readonly extensions?: readonly string[];
  create?(this: TechThis<CreateContext, Created>, context: CreateContext): Created;
  build?(this: TechThis<BuildContext, string | Promise<string>>, context: BuildContext): string | Promise<string>;
}
