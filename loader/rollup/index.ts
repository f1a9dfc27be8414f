import type { Plugin } from 'rollup';
import { checkHostVersion, realPath, type Options } from '../../levels';
import { keepInside } from './keep-inside';
import { levelWatcher } from './level-watcher';
import { queryOf } from '../shared/virtual-ids';
import { isNoise, report, requestedFile, VirtualModules } from '../shared/virtual-modules';

/**
 * A Rollup plugin for BEM imports. It stands before the plugins that resolve packages.
 *
 * @example
 * plugins: [bem({ platform: 'desktop' }), nodeResolve(), commonjs()]
 */
function bem(options: Options = {}): Plugin {
  const modules = new VirtualModules(options, process.cwd());
  const watcher = levelWatcher(() => modules);
  return {
    name: 'bem-strata',
    options(input) {
      checkHostVersion('Rollup', this.meta.rollupVersion);
      return input.external ? { ...input, external: keepInside(input.external, modules, true) } : null;
    },
    // The mark of a namespace tells an ES module with no default export from a CommonJS one.
    outputOptions({ generatedCode = {}, ...output }) {
      const given = typeof generatedCode === 'string' ? { preset: generatedCode } : generatedCode;
      return { ...output, generatedCode: { ...given, symbols: true } };
    },
    ...watcher,
    buildStart() {
      modules.forget();
      watcher.buildStart.call(this);
    },
    onLog: (_level, log) => !isNoise(log),

    resolveId: {
      order: 'pre',
      async handler(source, importer, { custom }) {
        const ofApp = modules.runtimeOfApp(source, importer);
        if (ofApp) return this.resolve(ofApp, modules.appImporter, { custom, skipSelf: false });
        const id = modules.resolve(source, importer, custom?.['node-resolve']?.isRequire === true);
        const file = requestedFile(source);
        // The CommonJS plugin puts a module of its own in front of a file.
        const resolved = file ? await this.resolve(realPath(file), importer) : id && { id };
        // `"sideEffects": false` must drop neither a level file nor an import that takes nothing.
        return resolved ? { ...resolved, moduleSideEffects: true } : modules.runtimeFile(source);
      },
    },

    load(id) {
      const query = queryOf(id);
      if (!query) return null;
      const module = modules.build(id, query);
      for (const path of module.dependencies.files) this.addWatchFile(path);
      return report(this, module);
    },
  };
}

export = Object.assign(bem, { default: bem });
