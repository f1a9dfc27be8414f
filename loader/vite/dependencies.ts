// Keeps Vite from setting the runtime and block libraries apart, be it pre-bundled or external.
import type { EnvironmentOptions } from 'vite' with { 'resolution-mode': 'import' };
import { otherRuntimeNames } from '../../levels';
import type { VirtualModules } from '../shared/virtual-modules';
import { esbuildScanPlugin, rolldownScanPlugin } from './scan-plugins';

export function environmentOptions(
  modules: VirtualModules,
  consumer: 'client' | 'server',
  hasRolldown: boolean,
): EnvironmentOptions {
  const otherNames = modules.levels.flatMap((level) => otherRuntimeNames(level, modules.root));
  const packages = [...new Set([modules.packageName, ...otherNames, ...modules.libraries])];
  // What the runtime imports, which no scan reaches.
  const own = ['inherit', '@emotion/is-prop-valid'].map((name) => `${modules.packageName} > ${name}`);
  const include = consumer === 'client' ? ['react', 'react/jsx-runtime', ...own] : [];
  const scan = hasRolldown
    ? { rolldownOptions: { plugins: [rolldownScanPlugin(modules)] } }
    : { esbuildOptions: { plugins: [esbuildScanPlugin(modules)] } };
  return {
    // An external runtime would be one store for all server bundles of a process.
    resolve: { noExternal: packages },
    optimizeDeps: { exclude: packages, include, ...scan },
  };
}
