import { BemError, quoted } from '../error';
import { didYouMean, nearestName } from '../nearest-name';
import { layersOf, layersOtherThan } from './known-layers';
import { blocksFolder, COMMON } from './layer-folder';
import { everyCandidate, type Candidate, type Package } from './candidates';
import { layersOfSet, levelsForLayers, selectLayers, selectSet, type Selection } from './select-levels';
import type { Settings } from './settings';

type Platform = NonNullable<Settings['platform']>;

export interface PlatformSelection extends Selection {
  readonly platform?: string;
  readonly platforms: readonly string[];
}

function unknownPlatform({ name, place }: Platform, known: readonly string[], remedy: string): BemError {
  const list = known.length > 0 ? `The platforms are ${quoted(known)}.` : 'The project has no platforms yet.';
  const caseIsOff = known.some((each) => each.toLowerCase() === name.toLowerCase());
  return new BemError({
    place,
    cause: `Unknown platform "${name}"${caseIsOff ? ': only the letter case is off' : ''}.`,
    fix: `${didYouMean(name, known)}${list} To add this one, ${remedy}.`,
  });
}

/** Without sets, a platform is whatever has a level or a file. `lenient` lets a new one pass, unless misspelt. */
function checkLayerPlatform(platform: Platform, candidates: readonly Candidate[], lenient: boolean): void {
  const known = layersOtherThan(platform.name, candidates);
  if (!known || (lenient && !nearestName(platform.name, known))) return;
  throw unknownPlatform(platform, known, `give it a level, such as ${blocksFolder(platform.name)}, or a set in .bemrc`);
}

/** Inline levels are taken as listed, but for those that state another platform's layer. */
function selectInline(project: Package, listed: readonly Candidate[], platform?: Platform): Selection {
  if (!platform) return { candidates: listed, layers: [COMMON, ...layersOf(listed)] };
  const hasSet = project.settings.sets?.has(platform.name);
  const layers = hasSet ? layersOfSet(project, platform.name) : [COMMON, platform.name];
  const candidates = listed.filter(({ entry }) => !entry.layer || layers.includes(entry.layer));
  if (hasSet) return { candidates, layers };
  checkLayerPlatform(platform, listed, candidates.length === listed.length);
  return { candidates, layers: [COMMON, ...layersOf(candidates), platform.name] };
}

function selectWithoutSets(project: Package, platform?: Platform): Selection {
  const { candidates, settings } = project;
  if (!platform && !settings.levels) return selectLayers(project, [COMMON]);
  if (!platform) return selectLayers(project, [COMMON, ...layersOf(candidates)], candidates);
  const layers = [COMMON, platform.name];
  const own = levelsForLayers(project, layers);
  const selection = selectLayers(project, layers, own);
  const all = everyCandidate(project);
  const librariesKnowIt = [...project.libraries.values()].some((library) => library.settings.sets?.has(platform.name));
  // With no level at all, the platform is not what is wrong.
  if (all.length > 0 && !librariesKnowIt) {
    checkLayerPlatform(platform, all, settings.levels !== undefined && own.length === candidates.length);
  }
  return selection;
}

/** Chooses the levels and layers of the asked platform. `inline` are the levels of the inline options, if any. */
export function selectPlatform(project: Package, asked?: Platform, inline?: readonly Candidate[]): PlatformSelection {
  const sets = project.settings.sets ?? new Map<string, never>();
  const names = [...sets.keys()];
  if (asked && sets.size > 0 && !sets.has(asked.name)) throw unknownPlatform(asked, names, 'give it a set in .bemrc');
  const [first] = sets;
  if (inline || !first) {
    const selection = inline ? selectInline(project, inline, asked) : selectWithoutSets(project, asked);
    const platforms = first ? names : [...layersOf(inline ?? project.candidates), ...(asked ? [asked.name] : [])];
    return { ...selection, platform: asked?.name, platforms };
  }
  const [firstName, { at }] = first;
  if (!asked && sets.size > 1) {
    throw new BemError({
      place: at.place,
      cause: `No platform is chosen, and there are several: ${quoted(names)}.`,
      fix: `Set BEM_PLATFORM, or write platform: '${firstName}' in .bemrc or the plugin's options. A command also takes --platform.`,
    });
  }
  const platform = asked?.name ?? firstName;
  return { ...selectSet(project, platform), platform, platforms: names };
}
