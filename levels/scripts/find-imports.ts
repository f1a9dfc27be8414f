import { extname } from 'node:path';
import { parse, type ParserPlugin } from '@babel/parser';
import type { Node } from '@babel/types';
import { isBemSpecifier } from '../notation/specifier';

export interface FoundImport {
  readonly specifier: string;
  readonly kind: 'static' | 'require' | 'dynamic';
  /** Whether it is an `import` that takes nothing. */
  readonly isBare: boolean;
  /** The string, with its quotes. */
  readonly start: number;
  readonly end: number;
  /** Counted from 1, as is `column`. */
  readonly line: number;
  readonly column: number;
}

const PROPOSALS: ParserPlugin[] = [
  'decorators',
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'exportDefaultFrom',
  'functionBind',
  'sourcePhaseImports',
];

/** The source may not have met a transpiler yet. In `.ts`, `<T>value` is a cast and not JSX. */
function dialectsOf(path: string): ParserPlugin[][] {
  const extension = extname(path);
  if (['.ts', '.mts', '.cts'].includes(extension)) return [['typescript'], ['typescript', 'jsx']];
  return extension === '.tsx'
    ? [['typescript', 'jsx']]
    : [
        ['jsx', 'flow'],
        ['typescript', 'jsx'],
      ];
}

/** Gives `undefined` for a syntax error, which the user's transpiler or bundler will report in its own words. */
export function parseScript(source: string, path: string): Node | undefined {
  for (const dialect of dialectsOf(path)) {
    try {
      const plugins = [...dialect, ...PROPOSALS];
      return parse(source, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        attachComment: false,
        plugins,
      }).program;
    } catch (error) {
      if (!(typeof error === 'object' && error && 'reasonCode' in error)) throw error;
    }
  }
  return undefined;
}

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;

/** Calls `visit` for every node under `root`. It keeps its own stack, because generated code nests deeply. */
export function walk(root: Node, visit: (node: Node) => void): void {
  const queue: unknown[] = [root];
  while (queue.length > 0) {
    const value = queue.pop();
    if (isNode(value)) visit(value);
    else if (!Array.isArray(value)) continue;
    for (const child of Object.values(value)) if (typeof child === 'object') queue.push(child);
  }
}

export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** What a node loads, and how. `import()` is a call in Babel 7, and a node of its own in Babel 8. */
export function sourceOf(node: Node): [Node | null | undefined, FoundImport['kind']] | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.importKind === 'type' || node.importKind === 'typeof' ? undefined : [node.source, 'static'];
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return node.exportKind === 'type' ? undefined : [node.source, 'static'];
    case 'TSExternalModuleReference':
      return [node.expression, 'require'];
    case 'ImportExpression':
      return [node.source, 'dynamic'];
    case 'CallExpression':
      if (node.callee.type === 'Import') return [node.arguments[0], 'dynamic'];
      return node.callee.type === 'Identifier' && node.callee.name === 'require'
        ? [node.arguments[0], 'require']
        : undefined;
    default:
      return undefined;
  }
}

/** The BEM import that a node is, if it is one. An import of types loads nothing, and so is none. */
export function bemImportOf(node: Node): FoundImport | undefined {
  const [source, kind] = sourceOf(node) ?? [];
  const specifier = textOf(source);
  if (!source || !kind || specifier === undefined || !isBemSpecifier(specifier)) return undefined;
  // A node that another Babel plugin has made has no position.
  const { line = 1, column = 0 } = source.loc?.start ?? {};
  const isBare = node.type === 'ImportDeclaration' && node.specifiers.length === 0;
  return { specifier, kind, isBare, start: source.start ?? 0, end: source.end ?? 0, line, column: column + 1 };
}

/** A quick test that spares most files the parser. */
const mayHaveBemImports = (source: string): boolean => /['"`][bemt]:/.test(source);

/** The BEM imports of a script, in the order of the source. */
export function findImports(source: string, path: string): FoundImport[] {
  const found: FoundImport[] = [];
  const program = mayHaveBemImports(source) && parseScript(source, path);
  if (program) {
    walk(program, (node) => {
      const bemImport = bemImportOf(node);
      if (bemImport) found.push(bemImport);
    });
  }
  return found.sort((a, b) => a.start - b.start);
}
