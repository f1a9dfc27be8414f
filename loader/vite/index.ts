import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import type { Environment, Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { checkHostVersion, realPath, type Options, type TypesOption } from '../../levels';
import { langInVite } from '../shared/defined-lang';
import { keepInside } from '../rollup/keep-inside';
import { levelWatcher } from '../rollup/level-watcher';
import { GENERATED_ID, isStylesheet, queryOf } from '../shared/virtual-ids';
import { isNoise, report, requestedFile, VirtualModules } from '../shared/virtual-modules';
import { chunkOrder } from './chunk-order';
import { commonJsLevels } from './commonjs';
import { environmentOptions } from './dependencies';
import { deletedLevelFiles, followFiles, followTypes, noteServed, type Served } from './follow-files';
import { hotFor, hotUpdates } from './hot-updates';
import { injection, type InjectOption } from './injection';
import { serverStyles } from './server-styles';
import { relatedTests } from './vitest';

/** Vite writes no script for such a file. Under `preserveModules`, it removes only those imports of it that take nothing. */
const isPlainStylesheet = (path: string): boolean => isStylesheet(path) && !/\.module\.\w+$/.test(path);

/**
 * A Vite plugin for BEM imports: for builds, the dev server, SSR and Vitest.
 *
 * @example
 * plugins: [bem({ platform: 'desktop' }), react()]
 */
function bem({ types, inject, ...options }: Options & TypesOption & InjectOption = {}): Plugin[] {
  // The hook `config` comes before all others, and sets this.
  let modules: VirtualModules;
  let stopFollowing: (() => void)[] = [];
  const served: Served = new WeakMap();
  const outdated = new EventEmitter();
  const isRuntimeExternal = ({ config }: Environment): boolean =>
    config.consumer === 'server' && [config.resolve.external].flat().includes(modules.packageName);

  const imports: Plugin = {
    name: 'bem-strata',
    // For the Storybook addon.
    api: { options: { ...options, types, inject } },
    enforce: 'pre',
    config: {
      // Another plugin may set the root.
      order: 'post',
      handler({ root = '.', define }) {
        modules = new VirtualModules(options, realPath(resolve(root)), langInVite(define), isPlainStylesheet);
        // A build bundles each worker apart, with these plugins only.
        return { worker: { plugins: () => bem({ ...options, inject, types: false }) } };
      },
    },
    configEnvironment(name, { consumer = name === 'client' ? 'client' : 'server' }) {
      // Vite 6 gives this hook no context.
      return environmentOptions(modules, consumer, this?.meta?.rolldownVersion !== undefined);
    },
    // Vite tells its version only from 7 on, but environments came with the oldest one that works.
    configResolved(config) {
      if (!config.environments) checkHostVersion('Vite', undefined);
    },
    configureServer(server) {
      const onOutdated = (id: string): void => void outdated.emit('module', id);
      stopFollowing.push(followFiles(server, modules, served, onOutdated), followTypes(server, options, types));
    },
    options(input) {
      if (!input.external) return null;
      // A library for the browser may well leave the runtime to its users.
      const holdsRuntime = this.environment?.config.consumer === 'server' && !isRuntimeExternal(this.environment);
      return { ...input, external: keepInside(input.external, modules, holdsRuntime) };
    },
    buildStart: () => modules.forget(),
    closeBundle() {
      stopFollowing.forEach((stop) => stop());
      stopFollowing = [];
    },
    onLog: (_level, log) => !isNoise(log),

    async resolveId(source, importer, { kind, custom }) {
      const ofApp = modules.runtimeOfApp(source, importer);
      if (ofApp) return this.resolve(ofApp, modules.appImporter, { custom, skipSelf: false });

      // Before Vite 8, it is Rollup's CommonJS plugin that tells a `require()`.
      const id = modules.resolve(
        source,
        importer,
        kind === 'require-call' || custom?.['node-resolve']?.isRequire === true,
      );
      // `"sideEffects": false` must drop neither an import that takes nothing nor a level file.
      if (id) return { id, moduleSideEffects: true };

      const requested = requestedFile(source);
      // Export conditions would not do for the runtime: Vitest drops `module`, and Node would load a second store.
      const file = requested ?? (isRuntimeExternal(this.environment) ? undefined : modules.runtimeFile(source));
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
          noteServed(served, environment, id, { module, build });
        } else if (this.meta.watchMode) {
          for (const path of module.dependencies.files) this.addWatchFile(path);
        }
        return report(this, module) + (hot?.footer ?? '');
      },
    },
  };
  const getModules = (): VirtualModules => modules;
  const watcher: Plugin = { name: 'bem-strata:watch', apply: 'build', ...levelWatcher(getModules) };
  return [
    imports,
    watcher,
    commonJsLevels(getModules),
    hotUpdates(getModules),
    deletedLevelFiles,
    serverStyles(getModules),
    relatedTests(getModules, outdated),
    chunkOrder(),
    ...injection(inject, getModules),
  ];
}

export = Object.assign(bem, { default: bem });
