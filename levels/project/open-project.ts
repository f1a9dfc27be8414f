// Opens a project, and reads its config again only when that may have changed.
import { dirname } from 'node:path';
import { loadConfig, type Config, type ConfigContext, type Options } from '../config';
import { foldersIn } from '../files/disk';
import { LANGUAGE_VARIABLES } from '../config/language';
import { layerOfFolder } from '../config/layer-folder';
import { emptyWatch, type Watch } from '../watch';
import { BemError } from '../error';
import { stampOf } from '../files/listing';
import { Project } from './project';

const configs = new Map<string, { readonly config: Config; readonly stamps: readonly (string | undefined)[] }>();

/** A folder such as `tv.blocks` is a platform just by being there, and no config watches for one. */
function layerFoldersOf({ root, levels, otherLevels }: Config, cwd: string): string {
  const beside = [...levels, ...otherLevels].flatMap(({ path }) => (layerOfFolder(path) ? dirname(path) : []));
  return JSON.stringify([...new Set([root, cwd, ...beside])].map((folder) => foldersIn(folder).filter(layerOfFolder)));
}

function stampsOf(config: Config, { cwd }: ConfigContext): (string | undefined)[] {
  const { files, missing, directories } = config.watch;
  return [...[...files, ...missing, ...directories].map(stampOf), layerFoldersOf(config, cwd)];
}

/** Text that differs when anything but the files would give another config. */
export function optionsKey(options: Options | undefined, context: ConfigContext): string {
  const asText = (_key: string, value: unknown): unknown =>
    typeof value === 'function' || (typeof value === 'object' && value && 'exec' in value) ? String(value) : value;
  const names = ['BEM_PLATFORM', ...LANGUAGE_VARIABLES];
  const variables = Object.keys(process.env)
    .filter((name) => names.includes(name) || name.startsWith('bem_'))
    .map((name) => [name, process.env[name]]);
  return JSON.stringify([options, context, variables], asText);
}

/** The project as it is on disk now. Its config is read again only when something that it comes from has changed. */
export function openProject(options: Options | undefined, context: ConfigContext): Project {
  const key = optionsKey(options, context);
  const known = configs.get(key);
  if (
    known &&
    stampsOf(known.config, context).every((stamp, index) => stamp !== undefined && stamp === known.stamps[index])
  ) {
    // Two functions with one text may hold different values, so the inline generators are always the caller's.
    const inline = Object.entries(options?.generators ?? {}).filter(([, generator]) => generator);
    return new Project({ ...known.config, generators: new Map([...known.config.generators, ...inline]) });
  }
  const config = loadConfig(options, context);
  configs.set(key, { config, stamps: stampsOf(config, context) });
  return new Project(config);
}

/** For a host that outlives a mistake in the config, or reports it later. */
export function tryToOpenProject(options: Options | undefined, context: ConfigContext): Project | BemError {
  try {
    return openProject(options, context);
  } catch (error) {
    if (error instanceof BemError) return error;
    throw error;
  }
}

/** What the config was read from, also if it turned out to be broken. */
export const configWatchOf = (project: Project | BemError): Watch =>
  (project instanceof BemError ? project.watch : project.config.watch) ?? emptyWatch();
