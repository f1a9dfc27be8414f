import type { Config } from './config-types';

/** Text that differs between two configs that may give an import different code. */
export function configVersion(config: Config): string {
  const { root, levels, layers, otherLevels, techs, techMap, language, generators, wholeBlocks, modOrder } = config;
  const sources = [...generators].map(([tech, generator]) => [tech, String(generator)]);
  return JSON.stringify([root, levels, layers, otherLevels, techs, techMap, language, sources, wholeBlocks, modOrder]);
}
