import type { ComponentOf } from './component.js';
import type { ModValues } from './layer.js';
import type { Blank, Shape, ShapeOfAll, Stacked } from './shape.js';

export interface ClassOnlyShape<Mods> extends Omit<Blank, 'modValues'> {
  modValues: ModValues<Mods>;
}

/** `any` fits every test, but may as well be a hook or data. */
type IsKnown<Value> = unknown extends Value ? false : true;

type IsDeclaration<Script> = unknown extends Script
  ? true
  : Script extends { default: { applyDecls: unknown } }
    ? IsKnown<Script['default']>
    : false;

type HasDeclaration<Scripts extends readonly unknown[]> = true extends {
  [Index in keyof Scripts]: IsDeclaration<Scripts[Index]>;
}[number]
  ? true
  : false;

/** An export that takes the place of the declarations below it. */
type Replacement = ((...args: never) => void) | (new (...args: never) => unknown);

/** The topmost default export, unless that is a declaration. Above a declaration only a component counts. */
type TopExport<Scripts, Declared> = Scripts extends readonly [...infer Lower, infer Top]
  ? IsDeclaration<Top> extends true
    ? Declared
    : Top extends { default: infer Default }
      ? [HasDeclaration<Lower>, Default extends Replacement ? IsKnown<Default> : false] extends [true, false]
        ? TopExport<Lower, Declared>
        : Default
      : TopExport<Lower, Declared>
  : Declared;

export interface ImportedShape<Scripts, Layers extends Shape, ClassOnly> extends Stacked<
  Layers,
  ClassOnlyShape<ClassOnly>
> {
  scripts: Scripts;
}

/**
 * The layers of a BEM import, from the arguments of `Imported`. `bem types` gives them a short name, which hints and
 * errors then show.
 *
 * @example
 * type Block = ImportedLayers<[typeof import('./common.blocks/Button/Button')]>;
 */
export type ImportedLayers<
  Scripts extends readonly unknown[],
  ModScripts extends readonly unknown[] = [],
  ClassOnly extends object = object,
> = ImportedShape<Scripts, ShapeOfAll<[...Scripts, ...ModScripts]>, ClassOnly>;

/** An entity with no scripts and no modifiers. They all share this type, so the compiler works it out once. */
export type Bare = ImportedLayers<[]>;

/**
 * The default export of a BEM import with these layers.
 *
 * @example
 * const Button: DefaultOf<Block>;
 */
export type DefaultOf<Layers extends Shape & { scripts: unknown } = Bare> = TopExport<
  Layers['scripts'],
  ComponentOf<Layers>
>;

/**
 * The default export of a BEM import, from the modules of the entity's scripts and of the imported
 * modifiers' scripts, weakest first, and the modifiers that have styles only. `unknown` stands for a JavaScript file.
 *
 * @example
 * const Button: Imported<[typeof import('./common.blocks/Button/Button')], [], { theme: 'action' | 'clear' }>;
 */
export type Imported<
  Scripts extends readonly unknown[],
  ModScripts extends readonly unknown[] = [],
  ClassOnly extends object = object,
> = TopExport<Scripts, ComponentOf<Stacked<ShapeOfAll<[...Scripts, ...ModScripts]>, ClassOnlyShape<ClassOnly>>>>;
