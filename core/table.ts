import inherit from 'inherit';
import type { Layer, Match, Members, Stack, Table } from './model.js';
import { ownedMods, predicateMods } from './own-classes.js';
import { rootLayer } from './root-layer.js';

type Class = { prototype: Table['members'] };

/** The sets of fields that one layer puts on the chain, bottom to top. */
function linksOf(layer: Layer, hasBases: boolean): Members[] {
  const { fields, condition } = layer;
  if (condition?.names.length) return [{ mods: predicateMods(condition.names) }, fields];
  return hasBases && !condition && fields.mods ? [fields, { mods: ownedMods(layer) }] : [fields];
}

/** The table of a match, built on first use. An inactive layer is not in it, and so costs nothing. */
export function tableOf(stack: Stack, match: Match): Table {
  if (match.table) return match.table;

  const layers = stack.layers.filter((layer) => !layer.condition || match.active.includes(layer));
  const Top = layers
    .flatMap((layer) => linksOf(layer, stack.lineage.length > 1))
    .reduce<Class>((Below, fields) => inherit(Below, fields), inherit<Class>({ ...rootLayer }, {}));

  return (match.table = {
    stack,
    members: Top.prototype,
    reshapes: layers.some(({ fields }) => fields.render || fields.wrap || fields.replace),
    fixed: layers.every(({ fields, condition }) => !fields.mods && condition?.fixed !== false),
    className: undefined,
    naming: undefined,
    delims: stack.entity.delims,
  });
}
