import { entityName, modSuffix, type Delims } from '../../core/naming';

/** A block, an element, or a modifier of either. A modifier without `val` is the boolean one. */
export interface Entity {
  readonly block: string;
  readonly elem?: string;
  readonly mod?: string;
  readonly val?: string;
}

export const ENTITY_PARTS = ['block', 'elem', 'mod', 'val'] as const;

/** The block or the element that a modifier belongs to. */
export const ownerOf = ({ block, elem }: Entity): Entity => ({ block, elem });

export const haveSameOwner = (a: Entity, b: Entity): boolean => a.block === b.block && a.elem === b.elem;

export const isSameEntity = (a: Entity, b: Entity): boolean =>
  haveSameOwner(a, b) && a.mod === b.mod && a.val === b.val;

/** The entity's name in a naming: `Button-Text_size_s`. */
export const nameIn = (delims: Delims, { block, elem, mod, val }: Entity): string =>
  entityName(delims, block, elem) + (mod ? modSuffix(delims, mod, val ?? true) : '');

/** Delimiters as a naming option spells them. */
export const asDelimsOption = ({ elem, mod, val }: Delims): { elem: string; mod: { name: string; val: string } } => ({
  elem,
  mod: { name: mod, val },
});

/** The entity in import notation, which does not depend on a naming: `b:Button e:Text m:size=s`. */
export function notationOf({ block, elem, mod, val }: Entity): string {
  return `b:${block}${elem ? ` e:${elem}` : ''}${mod ? ` m:${mod}` : ''}${val ? `=${val}` : ''}`;
}
