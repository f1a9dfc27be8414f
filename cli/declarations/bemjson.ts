import type { Entity } from '../../levels';
import { distinct, type Mention } from './mention';
import { expandMods } from './shorthand';
import { isAbsent, isFields, Spot, type Fields } from './spot';

/** Fields that hold nodes for certain. In any other, `block: true` may be just data. */
const NODE_FIELDS = ['content', 'mix'];
const MOD_FIELDS = ['mods', 'elemMods'];

const isUnset = (value: unknown): boolean => isAbsent(value) || value === '';

function ownerOfNode({ block, elem }: Fields, spot: Spot, context?: Entity): Entity | undefined {
  if (isUnset(block) && isUnset(elem)) return context;
  const name = isUnset(block) ? context?.block : spot.at('block').name(block);
  if (!name) throw spot.error('This element is in no block.', 'Give it, or a node around it, a "block".');
  return { block: name, elem: isUnset(elem) ? undefined : spot.at('elem').name(elem) };
}

function modsOfNode(node: Fields, spot: Spot, owner: Entity): Entity[] {
  const isElem = !isUnset(node.elem) || node.elemMods !== undefined;
  const key = isElem && owner.elem && node.elemMods !== undefined ? 'elemMods' : 'mods';
  const mods = node[key];
  if (isAbsent(mods)) return [];
  if (!isFields(mods)) throw spot.at(key).unexpected(mods, 'modifiers', "{ size: 's', disabled: true }");
  const set = Object.fromEntries(Object.entries(mods).filter(([, value]) => !isUnset(value)));
  return expandMods(isElem ? owner : { block: owner.block }, set, spot.at(key)).filter((each) => !each.isImplied);
}

/** The entities of a bemjson tree, in the order that they first appear. `path` is the file that errors name. */
export function entitiesOfBemjson(data: unknown, path: string): Mention[] {
  const found: Entity[][] = [];

  function visit(value: unknown, spot: Spot, context: Entity | undefined, isCertain: boolean): void {
    if (Array.isArray(value)) value.forEach((item, index) => visit(item, spot.at(index), context, isCertain));
    if (!isFields(value)) return;
    const isNode = isCertain || typeof (value.block ?? (context && value.elem)) === 'string';
    const owner = isNode ? ownerOfNode(value, spot, context) : context;
    if (isNode && owner) found.push([owner], modsOfNode(value, spot, owner));
    for (const [key, child] of Object.entries(value)) {
      if (typeof child !== 'object' || MOD_FIELDS.includes(key)) continue;
      visit(child, spot.at(key), owner, isNode && NODE_FIELDS.includes(key));
    }
  }

  visit(data, new Spot(path), undefined, true);
  return distinct(found.flat());
}
