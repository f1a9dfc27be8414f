import {
  BemError,
  haveSameOwner,
  isFault,
  isSameEntity,
  notationOf,
  readTextFile,
  type Entity,
  type LevelFile,
  type Project,
} from '../../levels';
import { placeOn } from '../platforms';
import { readLayers, type Layer } from './read-layers';

/** The scripts of a block or an element and of its modifiers, weakest first. */
const scriptsOf = (project: Project, owner: Entity): LevelFile[] =>
  project.filesOfBlock(owner.block).filter((file) => haveSameOwner(file.entity, owner) && project.isScript(file));

function layersOf({ path, entity }: LevelFile): Layer[] {
  try {
    return readLayers(readTextFile(path), path).filter(({ owner }) => haveSameOwner(owner, entity));
  } catch (error) {
    // A file that cannot be read is the build's to report.
    if (error instanceof BemError) return [];
    throw error;
  }
}

const layersIn = (scripts: readonly LevelFile[]): Layer[] => scripts.flatMap(layersOf);

/** The layers of the scripts that an import loads before the layer's own, and of those that it loads after. */
function layersAround(project: Project, { path, owner }: Layer): [Layer[], Layer[]] {
  const { levels, layers } = project.config;
  const level = levels.findLast((each) => placeOn([each], path)?.name);
  const name = level && placeOn([level], path)?.name;
  if (!name || !haveSameOwner(name.entity, owner) || !project.isScript(name)) return [[], []];

  const depthOf = ({ mod, val }: Entity): number => Number(Boolean(mod)) + Number(Boolean(val));
  const compare = (file: LevelFile): number =>
    depthOf(file.entity) - depthOf(name.entity) ||
    levels.indexOf(file.level) - levels.indexOf(level) ||
    layers.indexOf(file.layer) - layers.indexOf(name.layer);
  // The order of two different modifiers depends on the imports.
  const scripts = scriptsOf(project, owner)
    .filter(({ entity }) =>
      [owner, { ...name.entity, val: undefined }, name.entity].some((e) => isSameEntity(e, entity)),
    )
    .sort((a, b) => depthOf(a.entity) - depthOf(b.entity));
  return [layersIn(scripts.filter((file) => compare(file) < 0)), layersIn(scripts.filter((file) => compare(file) > 0))];
}

/** The `decl`s of the bases of these layers, each base after its own. */
function baseLayers(project: Project, layers: readonly Layer[], seen: Set<string>): Layer[] {
  return layers.flatMap(({ bases, path }) =>
    bases.flatMap((specifier) => {
      const request = project.parse(specifier, path);
      if (isFault(request) || seen.has(notationOf(request.owner))) return [];
      seen.add(notationOf(request.owner));
      const scripts = scriptsOf(project, request.owner).filter(({ entity }) => !entity.mod);
      const own = layersIn(scripts).filter(({ predicate }) => !predicate);
      return [...baseLayers(project, own, seen), ...own];
    }),
  );
}

/** Whether a modifier is on whenever the upper layer applies. */
const isImplied = ({ predicate }: Layer, upper: Layer): boolean =>
  [...(predicate ?? [])].every(
    ([mod, val]) => upper.predicate?.has(mod) && [upper.predicate.get(mod), '*'].includes(val),
  );

/** The layers that are sure to lie below one of a script's, from the bottom. With no project, only the script's own. */
export function layersBelow(layer: Layer, inScript: readonly Layer[], project?: Project): Layer[] {
  const [before, after] = project ? layersAround(project, layer) : [[], []];
  const all = [...before, ...inScript.filter(({ owner }) => haveSameOwner(owner, layer.owner)), ...after];
  const decls = all.filter(({ predicate }) => !predicate);
  const mods = all.filter((each) => each === layer || (each.predicate && isImplied(each, layer)));
  const bases = project ? baseLayers(project, decls, new Set([notationOf(layer.owner)])) : [];
  const stack = [...bases, ...decls, ...mods];
  return stack.slice(0, stack.indexOf(layer));
}
