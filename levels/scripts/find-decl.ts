import type { Node } from '@babel/types';
import { textOf, walk } from './find-imports';
import { USUAL_PACKAGE_NAMES } from '../files/package-name';

const isPackage = (node: Node | undefined): boolean => USUAL_PACKAGE_NAMES.includes(textOf(node) ?? '');
export const nameOrTextOf = (node: Node): string | undefined => (node.type === 'Identifier' ? node.name : textOf(node));

/** `require('bem-strata')`, perhaps inside a transpiler's interop call. */
function isRequired(node: Node | null | undefined): boolean {
  if (node?.type !== 'CallExpression') return false;
  return nameOrTextOf(node.callee) === 'require' ? isPackage(node.arguments[0]) : isRequired(node.arguments[0]);
}

/** Whether a script, compiled or not, calls the `decl` of the default store, as opposed to a `createBem` store's. */
export function callsPackageDecl(program: Node): boolean {
  const decls = new Set<string | undefined>();
  const namespaces = new Set<string | undefined>();
  const variables: { id: Node; init: Node }[] = [];
  const callees: Node[] = [];
  walk(program, (node) => {
    if (node.type === 'CallExpression') callees.push(node.callee);
    if (node.type === 'VariableDeclarator' && node.init) variables.push({ id: node.id, init: node.init });
    for (const each of node.type === 'ImportDeclaration' && isPackage(node.source) ? node.specifiers : []) {
      if (each.type !== 'ImportSpecifier') namespaces.add(each.local.name);
      else if (nameOrTextOf(each.imported) === 'decl') decls.add(each.local.name);
    }
  });

  const isNamespace = (node: Node): boolean =>
    node.type === 'Identifier' ? namespaces.has(node.name) : isRequired(node);
  function isDecl(node: Node): boolean {
    // A transpiler writes `(0, bem.decl)(…)`.
    if (node.type === 'SequenceExpression') return node.expressions.slice(-1).some(isDecl);
    if (node.type === 'MemberExpression') return isNamespace(node.object) && nameOrTextOf(node.property) === 'decl';
    return node.type === 'Identifier' && decls.has(node.name);
  }
  for (const { id, init } of variables.sort((a, b) => (a.id.start ?? 0) - (b.id.start ?? 0))) {
    if (isNamespace(init)) namespaces.add(nameOrTextOf(id));
    if (isDecl(init)) decls.add(nameOrTextOf(id));
    for (const each of id.type === 'ObjectPattern' && isNamespace(init) ? id.properties : []) {
      if (each.type === 'ObjectProperty' && nameOrTextOf(each.key) === 'decl') decls.add(nameOrTextOf(each.value));
    }
  }
  return callees.some(isDecl);
}

/** Whether a script has `export default`, or touches `module.exports` or `exports.default`. */
export function hasDefaultExport(program: Node): boolean {
  let isFound = false;
  walk(program, (node) => {
    const member = node.type === 'MemberExpression' && `${nameOrTextOf(node.object)}.${nameOrTextOf(node.property)}`;
    isFound ||= node.type === 'ExportDefaultDeclaration' || member === 'module.exports' || member === 'exports.default';
  });
  return isFound;
}
