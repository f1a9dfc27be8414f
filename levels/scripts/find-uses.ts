import type { Node } from '@babel/types';
import { bemImportOf, walk, type FoundImport } from './find-imports';
import { nameOf } from './bindings';

/** A BEM specifier that TypeScript has to resolve. */
export interface Use extends Pick<FoundImport, 'specifier' | 'isBare' | 'line' | 'column'> {
  /** Whether the files are loaded with the importer, which those of `import()` and `import type` are not. */
  readonly isEager: boolean;
  /** Whether a type of the importer is made from the default export, as in `typeof Button`. */
  readonly isQueried: boolean;
}

/** The node as it would be if it imported values, when it imports types only. */
function asValueImport(node: Node): Node | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return { ...node, importKind: 'value' };
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return { ...node, exportKind: 'value' };
    case 'TSImportType':
      return { type: 'ImportExpression', source: node.argument };
    default:
      return undefined;
  }
}

function isQueried(node: Node, queriedNames: ReadonlySet<string>): boolean {
  if (node.type === 'TSImportType') return node.qualifier?.type === 'Identifier' && node.qualifier.name === 'default';
  const specifiers = node.type === 'ImportDeclaration' ? node.specifiers : [];
  return specifiers.some(
    (each) =>
      queriedNames.has(each.local.name) && (each.type !== 'ImportSpecifier' || nameOf(each.imported) === 'default'),
  );
}

/** The BEM imports of a script, those of types included, in the order of the source. */
export function findUses(program: Node): Use[] {
  const uses: { node: Node; found: FoundImport; isEager: boolean }[] = [];
  const queriedNames = new Set<string>();
  walk(program, (node) => {
    const loaded = bemImportOf(node);
    const ofTypes = loaded ? undefined : asValueImport(node);
    const found = loaded ?? (ofTypes && bemImportOf(ofTypes));
    if (found) uses.push({ node, found, isEager: loaded !== undefined && loaded.kind !== 'dynamic' });
    if (node.type === 'TSTypeQuery' && node.exprName.type === 'Identifier') queriedNames.add(node.exprName.name);
  });
  return uses
    .sort((a, b) => a.found.start - b.found.start)
    .map(({ node, found, isEager }) => ({ ...found, isEager, isQueried: isQueried(node, queriedNames) }));
}
