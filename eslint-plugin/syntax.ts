// Questions about ESLint's syntax tree, with the same answers under espree and typescript-eslint's parser.
import type { Rule, Scope, SourceCode } from 'eslint';
import type { Identifier, Node, ObjectExpression, Property } from 'estree';

const TYPE_WRAPPERS = ['TSAsExpression', 'TSSatisfiesExpression', 'TSTypeAssertion', 'TSNonNullExpression'];
const isWrapper = (node: Node): node is Node & { expression: Node } => TYPE_WRAPPERS.includes(node.type);

/** ESLint gives every node but the program a parent, which ESTree's types do not know. */
export const parentOf = (node: Node): Node | undefined => (node as Rule.Node).parent ?? undefined;

/** The expression without the `as`, `satisfies` and `!` around it. */
export const withoutTypes = (node: Node): Node => (isWrapper(node) ? withoutTypes(node.expression) : node);

/** The expression with the `as`, `satisfies` and `!` around it. */
export function withTypes(node: Node): Node {
  const parent = parentOf(node);
  return parent && isWrapper(parent) ? withTypes(parent) : node;
}

export function stringOf(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The name of a variable or a key, and `b` of `a.b`. */
export function nameOf(node: Node, isComputed = false): string | undefined {
  if (node.type === 'MemberExpression') return isComputed ? undefined : nameOf(node.property, node.computed);
  return node.type === 'Identifier' && !isComputed ? node.name : stringOf(node);
}

export function propertyOf({ properties }: ObjectExpression, name: string): Property | undefined {
  return properties.findLast(
    (each): each is Property => each.type === 'Property' && nameOf(each.key, each.computed) === name,
  );
}

/** The variable that `name` stands for at a node. */
export function variableAt(source: SourceCode, node: Node, name: string): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

export interface Imported {
  readonly from: string;
  /** The export's name: `default` for a default import, and `*` for a namespace. */
  readonly name: string;
}

/** What an expression is, if it is an imported name or a member of an imported namespace. */
export function importOf(source: SourceCode, node: Node): Imported | undefined {
  if (node.type === 'MemberExpression') {
    const [object, name] = [importOf(source, node.object), nameOf(node)];
    return object?.name === '*' && name ? { from: object.from, name } : undefined;
  }
  const definition = node.type === 'Identifier' ? variableAt(source, node, node.name)?.defs[0] : undefined;
  if (definition?.type !== 'ImportBinding' || definition.parent.type !== 'ImportDeclaration') return undefined;
  const { node: specifier, parent } = definition;
  const from = String(parent.source.value);
  if (specifier.type === 'ImportSpecifier') return { from, name: nameOf(specifier.imported) ?? '' };
  return { from, name: specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
}

export const isIdentifier = (node: Node): node is Identifier => node.type === 'Identifier';

export const isDirective = (node: Node): boolean => 'directive' in node && typeof node.directive === 'string';

/** The white space that sets a new statement or property apart from `node`, in the style of the code around it. */
export function gapBefore(source: SourceCode, node: Node): string {
  const { line, column } = node.loc?.start ?? { line: 1, column: 0 };
  const indent = source.lines[line - 1]?.slice(0, column) ?? '';
  return indent.trim() ? ' ' : (source.text.includes('\r\n') ? '\r\n' : '\n') + indent;
}

/** Removes a node and the white space before it. */
export function removeWithGap(source: SourceCode, fixer: Rule.RuleFixer, node: Node): Rule.Fix {
  const [start = 0, end = 0] = node.range ?? [];
  const before = source.getTokenBefore(node, { includeComments: true });
  // What follows the node on its line must not end up in a line comment.
  return fixer.removeRange([before?.type === 'Line' ? start : (before?.range?.[1] ?? start), end]);
}

/** Removes an argument or a property, and one comma with it. Comments stay. */
export function removeFromList(source: SourceCode, fixer: Rule.RuleFixer, node: Node): Rule.Fix[] {
  const [before, after] = [source.getTokenBefore(node), source.getTokenAfter(node)];
  if (before?.value === ',') return [fixer.remove(before), removeWithGap(source, fixer, node)];
  if (after?.value !== ',') return [fixer.remove(node)];
  const next = source.getTokenAfter(after, { includeComments: true });
  return [fixer.remove(node), fixer.removeRange([after.range[0], next?.range?.[0] ?? after.range[1]])];
}

/** Puts other text between the quotes of the string that lies at `range`. */
export function replaceString(fixer: Rule.RuleFixer, [start, end]: [number, number], text: string): Rule.Fix {
  return fixer.replaceTextRange([start + 1, end - 1], text.replace(/['"`\\]|\$(?=\{)/g, '\\$&'));
}
