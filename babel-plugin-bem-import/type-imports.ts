import type * as Babel from '@babel/core';

/** Whether nothing under the node is left in the output. A wrong yes is mended when the file has been compiled. */
function isErased(path: Babel.NodePath): boolean {
  const { node } = path;
  const isMarked =
    ('declare' in node && node.declare) || (node.type === 'ExportSpecifier' && node.exportKind === 'type');
  return isMarked || path.isTSType() || path.isFlow();
}

/** TypeScript drops an import that only types use, so such a one is left for it. */
export function servesOnlyTypes(path: Babel.NodePath, filename: string): boolean {
  if (!path.isImportDeclaration() || path.node.specifiers.length === 0) return false;
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  return path.node.specifiers.every((specifier) => {
    if ('importKind' in specifier && specifier.importKind && specifier.importKind !== 'value') return true;
    const references = path.scope.getBinding(specifier.local.name)?.referencePaths ?? [];
    return isTypeScript && references.every((reference) => reference.findParent(isErased));
  });
}
