// Tells Vitest which tests a level file bears on. It runs tests by itself; this is for choosing them.
import type { EventEmitter } from 'node:events';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };
import { BemError, findImports, isFault, planImport, quote } from '../../levels';
import { fileOf } from '../shared/virtual-ids';
import type { VirtualModules } from '../shared/virtual-modules';

// The parts of Vitest that are used here.
interface Context {
  readonly project: { readonly vite: ViteDevServer };
  readonly vitest: {
    readonly vite: ViteDevServer;
    readonly config: { readonly changed?: unknown; readonly related?: unknown };
    readonly watcher: { onFileChange(file: string): void };
  };
}

export const isVitest = ({ command, plugins }: ResolvedConfig): boolean =>
  command === 'serve' && plugins.some(({ name }) => name.startsWith('vitest'));

/** The level files that the BEM imports of a script load. */
function levelFilesOf({ project }: VirtualModules, code: string, path: string): string[] {
  if (project instanceof BemError) return [];
  return findImports(code, path).flatMap(({ specifier }) => {
    const request = project.parse(specifier, path);
    return isFault(request) ? [] : planImport(project, request).files.map((file) => project.realPathOf(file));
  });
}

/** `outdated` emits `module` with the id of each generated module that has come to mean other files. */
export function relatedTests(
  getModules: () => VirtualModules,
  outdated: EventEmitter,
): Plugin & { configureVitest(context: Context): void } {
  let isChoosing = false;
  return {
    name: 'bem-strata:vitest',
    apply: 'serve',
    enforce: 'post',
    configureVitest({ project, vitest }) {
      isChoosing = Boolean(vitest.config.changed || vitest.config.related);
      outdated.on('module', (id: string) => vitest.watcher.onFileChange(id));
      if (project.vite === vitest.vite) return;
      // The server of one of several projects watches nothing.
      vitest.vite.watcher.add(getModules().watched);
      vitest.vite.watcher.on('all', (...event) => project.vite.watcher.emit('all', ...event));
    },
    // `--changed` and `related` follow imports only through files on disk. Nothing moves, so the source map holds.
    transform(code, id) {
      const files = isChoosing && !id.startsWith('\0') ? levelFilesOf(getModules(), code, fileOf(id)) : [];
      if (files.length === 0) return null;
      return { code: `${code}\n;void (() => [${files.map((file) => `import(${quote(file)})`)}]);\n`, map: null };
    },
  };
}
