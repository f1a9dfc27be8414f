import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BemError } from '../error';
import { foldersIn, isFolder, statOf } from '../files/disk';
import { nearestName } from '../nearest-name';
import { selectLanguage } from './language';
import { COMMON, layerOfFolder } from './layer-folder';
import { checkFolder } from './level-paths';
import { selectPlatform } from './platform';
import { everyCandidate, expandLevels, openLibrary, openPackage, type Candidate, type Package } from './candidates';
import { readSettings, type Layout, type Settings } from './settings';
import { readSources } from './sources';
import type { Config, ConfigContext, Level, Options } from './config-types';
import { emptyWatch, type Watch } from '../watch';

export { resolveNaming } from './level-naming';
export type * from './config-types';

const DEFAULT_TECHS = ['js', 'css'];
const SCRIPT_EXTENSIONS = ['js', 'jsx', 'ts', 'tsx'];

const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export function platformFromEnv(): Settings['platform'] {
  // `set BEM_PLATFORM=touch && …` in cmd.exe leaves a space at the end.
  const name = process.env.BEM_PLATFORM?.trim();
  return name ? { name, place: 'BEM_PLATFORM' } : undefined;
}

/** An inline level keeps what `.bemrc` says about the same folder, where the inline options are silent. */
export function inlineLevels(inline: Settings, { candidates, settings, watch }: Package): Candidate[] | undefined {
  const inFile = (path?: string): Layout => candidates.find(({ level }) => level.path === path)?.entry ?? {};
  return inline.levels && expandLevels(inline.levels.entries, (path) => [inline, inFile(path), settings], watch);
}

/** Keeps the first mention of each folder, by whatever link it is reached. */
function distinctLevels(candidates: readonly Candidate[], seen: Set<string>): Level[] {
  return candidates.flatMap(({ level }) => {
    const real = realpathSync(level.path);
    if (seen.has(real)) return [];
    seen.add(real);
    return level;
  });
}

export function otherCandidates(project: Package): Candidate[] {
  for (const [name, { at }] of project.settings.libs ?? []) {
    try {
      openLibrary(project, name, at);
    } catch (error) {
      // A library that only another platform uses is that platform's to report.
      if (!(error instanceof BemError)) throw error;
    }
  }
  return everyCandidate(project);
}

/** Git keeps no empty folder, so a platform's level may be missing. One that is a slip away from an unlisted folder is a mistake. */
function isMerelyEmpty({ path, layer = COMMON }: Level, listed: readonly Candidate[]): boolean {
  if (layer === COMMON || statOf(path) || !isFolder(dirname(path))) return false;
  const wordOf = (name: string): string => layerOfFolder(name) ?? name;
  const isListed = (name: string): boolean => listed.some(({ level }) => level.path === join(dirname(path), name));
  const unlisted = foldersIn(dirname(path)).filter((name) => !isListed(name));
  return !nearestName(wordOf(basename(path)), unlisted.map(wordOf));
}

function noLevels({ dir, settings }: Package, inline: Settings, platform = ''): BemError {
  const set = settings.sets?.get(platform);
  if (inline.levels || (settings.levels && !set)) {
    const place = inline.levels ? 'options' : (settings.levels?.entries[0]?.at.place ?? dir);
    const fix = "List at least one, such as 'common.blocks'.";
    return new BemError({ place, cause: '"levels" gives no folder.', fix });
  }
  if (!settings.levels && foldersIn(join(dir, 'src')).some((name) => name.endsWith('.blocks'))) {
    const cause = 'The levels are in src, and only those in the root are found without being listed.';
    return new BemError({ place: set?.at.place ?? dir, cause, fix: "Write levels: ['src/*.blocks'] in .bemrc." });
  }
  if (set) {
    const fix = "Give each level the layer that the set names: levels: [{ path: 'src', layer: 'common' }].";
    return new BemError({ place: set.at.place, cause: `The set "${platform}" has no levels.`, fix });
  }
  const fix = 'Create common.blocks there, or list your folders in the "levels" option or in .bemrc.';
  return new BemError({ place: dir, cause: 'There are no levels: no common.blocks folder and no "levels".', fix });
}

export function techMapOf(techs: readonly string[], ...stated: Settings['techMap'][]): Config['techMap'] {
  // Technologies are users' words, so `t:constructor` must not find Object's.
  const techMap: Record<string, string[]> = Object.create(null);
  for (const tech of techs) techMap[tech] = [tech];
  techMap.js = [...SCRIPT_EXTENSIONS];
  for (const [tech, extensions] of stated.flatMap((map) => [...(map ?? [])])) techMap[tech] = extensions;
  return techMap;
}

function resolveConfig(options: unknown, context: ConfigContext, watch: Watch): Omit<Config, 'watch'> {
  const cwd = resolve(context.cwd);
  const inline = readSettings(options ?? {}, { place: 'options', dir: cwd, inline: true });
  const { settings, root, dir } = readSources(cwd, watch);
  const project = openPackage(dir, settings, watch, inline);
  const listed = inlineLevels(inline, project);
  const asked = inline.platform ?? platformFromEnv() ?? settings.platform;
  const { candidates: chosen, layers, platform, platforms } = selectPlatform(project, asked, listed);
  const missing = chosen.filter(({ level }) => isMerelyEmpty(level, listed ?? project.candidates));
  const candidates = missing.length < chosen.length ? chosen.filter((each) => !missing.includes(each)) : chosen;
  watch.missing.push(...missing.map(({ level }) => level.path));
  if (candidates.length === 0) throw noLevels(project, inline, platform);
  for (const { level, entry } of candidates) checkFolder(level.path, entry.at, 'level', watch);

  const seen = new Set<string>();
  const levels = distinctLevels(candidates, seen);
  const others = [...(listed ?? []), ...otherCandidates(project)].filter(({ level }) => isFolder(level.path));
  const techs = unique(inline.techs ?? settings.techs ?? context.defaultTechs ?? DEFAULT_TECHS);
  return {
    root,
    platform,
    levels,
    layers: unique(layers),
    otherLevels: distinctLevels(others, seen),
    missingLevels: unique(missing.map(({ level }) => level.path)),
    platforms: unique(platforms),
    techs,
    techMap: techMapOf(techs, settings.techMap, inline.techMap),
    language: selectLanguage(inline.langs ?? settings.langs, context.definedLang),
    generators: new Map([...(settings.generators ?? []), ...(inline.generators ?? [])]),
    wholeBlocks: inline.wholeBlocks ?? settings.wholeBlocks ?? false,
    modOrder: inline.modOrder ?? settings.modOrder,
  };
}

/** Resolves inline options and every `.bemrc` that applies in `cwd`. Nothing is cached between calls. */
export function loadConfig(options: Options | undefined, context: ConfigContext): Config {
  const read = emptyWatch();
  const watch = (): Watch => ({
    files: unique(read.files),
    missing: unique(read.missing),
    directories: unique(read.directories),
  });
  try {
    return { ...resolveConfig(options, context, read), watch: watch() };
  } catch (error) {
    if (error instanceof BemError) error.watch = watch();
    throw error;
  }
}
