import { ownedMods, predicateMods } from './added-mods.js';
import { inherit } from '../layers/inherit.js';
import type { Layer, Members, Stack, Table } from '../model.js';
import { renderNode, rootLayer } from './root-layer.js';

/** Flattens the layers of a stack with these modifiers active. An inactive layer is left out, and so costs nothing. */
export function createTable({ entity, bases, layers }: Stack, active: readonly Layer[]): Table {
  const members: Table['members'] = {
    ...rootLayer,
    // It knows its table, because a layer's `render` may keep it for a render prop, which runs later.
    __render() {
      return renderNode(this, table);
    },
  };
  const add = (fields: Members): void => inherit.self({ prototype: members }, fields);
  let fixed = true;
  let reshapes: unknown;

  for (const layer of layers) {
    const { fields, condition } = layer;
    if (condition && !active.includes(layer)) continue;
    if (condition?.names.length) add({ mods: predicateMods(condition.names) });
    add(fields);
    if (!condition && fields.mods && bases.length) add({ mods: ownedMods(layer.entity) });
    fixed &&= !fields.mods && condition?.names.length === condition?.exact.length;
    reshapes ||= fields.__render || fields.wrap || fields.replace;
  }
  const table: Table = { entity, bases, members, fixed, reshapes };
  return table;
}
