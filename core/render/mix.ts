import { addEntity, addMods, OWNERS } from './class-name.js';
import { entityOf } from '../layers/declared.js';
import { isDevelopment } from '../development.js';
import { checkMix } from '../diagnostics/checks.js';
import type { ClassList, Members, Mixed, Mixes, Named } from '../model.js';
import type { Delims } from '../naming.js';

export const modsOf = ({ elem, mods, elemMods }: Mixed): Members | undefined => (elem && elemMods ? elemMods : mods);

/** What a mixed React element would put on its own node. A declared one is constructed, but never mounted. */
function readElement(type: object, given: Members): Mixed {
  const Class = entityOf.get(type)?.Class;
  if (!Class) return given;

  // React 19 leaves a class's default props out of the element.
  const props = { ...given };
  const { defaultProps } = Class;
  for (const name in defaultProps) if (props[name] === undefined) props[name] = defaultProps[name];

  const instance = new Class(props, {});
  const { block, elem, state } = instance;
  const mix = [instance.mix(props, state), instance.addMix(props, state)];
  // Its bases are not mixed, so all its modifiers count as its own.
  return { block, elem, mods: { ...instance.mods(props, state), [OWNERS]: undefined }, mix };
}

/** Flattens a mix into `found`. An entity that comes again keeps its place, and its later modifiers win. */
function collect(found: Mixed[], mix: Mixes, owner: Named, depth: number): Mixed[] {
  if (isDevelopment && process.env.NODE_ENV !== 'production') checkMix(mix, owner, depth);
  if (Array.isArray(mix)) {
    for (const item of mix) collect(found, item, owner, depth + 1);
  } else if (mix) {
    const mixed = mix.type && mix.props ? readElement(mix.type, mix.props) : mix;
    const { block, elem } = mixed;
    const earlier = found.find((other) => other.block === block && other.elem === elem);
    if (earlier) earlier.mods = { ...earlier.mods, ...modsOf(mixed) };
    else found.push({ block, elem, mods: modsOf(mixed) });
    collect(found, mixed.mix, owner, depth + 1);
  }
  return found;
}

/** Adds the classes of a mix. An item with no block belongs to the owner's. */
export function addMix(list: ClassList, delims: Delims, owner: Named, mix: Mixes): ClassList {
  if (!mix) return list;
  for (const { block, elem, mods } of collect([], mix, owner, 0)) {
    const entity = { block: block || owner.block, elem };
    list = addMods(addEntity(list, delims, entity), delims, entity, mods);
  }
  return list;
}
