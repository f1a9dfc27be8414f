import { ownedMods, predicateMods } from './added-mods.js';
import { addMember } from '../layers/base-call.js';
import type { Condition, Layer, Stack, Table } from '../model.js';
import { renderNode, rootLayer } from './root-layer.js';

/** Whether a predicate holds for several values of a prop, each with a class of its own. */
const hasOpenValues = ({ names, exact }: Condition): boolean => names.length !== exact.length;

/** Flattens the layers of a stack with these modifiers active. An inactive layer is left out, and so costs nothing. */
export function createTable({ entity, bases, layers }: Stack, active: readonly Layer[]): Table {
  const members: Table['members'] = {
    ...rootLayer,
    // It knows its table, because a layer's `render` may keep it for a render prop, which runs later.
    __render() {
      return renderNode(this, table);
    },
  };
  let hasFixedClasses = true;
  let reshapes = false;

  for (const layer of layers) {
    const { fields, condition } = layer;
    if (condition && !active.includes(layer)) continue;
    if (condition && condition.names.length > 0) addMember(members, 'mods', predicateMods(condition.names));
    for (const name in fields) addMember(members, name, fields[name]);
    if (!condition && fields.mods && bases.length > 0) addMember(members, 'mods', ownedMods(layer.entity));
    if (fields.mods || (condition && hasOpenValues(condition))) hasFixedClasses = false;
    if (fields.__render || fields.wrap || fields.replace) reshapes = true;
  }
  const table: Table = { entity, bases, members, hasFixedClasses, reshapes };
  return table;
}
