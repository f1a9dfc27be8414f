// What a wrapper of an export has to know about it, as far as the script's own text tells.
import type { Node, Program } from '@babel/types';
import { nameOf } from './bindings';
import { nameOrTextOf } from './find-decl';
import { walk } from './find-imports';
import { chainOf, definitionsOf, TYPE_WRAPPERS } from './find-values';

export interface Traits {
  /** How it is used. Absent where only a run would tell. */
  readonly use?: 'rendered' | 'called' | 'constructed';
  /** The members that the script gives it, as in `Tabs.Panel = …`. */
  readonly members: readonly string[];
  /** Whether its type says more than its parameters do: it is generic, or stated. */
  readonly hasOwnType: boolean;
}

/** React reads these from the component that it renders, so a wrapper leaves them there. */
const REACT_STATICS = /^(displayName|propTypes|defaultProps|contextTypes?|getDerivedState\w+)$/;

const keysOf = (members: readonly Node[]): (string | undefined)[] =>
  members.map((member) => ('key' in member ? nameOrTextOf(member.key) : undefined));

function exportedNode(program: Program, name: string): Node | undefined {
  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') return node.declaration;
    if (node.type !== 'ExportNamedDeclaration' || node.source) continue;
    const specifier = node.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (specifier?.type === 'ExportSpecifier') return specifier.local;
  }
  return { type: 'Identifier', name };
}

function assignedTo({ body }: Program, name: string | undefined): (string | undefined)[] {
  return body.map((node) => {
    const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
    const target = expression?.type === 'AssignmentExpression' ? expression.left : undefined;
    const isOwn = target?.type === 'MemberExpression' && name !== undefined && nameOrTextOf(target.object) === name;
    return isOwn ? nameOrTextOf(target.property) : undefined;
  });
}

function hasJsx(root: Node): boolean {
  let isFound = false;
  walk(root, ({ type }) => void (isFound ||= type === 'JSXElement' || type === 'JSXFragment'));
  return isFound;
}

/** A component's name has a capital. A function with no name is told by its JSX, or else by its block's name. */
function useOf(node: Node, name: string | undefined, block: string): Traits['use'] {
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
    return node.superClass && keysOf(node.body.body).includes('render') ? 'rendered' : 'constructed';
  }
  if (!('params' in node)) return undefined;
  const isComponent = /^\p{Lu}/u.test(name ?? block) || (name === undefined && hasJsx(node));
  return isComponent && node.params.length < 2 ? 'rendered' : 'called';
}

export function findTraits(program: Program, exported: string, block: string): Traits {
  const definitions = definitionsOf(program);
  const members: (string | undefined)[] = [];
  let hasOwnType = false;
  let name: string | undefined;

  /** The next step on the way from the export to its function or class. */
  function inner(node: Node): Node | undefined {
    const id = node.type === 'Identifier' ? node : 'id' in node ? node.id : undefined;
    if (id && nameOrTextOf(id) !== name) {
      name = nameOrTextOf(id);
      members.push(...assignedTo(program, name));
    }
    if (node.type === 'Identifier') {
      const definition = definitions.get(node.name);
      // Constants may name each other.
      definitions.delete(node.name);
      return definition;
    }
    hasOwnType ||= node.type === 'TSAsExpression' || ('params' in node && Boolean(Object(node).typeParameters));
    if (TYPE_WRAPPERS.includes(node.type) && 'expression' in node) return Object(node.expression);
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      members.push(...keysOf(node.body.body.filter((each) => 'static' in each && each.static)));
    }
    const { names, args } = chainOf(node);
    if (names.join('.') !== 'Object.assign') return undefined;
    for (const each of args.slice(1)) if (each.type === 'ObjectExpression') members.push(...keysOf(each.properties));
    return args[0];
  }

  let last: Node | undefined;
  for (let node = exportedNode(program, exported); node; node = inner(node)) last = node;
  return {
    use: last && useOf(last, name, block),
    members: [...new Set(members)].flatMap((member) => (member && !REACT_STATICS.test(member) ? member : [])),
    hasOwnType,
  };
}
