import { resolve } from 'node:path';
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { runtimeFile } from '../levels/bundled-packages';
import type { Options } from '../levels/config';
import type { TypesOption } from '../levels/env-types/keep-fresh';
import { realPath } from '../levels/listing';
import { langInVite } from './defined-lang';
import { GENERATED_ID, queryOf } from './virtual-ids';
import { isNoise, report, requestedFile, VirtualModules } from './virtual-modules';
import { commonJsLevels } from './vite-server/commonjs';
import { environmentOptions } from './vite-server/dependencies';
import { followFiles, followTypes, type Served } from './vite-server/follow-files';
import { hotFor, hotUpdates } from './vite-server/hot-updates';

/**
 * A Vite plugin for BEM imports: for builds, the dev server, SSR and Vitest.
 *
 * @example
 * plugins: [bem({ platform: 'desktop' }), react()]
 */
function bem({ types, ...options }: Options & TypesOption = {}): Plugin[] {
  // The hook `config` comes before all others, and sets this.
  let modules: VirtualModules;
  let stopFollowing: (() => void)[] = [];
  const served: Served = new WeakMap();

  const imports: Plugin = {
    name: 'bem-strata',
    enforce: 'pre',
    config: {
      // Another plugin may set the root.
      order: 'post',
      handler({ root = '.', define }) {
        modules = new VirtualModules(options, realPath(resolve(root)), langInVite(define));
      },
    },
    configEnvironment: (name, { consumer = name === 'client' ? 'client' : 'server' }) =>
      environmentOptions(modules, consumer),
    configureServer(server) {
      stopFollowing.push(followFiles(server, modules, served), followTypes(server, options, types));
    },
    buildStart: () => modules.forget(),
    closeBundle() {
      stopFollowing.forEach((stop) => stop());
      stopFollowing = [];
    },
    onLog: (_level, log) => !isNoise(log),

    async resolveId(source, importer, { kind }) {
      const id = modules.resolve(source, importer, kind === 'require-call');
      // `"sideEffects": false` must drop neither an import that takes nothing nor a level file.
      if (id) return { id, moduleSideEffects: true };

      const { consumer, resolve: settings } = this.environment.config;
      const isExternal = consumer === 'server' && [settings.external].flat().includes(modules.packageName);
      const requested = requestedFile(source);
      // Export conditions would not do for the runtime: Vitest drops `module`, and Node would load a second store.
      const file = requested ?? (isExternal ? undefined : runtimeFile(source, modules.root));
      if (!file) return null;
      // Vite's own id for a file may have a version after it, and a second id would run the file twice.
      const resolved = (await this.resolve(file, importer)) ?? { id: realPath(file) };
      return requested ? { ...resolved, moduleSideEffects: true } : resolved;
    },

    load: {
      filter: { id: GENERATED_ID },
      handler(id) {
        const { environment } = this;
        const query = queryOf(id);
        if (!query) return null;
        const hot = hotFor(environment, id, query);
        const build = () => modules.build(id, query, hot?.specifiers);
        const module = build();
        if (environment.mode === 'dev') {
          served.set(environment, (served.get(environment) ?? new Map()).set(id, { module, build }));
        } else if (this.meta.watchMode) {
          for (const path of modules.watchList(module.dependencies)) this.addWatchFile(path);
        }
        return report(this, module) + (hot?.footer ?? '');
      },
    },
  };
  return [imports, commonJsLevels(() => modules), hotUpdates(() => modules)];
}

export = Object.assign(bem, { default: bem });
