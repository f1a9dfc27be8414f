import { resolve } from 'node:path';
import { blocksFolder, COMMON } from './layer-folder';
import { readSettings } from './settings';
import type { Config, ConfigContext, Options } from './types';

export { resolveNaming } from './naming';
export type * from './types';

export function loadConfig(options: Options | undefined, { cwd, defaultTechs = ['js', 'css'] }: ConfigContext): Config {
  const inline = readSettings(options ?? {}, { place: 'options', dir: cwd, inline: true });
  const platform = inline.platform?.name;
  const layers = platform ? [COMMON, platform] : [COMMON];
  const techs = [...(inline.techs ?? defaultTechs)];
  const levels = inline.levels?.entries.map((entry) => ({
    path: resolve(cwd, entry.path ?? blocksFolder(entry.layer ?? COMMON)),
    scheme: entry.scheme,
    naming: (entry.naming ?? inline.naming)?.naming,
  })) ?? layers.map((layer) => ({ path: resolve(cwd, blocksFolder(layer)), layer, naming: inline.naming?.naming }));
  const techMap = Object.fromEntries([
    ...techs.map((tech) => [tech, [tech]]),
    ['js', ['js', 'jsx', 'ts', 'tsx']],
    ...(inline.techMap ?? []),
  ]);
  const watch = { files: [], missing: [], directories: [] };
  return { root: cwd, platform, levels, layers, otherLevels: [], platforms: [], techs, techMap, watch, modules: {} };
}
