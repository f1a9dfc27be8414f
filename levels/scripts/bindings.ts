// What the names at the top of a script stand for.
import type { Identifier, Node, Statement, StringLiteral, TSTypeParameter } from '@babel/types';

/** An export of another module, or with no `name`, its namespace. */
export interface Reference {
  readonly from: string;
  readonly name?: string;
}

export interface Declared {
  readonly isValue: boolean;
  readonly isType: boolean;
  readonly parameters: readonly TSTypeParameter[];
}

export type Bindings = ReadonlyMap<string, Declared | Reference>;

export const nameOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

/** The names that a declaration or a pattern binds. */
export function namesIn(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(namesIn);
    case 'ObjectPattern':
      return node.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'ObjectProperty':
      return namesIn(node.value);
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    default:
      return node && 'id' in node ? namesIn(node.id) : [];
  }
}

const declarationIn = (statement: Node): Node => ('declaration' in statement && statement.declaration) || statement;

const TYPES = ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'InterfaceDeclaration', 'TypeAlias', 'OpaqueType'];

function isValue(node: Node): boolean {
  if (node.type === 'TSModuleDeclaration') return !node.body || isValue(node.body);
  return node.type === 'TSModuleBlock' ? node.body.map(declarationIn).some(isValue) : !TYPES.includes(node.type);
}

function declaredBy(node: Node): Declared {
  const isType = [...TYPES, 'ClassDeclaration', 'TSEnumDeclaration'].includes(node.type);
  const list = isType && 'typeParameters' in node ? node.typeParameters : undefined;
  return { isValue: isValue(node), isType, parameters: list?.type === 'TSTypeParameterDeclaration' ? list.params : [] };
}

export function bindingsOf(body: readonly Statement[]): Bindings {
  const imported = new Map<string, Reference>();
  const declared = new Map<string, Declared>();
  for (const node of body.map(declarationIn)) {
    if (node.type === 'ImportDeclaration') {
      for (const specifier of node.specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
        imported.set(specifier.local.name, { from: node.source.value, name });
      }
    }
    // `export default Button` declares nothing.
    for (const name of node.type === 'Identifier' ? [] : namesIn(node)) {
      // A value and a type may share a name.
      const [earlier, own] = [declared.get(name), declaredBy(node)];
      const type = earlier?.isType ? earlier : own;
      declared.set(name, { ...type, isValue: own.isValue || (earlier?.isValue ?? false) });
    }
  }
  return new Map<string, Declared | Reference>([...imported, ...declared]);
}
