import { join, resolve } from 'node:path';
import type { InlineConfig } from 'vite' with { 'resolution-mode': 'import' };
import { openProject, PACKAGE_FOLDER, realPath } from '../../levels';
import bem from '../vite';
import { isForeign } from './foreign-stories';
import {
  optionsInViteConfig,
  refuseSecondPlugin,
  withoutUserPlugin,
  type PluginOptions,
  type Storybook,
} from './user-plugin';

interface Indexer {
  createIndex(file: string, options: unknown): Promise<unknown[]>;
}

interface Preset {
  readonly previewAnnotations: string[];
  experimental_indexers(indexers: Indexer[] | undefined, storybook: Storybook): Promise<Indexer[]>;
  viteFinal(config: InlineConfig, storybook: Storybook): Promise<InlineConfig>;
}

/**
 * A Storybook addon: BEM imports, controls for modifiers and defaults, and only this platform's stories. Its options
 * are the Vite plugin's, and win over those in Vite's config.
 *
 * @example
 * addons: [{ name: 'bem-strata/storybook', options: { platform: 'touch' } }]
 */
function addon({ configDir }: Pick<Storybook, 'configDir'>, own: PluginOptions = {}): Preset {
  const root = realPath(resolve(configDir, '..'));
  let inConfig: Promise<PluginOptions> | undefined;
  const optionsFor = async (storybook: Storybook): Promise<PluginOptions> => ({
    ...(await (inConfig ??= optionsInViteConfig(storybook, root))),
    ...own,
  });

  return {
    previewAnnotations: [join(PACKAGE_FOLDER, 'dist/esm/core/storybook/controls.js')],
    // Storybook builds only the files that have an entry in its index.
    async experimental_indexers(indexers = [], storybook) {
      const options = { ...(await optionsFor(storybook)) };
      delete options.types;
      delete options.inject;
      return indexers.map((indexer) => ({
        ...indexer,
        createIndex: async (file, context) =>
          isForeign(openProject(options, { cwd: root }), file) ? [] : indexer.createIndex(file, context),
      }));
    },
    async viteFinal(config, storybook) {
      const others = await withoutUserPlugin(config.plugins);
      return { ...config, plugins: [bem(await optionsFor(storybook)), refuseSecondPlugin(configDir), ...others] };
    },
  };
}

export = Object.assign(addon, { default: addon });
