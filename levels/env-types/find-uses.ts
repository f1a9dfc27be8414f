import type { Node } from '@babel/types';
import { bemImportOf, walk, type FoundImport } from '../find-imports';

/** A BEM specifier that TypeScript has to resolve. */
export interface Use extends Pick<FoundImport, 'specifier' | 'isBare' | 'line' | 'column'> {
  /** Whether the files are loaded with the importer, which those of `import()` and `import type` are not. */
  readonly isEager: boolean;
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

/** The BEM imports of a script, those of types included, in the order of the source. */
export function findUses(program: Node): Use[] {
  const uses: (Use & FoundImport)[] = [];
  walk(program, (node) => {
    const loaded = bemImportOf(node);
    const ofTypes = loaded ? undefined : asValueImport(node);
    const found = loaded ?? (ofTypes && bemImportOf(ofTypes));
    if (found) uses.push({ ...found, isEager: loaded !== undefined && loaded.kind !== 'dynamic' });
  });
  return uses.sort((a, b) => a.start - b.start);
}
