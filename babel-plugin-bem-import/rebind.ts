import type * as Babel from '@babel/core';

/**
 * Tells the scope which statements now declare the names of the BEM imports, since later plugins go by it. A whole
 * `crawl()` would take as long as the rest of the plugin. Imports of level files stay unknown to the scope, as those
 * that other plugins add do.
 */
export function rebind(program: Babel.NodePath<Babel.types.Program>, declarations: ReadonlySet<Babel.Node>): void {
  const { scope } = program;
  for (const path of program.get('body')) {
    if (!declarations.has(path.node)) continue;
    const names = Object.keys(path.getOuterBindingIdentifiers());
    const references = names.map((name) => scope.getOwnBinding(name)?.referencePaths ?? []);
    names.forEach((name) => scope.removeOwnBinding(name));
    scope.registerDeclaration(path);

    for (const [index, name] of names.entries()) {
      const binding = scope.getOwnBinding(name);
      references[index]?.forEach((reference) => binding?.reference(reference));
      // `link` assigns it, so no plugin may take it for a constant.
      if (path.isVariableDeclaration()) binding?.reassign(path);
    }
  }
}
