// The Vite plugin that the project has of its own. Storybook indexes stories before it reads Vite's config.
import type { Plugin, PluginOption } from 'vite' with { 'resolution-mode': 'import' };
import { BemError } from '../../levels';
import type bem from '../vite';

export type PluginOptions = NonNullable<Parameters<typeof bem>[0]>;

/** The part of Storybook's options that is used here. */
export interface Storybook {
  readonly configDir: string;
  readonly configType?: string;
  readonly presets: { apply(name: string): Promise<unknown> };
}

const NAME = 'bem-strata';

async function flatten(option: PluginOption): Promise<Plugin[]> {
  const settled = await option;
  if (Array.isArray(settled)) return (await Promise.all(settled.map(flatten))).flat();
  return settled ? [settled] : [];
}

/** The options of the plugin in the config file that Storybook's builder reads. */
export async function optionsInViteConfig({ configType, presets }: Storybook, root: string): Promise<PluginOptions> {
  const { loadConfigFromFile } = await import('vite');
  const { framework, core } = { framework: await presets.apply('framework'), core: await presets.apply('core') };
  const { viteConfigPath, configLoader } = { ...Object(core).builder?.options, ...Object(framework).options?.builder };
  const env =
    configType === 'PRODUCTION'
      ? ({ command: 'build', mode: 'production' } as const)
      : ({ command: 'serve', mode: 'development' } as const);
  const loaded = await loadConfigFromFile(env, viteConfigPath, root, undefined, undefined, configLoader);
  return (await flatten(loaded?.config.plugins)).find(({ name }) => name === NAME)?.api.options ?? {};
}

export const withoutUserPlugin = async (plugins: PluginOption): Promise<Plugin[]> =>
  (await flatten(plugins)).filter(({ name }) => name !== NAME && !name?.startsWith(`${NAME}:`));

/** A `viteFinal` in the main config runs after the addon's, so the options of a plugin that it adds would be ignored. */
export const refuseSecondPlugin = (configDir: string): Plugin => ({
  name: `${NAME}:storybook`,
  configResolved({ plugins }) {
    if (plugins.filter(({ name }) => name === NAME).length < 2) return;
    throw new BemError({
      place: configDir,
      cause: '"viteFinal" adds the Vite plugin of bem-strata, which the addon has added already.',
      fix: `Remove it there, and give its options to the addon: { name: 'bem-strata/storybook', options: { … } }.`,
    });
  },
});
