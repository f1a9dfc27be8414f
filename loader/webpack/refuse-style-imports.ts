// Neither css-loader nor the built-in CSS support resolves a URL that has a scheme, so no hook of ours sees `@import 'b:…'`.
import { relative, sep } from 'node:path';
import type { Compilation } from 'webpack';
import { bemImportsInStyles, formatProblem, PACKAGE_NAME, readTextFile, styleImportProblem } from '../../levels';

const STYLESHEET = /\.(p?css|s[ac]ss|less|styl)$/;

/** Only the output tells, because a plugin of the user's may have resolved the rule. */
export function refuseStyleImports(compilation: Compilation): void {
  const { compiler } = compilation;
  if (compiler.isChild()) return;
  const refused = new Set<string>();

  function refuse(path: string): void {
    const problem =
      !refused.has(path) &&
      styleImportProblem(readTextFile(path), relative(compiler.context, path).replaceAll(sep, '/'));
    refused.add(path);
    if (problem) compilation.errors.push(new compiler.webpack.WebpackError(formatProblem(problem)));
  }

  compilation.hooks.afterProcessAssets.tap(PACKAGE_NAME, () => {
    const isLeft = (source: { source(): unknown } | null): boolean =>
      bemImportsInStyles(String(source?.source())).length > 0;
    const inAssets = compilation.getAssets().some(({ name, source }) => /\.css(\?|$)/.test(name) && isLeft(source));
    for (const module of compilation.modules) {
      const path = module.nameForCondition();
      if (path && STYLESHEET.test(path) && (inAssets || isLeft(module.originalSource()))) refuse(path);
    }
  });
}
