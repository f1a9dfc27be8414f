// Keeps the dev server's generated modules, its server-side stores and `bem-env.d.ts` in step with the disk.
import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { DevEnvironment, Plugin, ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };
import {
  BemError,
  keepTypesFresh,
  parseScript,
  readTextFile,
  type ImportModule,
  type Options,
  type TypesOption,
} from '../../levels';
import { isInside, isRuntime, queryOf } from '../shared/virtual-ids';
import type { VirtualModules } from '../shared/virtual-modules';
import { isVitest } from './vitest';

interface ServedModule {
  readonly module: ImportModule;
  build(): ImportModule;
  /** Whether it has been served with another meaning too, which a page or a store may still hold. */
  readonly isReplaced?: boolean;
}

/** By environment and id, the generated modules as they were last served. */
export type Served = WeakMap<DevEnvironment, Map<string, ServedModule>>;

const isSame = (a: ImportModule, b: ImportModule): boolean =>
  a.code === b.code && a.error?.message === b.error?.message;

/** Another plugin may have a module served again as soon as a file changes, before `followFiles` has compared it. */
export function noteServed(served: Served, environment: DevEnvironment, id: string, next: ServedModule): void {
  const known = served.get(environment) ?? new Map<string, ServedModule>();
  const last = known.get(id);
  const isReplaced = last && (last.isReplaced || !isSame(last.module, next.module));
  served.set(environment, known.set(id, { ...next, isReplaced }));
}

/** `followFiles` reloads the page when a level file is deleted. A hot update would first ask for that file, and fail. */
export const deletedLevelFiles: Plugin = {
  name: 'bem-strata:deleted',
  hotUpdate: {
    order: 'pre',
    handler({ type, modules }) {
      if (type !== 'delete') return undefined;
      return modules.filter(({ importers }) => ![...importers].some(({ id }) => queryOf(id ?? undefined)));
    },
  },
};

interface Changes {
  readonly edited: Set<string>;
  hasEntriesChanged: boolean;
}

interface Batch {
  /** Hands over the changes that wait, if there are any. */
  flush(): void;
  stop(): void;
}

/** Calls `listener` when the watcher has been quiet for `delay`: a save or a checkout is many events. */
function onChanges(server: ViteDevServer, delay: number, listener: (changes: Changes) => void): Batch {
  let changes: Changes = { edited: new Set(), hasEntriesChanged: false };
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    const last = changes;
    if (!last.hasEntriesChanged && last.edited.size === 0) return;
    changes = { edited: new Set(), hasEntriesChanged: false };
    try {
      listener(last);
    } catch (error) {
      // A file may vanish while it is read, and that must not stop the server.
      server.config.logger.error(`bem-strata: ${error}`);
    }
  }

  server.watcher.on('all', (event, path) => {
    if (event === 'change') changes.edited.add(resolve(path));
    else changes.hasEntriesChanged = true;
    clearTimeout(timer);
    timer = setTimeout(flush, delay).unref();
  });
  return { flush, stop: () => clearTimeout(timer) };
}

/** On a server, a file that ran again would add its layers twice. So the store starts afresh, with all who use it. */
function renewStore({ config, moduleGraph }: DevEnvironment): void {
  if (config.consumer !== 'server') return;
  for (const [id, node] of moduleGraph.idToModuleMap) if (isRuntime(id)) moduleGraph.invalidateModule(node);
}

const isUnparsable = (path: string): boolean => existsSync(path) && !parseScript(readTextFile(path), path);

export function followFiles(
  server: ViteDevServer,
  modules: VirtualModules,
  served: Served,
  onOutdated: (id: string) => void,
): () => void {
  const { root, experimental } = server.config;
  // The watcher would scan a path once more, even if it has it through the root.
  const isWatched = (path: string): boolean => !experimental.bundledDev && isInside(resolve(root), path);
  const watch = (): void => void server.watcher.add(modules.watched.filter((path) => !isWatched(path)));
  const environments = (): DevEnvironment[] => Object.values(server.environments);
  let configFiles = modules.configWatch.files;
  watch();

  server.watcher.on('all', (_event, path) => {
    modules.forget();
    const file = path.replaceAll(sep, '/');
    environments()
      .filter(({ moduleGraph }) => moduleGraph.getModulesByFile(file))
      .forEach(renewStore);
  });

  const { flush, stop } = onChanges(server, 30, ({ edited, hasEntriesChanged }) => {
    const mayAllDiffer = hasEntriesChanged || configFiles.some((path) => edited.has(path));
    configFiles = modules.configWatch.files;
    if (mayAllDiffer) watch();

    for (const environment of environments()) {
      const known = served.get(environment);
      const outdated = [...(known ?? [])].filter(([id, { module, build, isReplaced }]) => {
        if (isReplaced) return true;
        // This one stands for all imports under a broken config.
        if (queryOf(id)?.specifier === '' && !(modules.project instanceof BemError)) return true;
        const touched = [...edited].filter((path) => module.dependencies.files.has(path));
        if (!mayAllDiffer && touched.length === 0) return false;
        if (isSame(build(), module)) return false;
        // A script with a syntax error seems to import nothing. The page stays as it is until the fix.
        return mayAllDiffer || !touched.some(isUnparsable);
      });
      for (const [id] of outdated) {
        const node = environment.moduleGraph.getModuleById(id);
        // Vite would keep what an importer's specifiers resolved to, and under another config that is another module.
        for (const each of node ? [node, ...node.importers] : []) environment.moduleGraph.invalidateModule(each);
        known?.delete(id);
        onOutdated(id);
      }
      if (outdated.length === 0) continue;
      // The order of layers and of styles is that of the first load.
      renewStore(environment);
      environment.hot.send({ type: 'full-reload' });
    }
  });
  // Vite may reload the page before the delay is over. A store that is renewed while a request loads its modules
  // would leave that page with layers in two stores.
  server.middlewares.use((_request, _response, next) => {
    flush();
    next();
  });
  return stop;
}

/** Writes `bem-env.d.ts` when the dev server starts, and after changes. A test run leaves it alone. */
export function followTypes(server: ViteDevServer, options: Options, types: TypesOption['types']): () => void {
  const { root, build, logger } = server.config;
  const warn = (message: string): void => logger.warn(message);
  const keeper = keepTypesFresh(options, { cwd: root, output: resolve(root, build.outDir), types, warn });
  if (isVitest(server.config)) return keeper.close;

  keeper.refresh();
  const { stop } = onChanges(server, 200, keeper.refresh);
  return () => {
    stop();
    keeper.close();
  };
}
