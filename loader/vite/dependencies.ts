// Keeps Vite from setting the runtime and block libraries apart, be it pre-bundled or external.
import type { EnvironmentOptions, Rolldown } from 'vite' with { 'resolution-mode': 'import' };
import { isBemSpecifier, realPath } from '../../levels';
import { isRuntime, isScript, queryOf } from '../shared/virtual-ids';
import { requestedFile, type VirtualModules } from '../shared/virtual-modules';

/**
 * Vite gives this plugin to two runs. The scan must follow BEM imports, or the packages that level files import are
 * found late, and the page reloads. Pre-bundling must leave them for the dev server, or level files run twice.
 */
function scanPlugin(modules: VirtualModules): Rolldown.Plugin {
  let isScan = false;
  return {
    name: 'bem-strata:scan',
    buildStart({ plugins }) {
      isScan = plugins.some((plugin) => 'name' in plugin && plugin.name?.startsWith('vite:dep-scan'));
    },
    resolveId(source, importer) {
      if (!isScan) return isBemSpecifier(source) ? { id: source, external: true } : null;
      const file = requestedFile(source);
      if (!file) return modules.resolve(source, importer, false);
      return { id: realPath(file), external: isRuntime(file) || !isScript(file) };
    },
    // A faulty import has no code here. It is reported when the page asks for it.
    load(id) {
      const query = queryOf(id);
      return query && modules.build(id, query).code;
    },
  };
}

export function environmentOptions(modules: VirtualModules, consumer: 'client' | 'server'): EnvironmentOptions {
  const packages = [...new Set([modules.packageName, ...modules.libraries])];
  // What the runtime imports, which no scan reaches.
  const own = ['inherit', '@emotion/is-prop-valid'].map((name) => `${modules.packageName} > ${name}`);
  const include = consumer === 'client' ? ['react', 'react/jsx-runtime', ...own] : [];
  return {
    // An external runtime would be one store for all server bundles of a process.
    resolve: { noExternal: packages },
    optimizeDeps: { exclude: packages, include, rolldownOptions: { plugins: [scanPlugin(modules)] } },
  };
}
