import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'json5';
import { BemError } from '../error';
import { readDataFile } from '../files/read-data-file';
import { foldersIn, isFile, upFrom } from '../files/disk';
import type { Watch } from '../watch';
import { COMMON, layerOfFolder } from './layer-folder';
import { mergeSettings } from './merge';
import { readSettings, type Settings } from './settings';

export interface Sources {
  readonly settings: Settings;
  readonly root: string;
  /** Where to look for `*.blocks` folders when no levels are listed. */
  readonly dir: string;
}

const NAMES = ['.bem/config', '.bemrc'];
const HOME_NAMES = ['.config/bem/config', '.config/bem'];
const ENV_PREFIX = 'bem_';

const candidatesIn = (dir: string, names = NAMES): string[] =>
  names.flatMap((name) => ['', '.json', '.js'].map((extension) => join(dir, name + extension)));

function readFile(path: string, dir: string, watch: Watch): Settings {
  return readSettings(readDataFile(path, watch) ?? {}, { place: path, dir });
}

function readFiles(dir: string, names: string[], watch: Watch): Settings {
  return mergeSettings(
    candidatesIn(dir, names)
      .filter(isFile)
      .map((path) => readFile(path, dir, watch)),
  );
}

function watchAbsent(dir: string, watch: Watch): void {
  watch.missing.push(...candidatesIn(dir).filter((path) => !isFile(path)));
}

/** The config files of one folder alone, as a library's are read. */
export function readFolderSettings(dir: string, watch: Watch): Settings {
  watchAbsent(dir, watch);
  return readFiles(dir, NAMES, watch);
}

function readNamedFile(cwd: string, watch: Watch): Settings {
  if (!process.env.bem_config) return {};
  const path = resolve(cwd, process.env.bem_config);
  if (isFile(path)) return readFile(path, dirname(path), watch);
  watch.missing.push(path);
  throw new BemError({ place: 'bem_config', cause: `There is no file ${path}.`, fix: 'Correct it or unset it.' });
}

function envValue(text: string): unknown {
  try {
    const value: unknown = parse(text);
    return typeof value === 'number' ? text : value;
  } catch {
    // A plain word.
    return text;
  }
}

/** `bem_a__b=x` stands for `{ a: { b: 'x' } }`. */
function readEnv(cwd: string): Settings[] {
  return Object.entries(process.env).flatMap(([name, text]) => {
    const keys = name.startsWith(ENV_PREFIX) ? name.slice(ENV_PREFIX.length).split('__').filter(Boolean) : [];
    if (!text || keys.length === 0 || name === 'bem_config') return [];
    const value = keys.reduceRight((inner, key) => ({ [key]: inner }), envValue(text));
    return readSettings(value, { place: name, dir: cwd });
  });
}

/** The nearest folder that has a common level or a package.json, so that a run from a subfolder finds the project. */
function nearestProject(dirs: readonly string[]): string | undefined {
  const hasCommon = (dir: string): boolean => foldersIn(dir).some((name) => layerOfFolder(name) === COMMON);
  return dirs.find((dir) => isFile(join(dir, 'package.json')) || hasCommon(dir));
}

/** Reads and merges every config that applies in `cwd`. */
export function readSources(cwd: string, watch: Watch): Sources {
  const home = homedir();
  const folders: { dir: string; settings: Settings }[] = [];
  for (const dir of upFrom(cwd)) {
    const settings = readFiles(dir, NAMES, watch);
    folders.push({ dir, settings });
    if (settings.root) break;
  }
  const dirs = folders.map(({ dir }) => dir);
  const marked = folders.find(({ settings }) => settings.root)?.dir;
  const fromHome = marked ? {} : readFiles(home, dirs.includes(home) ? HOME_NAMES : [...HOME_NAMES, ...NAMES], watch);

  const declaring = folders.find(({ dir, settings }) => dir !== home && (settings.levels || settings.sets?.size))?.dir;
  const dir = declaring ?? nearestProject(dirs.filter((each) => each !== home || each === cwd)) ?? marked ?? cwd;
  const root = marked ?? dir;
  for (const each of dirs.slice(0, dirs.indexOf(root) + 1)) watchAbsent(each, watch);

  const fromFolders = folders.map(({ settings }) => settings).reverse();
  return { settings: mergeSettings([fromHome, ...fromFolders, readNamedFile(cwd, watch), ...readEnv(cwd)]), root, dir };
}
