'use client';

import { createBem } from './create-bem.js';
import type { Naming } from './naming.js';
import type { Store } from './types/store.js';

let naming: Naming | undefined;
try {
  // Spelled out, so that a bundler can replace it. `createBem` refuses an unknown name.
  naming = (process.env.BEM_NAMING || undefined) as Naming | undefined;
} catch {
  // A browser has no `process`, and then the naming is the default one.
}

const store = createBem({ naming });

/**
 * Adds a layer to a block or an element.
 *
 * @example
 * const Button = decl({ block: 'Button', tag: 'button' }).applyDecls();
 * <Button>Save</Button>; // <button class="Button">Save</button>
 */
export const decl: Store['decl'] = store.decl;

/**
 * Adds a layer that applies while its predicate holds.
 *
 * @example
 * declMod({ type: 'link' }, { block: 'Button', tag: 'a' });
 * <Button type="link" />; // <a class="Button Button_type_link"></a>
 */
export const declMod: Store['declMod'] = store.declMod;

/**
 * Renders an entity that has no declaration.
 *
 * @example
 * <Bem block="Card" elem="Title" tag="h2" />; // <h2 class="Card-Title"></h2>
 */
export const Bem: Store['Bem'] = store.Bem;

export { createBem };
export default Bem;

export type { Naming } from './naming.js';
export type { BemProps, Mix, Mods } from './types/bem.js';
export type { Declaration } from './types/component.js';
export type { Imported } from './types/imported.js';
export type { Init } from './types/layer.js';
export type { PropsOf } from './types/props.js';
export type { Above } from './types/shape.js';
