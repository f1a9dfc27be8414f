// The Babel plugin expands BEM imports before webpack sees them, and by default without their styles.
import type { Compilation, Module } from 'webpack';
import { findImports, isFile, PACKAGE_NAME, readTextFile } from '../../levels';

/** The plugin names what it imports `_bem_level0` and so on. */
const isExpanded = (code: string): boolean => code.includes('_level') && /\b_bem\d*_level\d/.test(code);

/** A library may be published with its imports expanded, so only a file that has them on disk counts. */
const hadImports = (path: string): boolean => isFile(path) && findImports(readTextFile(path), path).length > 0;

const wentThroughBabel = (module: Module): boolean =>
  'loaders' in module &&
  Object(module.loaders).some(({ loader }: { loader: string }) => loader.includes('babel-loader'));

export function warnOfLeftoverPlugin(compilation: Compilation): void {
  compilation.hooks.finishModules.tap(PACKAGE_NAME, (modules) => {
    const expanded = [...modules].find(
      (module) =>
        wentThroughBabel(module) &&
        isExpanded(String(module.originalSource()?.source())) &&
        hadImports(module.nameForCondition() ?? ''),
    );
    if (!expanded) return;
    const warning =
      `${expanded.nameForCondition()}: The Babel plugin of ${PACKAGE_NAME} has expanded this file's BEM imports before ` +
      'webpack saw them, and by default it loads no styles.\n' +
      "Remove the plugin from Babel's config, or keep it to the tests' env.";
    compilation.warnings.push(new compilation.compiler.webpack.WebpackError(warning));
  });
}
