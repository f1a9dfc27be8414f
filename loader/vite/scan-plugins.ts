// Vite gives such a plugin to two runs. The scan must follow BEM imports, or the packages that level files import are
// found late, and the page reloads. Pre-bundling must leave them and the runtime for the dev server, or files run twice.
import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Rolldown } from 'vite' with { 'resolution-mode': 'import' };
import { isBemSpecifier, realPath } from '../../levels';
import { isRuntime, isScript, queryOf } from '../shared/virtual-ids';
import { requestedFile, type VirtualModules } from '../shared/virtual-modules';

const NAME = 'bem-strata:scan';

const isScanner = (plugin: object): boolean => 'name' in plugin && String(plugin.name).startsWith('vite:dep-scan');

function resolve(
  modules: VirtualModules,
  isScan: boolean,
  source: string,
  importer: string | undefined,
): { id: string; external: boolean } | undefined {
  const runtime = modules.runtimeOfApp(source, importer);
  if (runtime) return { id: runtime, external: true };
  if (!isScan) return isBemSpecifier(source) ? { id: source, external: true } : undefined;
  const file = requestedFile(source);
  if (file) return { id: realPath(file), external: isRuntime(file) || !isScript(file) };
  const id = modules.resolve(source, importer, false);
  return id ? { id, external: false } : undefined;
}

/** A faulty import has no code here. It is reported when the page asks for it. */
function codeOf(modules: VirtualModules, id: string): string | undefined {
  const query = queryOf(id);
  return query && modules.build(id, query).code;
}

export function rolldownScanPlugin(modules: VirtualModules): Rolldown.Plugin {
  let isScan = false;
  return {
    name: NAME,
    buildStart({ plugins }) {
      isScan = plugins.some(isScanner);
    },
    resolveId: (source, importer) => resolve(modules, isScan, source, importer),
    load: (id) => codeOf(modules, id),
  };
}

/** For Vite 6 and 7. */
export function esbuildScanPlugin(modules: VirtualModules): EsbuildPlugin {
  return {
    name: NAME,
    setup(build) {
      const isScan = build.initialOptions.plugins?.some(isScanner) ?? false;
      build.onResolve({ filter: /^[\w@]/ }, ({ path, importer }) => {
        const { id, external } = resolve(modules, isScan, path, importer) ?? {};
        return id ? { path: id, external, namespace: queryOf(id) ? NAME : undefined } : undefined;
      });
      build.onLoad({ filter: /(?:)/, namespace: NAME }, ({ path }) => ({ contents: codeOf(modules, path) }));
    },
  };
}
