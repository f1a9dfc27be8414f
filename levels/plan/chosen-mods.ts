// Which modifiers an import brings, and in what order: the options `wholeBlocks` and `modOrder`.
import { haveSameOwner, notationOf, type Entity } from '../notation/entity';
import { isImportable } from '../notation/specifier';
import type { LevelFile } from '../project/level-index';
import type { Project } from '../project/project';

/** By code unit, so that the order is the same in every locale. */
const byText = (a = '', b = ''): number => Number(a > b) - Number(a < b);

/** Weakest first: those in `modOrder`, then the rest by name. The values of one modifier stay as they were. */
function inModOrder({ config: { modOrder = [] } }: Project, mods: readonly Entity[]): Entity[] {
  const rank = ({ mod = '' }: Entity): number => (modOrder.includes(mod) ? modOrder.indexOf(mod) : modOrder.length);
  return mods.toSorted((a, b) => rank(a) - rank(b) || byText(a.mod, b.mod));
}

/** The modifiers that one import names: as they are written, unless there is a `modOrder`. */
export const namedMods = (project: Project, mods: readonly Entity[]): readonly Entity[] =>
  project.config.modOrder ? inModOrder(project, mods) : mods;

/** Each entity once that has a file which an import could load. */
function entitiesOf(project: Project, files: readonly LevelFile[]): Entity[] {
  const loadable = files.filter(
    ({ entity, extension, isFolder }) =>
      !isFolder && project.knownExtensions.includes(extension) && isImportable(entity),
  );
  return [...new Map(loadable.map(({ entity }) => [notationOf(entity), entity])).values()];
}

/** All the modifiers of a block or an element among `files`, weakest first. */
export function allMods(project: Project, owner: Entity, files = project.filesOfBlock(owner.block)): Entity[] {
  const mods = entitiesOf(project, files).filter((entity) => entity.mod && haveSameOwner(entity, owner));
  return inModOrder(
    project,
    mods.toSorted((a, b) => byText(a.val, b.val)),
  );
}

/** A block's elements that have no script, by name, each before its modifiers. An element has none of its own. */
export function scriptlessElems(project: Project, { block, elem }: Entity): Entity[] {
  const files = elem ? [] : project.filesOfBlock(block).filter(({ entity }) => entity.elem);
  const scripted = new Set(
    files.flatMap((file) => (project.isScript(file) && !file.entity.mod ? file.entity.elem : [])),
  );
  const names = new Set(entitiesOf(project, files).map((entity) => entity.elem));
  return [...names]
    .filter((name) => !scripted.has(name))
    .sort(byText)
    .flatMap((name) => [{ block, elem: name }, ...allMods(project, { block, elem: name }, files)]);
}
