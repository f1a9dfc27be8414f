import { createBem } from './create-bem.js';
import { defaultNaming } from './default-naming.js';
import type { Store } from './types/store.js';

const store = createBem({ naming: defaultNaming });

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
