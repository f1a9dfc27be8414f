// What a file imports and exports, as it was written.
import type * as Babel from '@babel/core';

export type Types = typeof Babel.types;
export type Program = Babel.NodePath<Babel.types.Program>;
export type FunctionPath = Babel.NodePath<Babel.types.Function>;
export type Call = Babel.NodePath<Babel.types.CallExpression>;

export interface SourceFile {
  /** The source of each default and named import, apart from the runtime's. */
  readonly imports: ReadonlyMap<string, string>;
  /** Those imports, and the variables that are exported. */
  readonly replaceable: ReadonlySet<string>;
  /** The local names of the runtime's exports. */
  readonly runtime: ReadonlyMap<string, string>;
}

const WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TypeCastExpression',
  'ParenthesizedExpression',
];

/** An expression with all around it that leaves its value alone: casts, parentheses, and the counters of coverage. */
export function withWrappers(path: Babel.NodePath): Babel.NodePath {
  const { node, parent, parentPath } = path;
  const isLast = parent.type === 'SequenceExpression' && parent.expressions.at(-1) === node;
  return parentPath && (isLast || WRAPPERS.includes(parent.type)) ? withWrappers(parentPath) : path;
}

const isType = (node: object): boolean =>
  ['type', 'typeof'].includes(Object(node).importKind ?? Object(node).exportKind);

function exportedBy(t: Types, node: Babel.types.Statement): string[] {
  if (t.isExportDefaultDeclaration(node)) {
    const id = 'id' in node.declaration ? node.declaration.id : node.declaration;
    return t.isIdentifier(id) ? [id.name] : [];
  }
  if (!t.isExportNamedDeclaration(node) || node.source || isType(node)) return [];
  const { declaration, specifiers } = node;
  if (t.isTSEnumDeclaration(declaration)) return declaration.const ? [] : [declaration.id.name];
  if (declaration) return Object.keys(t.getOuterBindingIdentifiers(declaration));
  return specifiers.flatMap((each) => (t.isExportSpecifier(each) && !isType(each) ? each.local.name : []));
}

export function readSourceFile(t: Types, program: Program, isRuntime: (source: string) => boolean): SourceFile {
  const imports = new Map<string, string>();
  const runtime = new Map<string, string>();
  for (const node of program.node.body) {
    if (!t.isImportDeclaration(node) || isType(node)) continue;
    for (const specifier of node.specifiers) {
      if (t.isImportNamespaceSpecifier(specifier) || isType(specifier)) continue;
      if (!isRuntime(node.source.value)) imports.set(specifier.local.name, node.source.value);
      else if (t.isImportSpecifier(specifier) && t.isIdentifier(specifier.imported)) {
        runtime.set(specifier.imported.name, specifier.local.name);
      }
    }
  }
  const replaceable = new Set([...imports.keys(), ...program.node.body.flatMap((node) => exportedBy(t, node))]);
  return { imports, replaceable, runtime };
}

/** The calls of one of the runtime's exports. */
export function callsOf(program: Program, file: SourceFile, name: string): Call[] {
  const references = program.scope.getBinding(file.runtime.get(name) ?? '')?.referencePaths ?? [];
  return references.flatMap(({ key, parentPath }) =>
    key === 'callee' && parentPath?.isCallExpression() ? parentPath : [],
  );
}
