import { join } from 'node:path';
import { BemError, quoted } from '../error';
import { nearestName } from '../nearest-name';
import { layersOf, layersOtherThan } from './known-layers';
import { blocksFolder, COMMON } from './layer-folder';
import { openLibrary, type Candidate, type Package } from './candidates';
import { librariesInSets, membersOf, unknownSet, type SetMember } from './sets';
import type { At } from './shapes';

/** Both lists are weakest first, and may hold repeats. */
export interface Selection {
  readonly candidates: readonly Candidate[];
  readonly layers: readonly string[];
}

/** The levels that state this layer, or failing those, the ones whose folders are named after it. */
function levelsOfLayer(project: Package, layer: string): Candidate[] {
  const { candidates, settings, dir, watch } = project;
  const found = candidates.filter(({ level }) => level.layer === layer);
  // So that creating the folder is noticed, without watching the whole project.
  if (!settings.levels && found.length === 0) watch.missing.push(join(dir, blocksFolder(layer)));
  const stated = found.filter(({ hasStatedLayer }) => hasStatedLayer);
  return stated.length > 0 ? stated : found;
}

/** A set may name a layer that has no files yet. One that is a slip away from a real layer is a mistake. */
function rejectMisspeltLayer(project: Package, layer: string, at: At): void {
  const nearest = nearestName(layer, [COMMON, ...layersOf(project.candidates)]);
  if (!nearest || project.settings.sets?.has(layer) || !layersOtherThan(layer, project.candidates)) return;
  throw new BemError({
    place: at.place,
    cause: `The layer "${layer}" of "${at.key}" has no level and no file in ${project.dir}.`,
    fix: `Did you mean "${nearest}"? If not, add a level with that layer.`,
  });
}

/** What these layers take from a project that has no set for them. */
export function levelsForLayers(project: Package, layers: readonly string[]): Candidate[] {
  const { candidates, settings } = project;
  if (!settings.levels) return layers.flatMap((layer) => levelsOfLayer(project, layer));
  const isWanted = ({ level }: Candidate): boolean => layers.includes(level.layer ?? COMMON);
  // Folders such as `core.blocks` and `forms.blocks`, with no `common.blocks` beside them, are not platforms.
  const namesMeanLayers = candidates.some((each) => each.level.layer && isWanted(each));
  return candidates.filter((each) => isWanted(each) || !(each.hasStatedLayer || namesMeanLayers));
}

/** Adds a library's layers to the project's, whose order stays. Each new one goes right after its predecessor. */
function interleave(own: readonly string[], added: readonly string[]): string[] {
  const layers = [...new Set(own)];
  let next = 0;
  for (const layer of added) {
    if (!layers.includes(layer)) layers.splice(next, 0, layer);
    next = layers.indexOf(layer) + 1;
  }
  return layers;
}

function combine(layers: readonly string[], parts: readonly Selection[]): Selection {
  return {
    candidates: parts.flatMap((part) => part.candidates),
    layers: parts.reduce((all, part) => interleave(all, part.layers), layers),
  };
}

function selectMember(project: Package, member: SetMember, layers: readonly string[]): Selection {
  const { library, layer, set, within, at } = member;
  const owner = library ? openLibrary(project, library, at) : project;
  if (layer) {
    rejectMisspeltLayer(owner, layer, at);
    const candidates = levelsOfLayer(owner, layer);
    if (candidates.length > 0 || !library) return { candidates, layers: [COMMON, layer] };
    const cause = `"${at.key}" names the layer "${layer}", but the library "${library}" has no level for it.`;
    const known = new Set(owner.candidates.flatMap(({ level }) => level.layer ?? []));
    throw new BemError({ place: at.place, cause, fix: `Name one of its layers (${quoted(known)}) or sets.` });
  }
  const { sets } = owner.settings;
  if (!set) {
    const sameName = [...within, ...layers.toReversed()].find((name) => sets?.has(name));
    return sameName ? selectSet(owner, sameName) : selectLayers(owner, layers);
  }
  if (sets?.has(set)) return selectSet(owner, set);
  if (sets?.size) throw unknownSet(set, `the library "${library}"`, owner.settings, at);
  rejectMisspeltLayer(owner, set, at);
  return selectLayers(owner, [COMMON, set]);
}

/** `layers`' levels, or the given ones, on top of what each library has for those layers. */
export function selectLayers(
  project: Package,
  layers: readonly string[],
  candidates: readonly Candidate[] = levelsForLayers(project, layers),
): Selection {
  const libraries = [...(project.settings.libs ?? [])].map(([library, { at }]) =>
    selectMember(project, { library, at, within: [] }, layers),
  );
  return combine(layers, [...libraries, { candidates, layers }]);
}

/** The layers that a set names in the project itself, and the set's own name. */
export function layersOfSet({ settings }: Package, name: string): string[] {
  const own = membersOf(name, settings).flatMap(({ library, layer }) => (library ? [] : (layer ?? [])));
  return [...new Set([COMMON, ...own, name])];
}

/** A set's levels. A library that no set speaks of goes under them. */
export function selectSet(project: Package, name: string): Selection {
  const { settings } = project;
  const layers = layersOfSet(project, name);
  const placed = librariesInSets(settings);
  const unplaced = [...(settings.libs ?? [])].flatMap(([library, { at }]) =>
    placed.has(library) ? [] : { library, at, within: [name] },
  );
  const members = [...unplaced, ...membersOf(name, settings)];
  return combine(
    layers,
    members.map((member) => selectMember(project, member, layers)),
  );
}
