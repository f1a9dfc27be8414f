import { realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { BemError } from '../error';
import { didYouMean } from '../nearest-name';
import { foldersIn, isFolder } from '../files/disk';
import { findPackage } from '../files/package-name';
import type { Watch } from '../watch';
import { blocksFolder, COMMON, layerOfFolder } from './layer-folder';
import { readLevelFile } from './level-file';
import { checkFolder, expandPath } from './level-paths';
import { withPrefixes } from './level-naming';
import type { Layout, LevelEntry, Settings } from './settings';
import { asPath, type At } from './shapes';
import { readFolderSettings } from './sources';
import type { Level } from './config-types';

/** A level as the config has it, before its folder is checked. */
export interface Candidate {
  readonly level: Level;
  readonly entry: LevelEntry;
  /** Whether the level's `layer` was stated, rather than implied by its folder's name. */
  readonly hasStatedLayer: boolean;
}

/** The user's project or one of its libraries. */
export interface Package {
  readonly dir: string;
  readonly settings: Settings;
  readonly candidates: readonly Candidate[];
  readonly watch: Watch;
  readonly parent?: Package;
  /** The libraries opened so far. */
  readonly libraries: Map<string, Package>;
}

/** `layouts` are the sources of the level's options, strongest first. */
export function toLevel(path: string, layouts: readonly Layout[]): Omit<Candidate, 'entry'> {
  const first = <Key extends keyof Layout>(key: Key): Layout[Key] => layouts.find((layout) => layout[key])?.[key];
  const naming = first('naming')?.naming ?? first('schemeOptions')?.implied;
  return {
    level: {
      path,
      layer: first('layer') ?? layerOfFolder(path),
      scheme: layouts.map((layout) => layout.scheme ?? layout.naming?.scheme).find(Boolean),
      naming: naming && withPrefixes(naming, first('schemeOptions')),
    },
    hasStatedLayer: first('layer') !== undefined,
  };
}

/** `defaultsFor` gives what stands behind a level's own options, strongest first. */
export function expandLevels(
  entries: readonly LevelEntry[],
  defaultsFor: (path?: string) => Layout[],
  watch: Watch,
): Candidate[] {
  return entries.flatMap((entry) => {
    const layerFolder = [entry, ...defaultsFor()].find(({ naming }) => naming)?.naming?.layerFolder ?? blocksFolder;
    const paths = expandPath(entry.path ?? asPath(layerFolder(entry.layer ?? COMMON), entry.at), entry.at.dir, watch);
    return paths.map((path) => {
      return { ...toLevel(path, [entry, readLevelFile(path, watch) ?? {}, ...defaultsFor(path)]), entry };
    });
  });
}

/** The levels of a project that lists none. */
function blocksFoldersIn(dir: string): LevelEntry[] {
  const common = blocksFolder(COMMON);
  // `Common.blocks` is taken as meant, so that its letter case is reported and it does not pass for a platform.
  const names = foldersIn(dir).map((name) => (name.toLowerCase() === common ? common : name));
  return names
    .filter((name) => (name === 'blocks' ? !names.includes(common) : layerOfFolder(name) && !name.startsWith('.')))
    .map((path) => ({ path, layer: layerOfFolder(path), at: { place: dir, dir, key: 'levels' } }));
}

/** `inline` wins over the top-level keys of `settings`, though not over what a level states for itself. */
export function openPackage(dir: string, settings: Settings, watch: Watch, inline: Layout = {}): Package {
  const candidates = expandLevels(settings.levels?.entries ?? blocksFoldersIn(dir), () => [inline, settings], watch);
  return { dir, settings, candidates, watch, libraries: new Map() };
}

/** pnpm keeps a package's dependencies beside its real folder. */
const findInstalled = (name: string, dir: string): string | undefined =>
  findPackage(name, dir) ?? findPackage(name, realpathSync(dir));

/** `node_modules/kit` stands for the package wherever it is installed: higher in a monorepo, or in Yarn's cache. */
function libraryAt(path: string, dir: string): string {
  const written = resolve(dir, path);
  const [first, ...steps] = relative(dir, written).split(sep);
  if (first !== 'node_modules' || isFolder(written)) return written;
  const name = steps.splice(0, steps[0]?.startsWith('@') ? 2 : 1).join('/');
  const installed = findInstalled(name, dir);
  return installed ? join(installed, ...steps) : written;
}

function findLibrary({ settings, watch }: Package, name: string, usedAt: At): string {
  const { path, at } = settings.libs?.get(name) ?? { at: usedAt };
  if (path !== undefined) {
    const dir = libraryAt(path, at.dir);
    checkFolder(dir, at, 'library', watch);
    return dir;
  }
  const installed = findInstalled(name, at.dir);
  if (installed) return installed;
  watch.missing.push(join(at.dir, 'node_modules', name));
  const others = [...(settings.libs?.keys() ?? [])].filter((other) => other !== name);
  throw new BemError({
    place: at.place,
    cause: `The library "${name}" of "${at.key}" is not in node_modules.`,
    fix: `${didYouMean(name, others)}Install it, or give its folder: libs: { '${name}': { path: '…' } }.`,
  });
}

const lineage = (project: Package): Package[] => (project.parent ? [...lineage(project.parent), project] : [project]);

/** A library is read from its own folder alone: it inherits nothing from the project that uses it. */
export function openLibrary(parent: Package, name: string, at: At): Package {
  const opened = parent.libraries.get(name);
  if (opened) return opened;
  const dir = findLibrary(parent, name, at);
  if (lineage(parent).some((user) => realpathSync(user.dir) === realpathSync(dir))) {
    const chain = [...lineage(parent).map((user) => user.dir), dir].join(' → ');
    const fix = `Remove "${name}" from "${at.key}".`;
    throw new BemError({ place: at.place, cause: `Libraries use each other in a cycle: ${chain}.`, fix });
  }
  const project = openPackage(dir, readFolderSettings(dir, parent.watch), parent.watch);
  if (project.candidates.length === 0 && !project.settings.libs?.size && !project.settings.sets?.size) {
    throw new BemError({
      place: at.place,
      cause: `The library "${name}" has no levels: ${dir} has neither a .bemrc that lists any nor a *.blocks folder.`,
      fix: 'Correct its "path", or list its folders under your own "levels" instead.',
    });
  }
  const library = { ...project, parent };
  parent.libraries.set(name, library);
  return library;
}

/** The levels of the project and of the libraries that have been opened, whatever their platform. */
export function everyCandidate(project: Package): Candidate[] {
  return [...[...project.libraries.values()].flatMap(everyCandidate), ...project.candidates];
}
