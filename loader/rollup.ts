import { isAbsolute } from 'node:path';
import type { ExternalOption, IsExternal, Plugin } from 'rollup';
import { mustBeBundled, runtimeFile } from '../levels/bundled-packages';
import type { Options } from '../levels/config';
import { realPath } from '../levels/listing';
import { isBemSpecifier } from '../levels/specifier';
import { FILE, isRuntime, MODULE, queryOf } from './virtual-ids';
import { isNoise, report, requestedFile, VirtualModules } from './virtual-modules';

/** An external runtime would be one store for all bundles of a process, and Node cannot load a level file's imports. */
function keepInside(external: ExternalOption, modules: VirtualModules): IsExternal {
  const isOwn = (id: string): boolean =>
    isBemSpecifier(id) ||
    [FILE, MODULE].some((prefix) => id.startsWith(prefix)) ||
    queryOf(id) !== undefined ||
    mustBeBundled(modules.project, id, modules.root) ||
    (isAbsolute(id) && (isRuntime(id) || modules.isOfLevels(id)));

  return (id, importer, isResolved) => {
    if (isOwn(id)) return false;
    if (typeof external === 'function') return Boolean(external(id, importer, isResolved));
    return [external].flat().some((each) => (typeof each === 'string' ? each === id : each.test(id)));
  };
}

/**
 * A Rollup plugin for BEM imports. It stands before the plugins that resolve packages.
 *
 * @example
 * plugins: [bem({ platform: 'desktop' }), nodeResolve(), commonjs()]
 */
function bem(options: Options = {}): Plugin {
  const modules = new VirtualModules(options, process.cwd());
  return {
    name: 'bem-strata',
    options: (input) => (input.external ? { ...input, external: keepInside(input.external, modules) } : null),
    // The mark of a namespace tells an ES module with no default export from a CommonJS one.
    outputOptions({ generatedCode = {}, ...output }) {
      const given = typeof generatedCode === 'string' ? { preset: generatedCode } : generatedCode;
      return { ...output, generatedCode: { ...given, symbols: true } };
    },
    buildStart: () => modules.forget(),
    onLog: (_level, log) => !isNoise(log),

    resolveId: {
      order: 'pre',
      async handler(source, importer, { custom }) {
        const id = modules.resolve(source, importer, custom?.['node-resolve']?.isRequire === true);
        const file = requestedFile(source);
        // The CommonJS plugin puts a module of its own in front of a file.
        const resolved = file ? await this.resolve(realPath(file), importer) : id && { id };
        // `"sideEffects": false` must drop neither a level file nor an import that takes nothing.
        return resolved ? { ...resolved, moduleSideEffects: true } : runtimeFile(source, modules.root);
      },
    },

    load(id) {
      const query = queryOf(id);
      if (!query) return null;
      const module = modules.build(id, query);
      for (const path of modules.watchList(module.dependencies)) this.addWatchFile(path);
      return report(this, module);
    },
  };
}

export = Object.assign(bem, { default: bem });
