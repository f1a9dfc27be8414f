// What kind of value each export of an ES module is, as far as its own text tells.
import type { Node, Program } from '@babel/types';
import { bindingsOf, nameOf, type Reference } from './bindings';
import { nameOrTextOf } from './find-decl';

/** A function or a class counts as a component. A declaration is what `decl` and `declMod` return. */
export type Kind = 'component' | 'data' | 'declaration' | 'same as below' | 'unknown';

/** A kind, or what it depends on in other modules. */
export type Value = Kind | { readonly imported: Reference } | { readonly called: Reference; readonly args: Value[] };

const COMPONENTS = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ClassDeclaration',
  'ClassExpression',
];
const DATA = [
  'ArrayExpression',
  'BinaryExpression',
  'UnaryExpression',
  'JSXElement',
  'JSXFragment',
  'TSEnumDeclaration',
];
export const TYPE_WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
];
/** These give their first argument back. */
const PASSING = ['Object.assign', 'Object.freeze'];
const BUILT_IN = ['Map', 'Set', 'WeakMap', 'WeakSet', 'Date', 'RegExp', 'Intl'];

/** By name, what the top-level functions, classes and constants of a script are made of. */
export function definitionsOf({ body }: Program): Map<string, Node> {
  const definitions = new Map<string, Node>();
  for (const statement of body) {
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'VariableDeclaration' && node.kind === 'const') {
      for (const { id, init } of node.declarations)
        if (id.type === 'Identifier' && init) definitions.set(id.name, init);
    } else if ([...COMPONENTS, ...DATA].includes(node.type) && 'id' in node && node.id?.type === 'Identifier') {
      definitions.set(node.id.name, node);
    }
  }
  return definitions;
}

/** The names and the arguments along a chain such as `styled.button.attrs(a)(b)`. */
export function chainOf(node: Node): { names: (string | undefined)[]; args: Node[] } {
  const longer = (inner: Node, names: (string | undefined)[], args: Node[]): ReturnType<typeof chainOf> => {
    const start = chainOf(inner);
    return { names: [...start.names, ...names], args: [...start.args, ...args] };
  };
  switch (node.type) {
    case 'MemberExpression':
      return longer(node.object, [nameOrTextOf(node.property)], []);
    case 'CallExpression':
    case 'NewExpression':
      return longer(node.callee, [], node.arguments);
    case 'TaggedTemplateExpression':
      return longer(node.tag, [], []);
    default:
      return { names: [node.type === 'Identifier' ? node.name : undefined], args: [] };
  }
}

/** `program` has no exports of types. */
export function findValues(program: Program): Map<string, Value> {
  const bindings = bindingsOf(program.body);
  const definitions = definitionsOf(program);
  const importOf = (name = ''): Reference | undefined => {
    const binding = bindings.get(name);
    return binding && 'from' in binding ? binding : undefined;
  };

  function valueOfCall(node: Node, within: readonly string[]): Value {
    const { names, args } = chainOf(node);
    const [root = '', ...members] = names;
    const imported = importOf(root);
    const name = members.at(-1) ?? imported?.name ?? root;
    if (name === 'decl' || name === 'declMod') return 'declaration';
    if (imported) return { called: { from: imported.from, name }, args: args.map((each) => valueOf(each, within)) };
    if (args[0] && PASSING.includes(names.join('.'))) return valueOf(args[0], within);
    if (node.type === 'NewExpression') return BUILT_IN.includes(root) ? 'data' : 'unknown';
    return { called: { from: '.', name }, args: args.map((each) => valueOf(each, within)) };
  }

  /** `within` are the constants that have led here, since they may name each other. */
  function valueOf(node: Node, within: readonly string[] = []): Value {
    if (COMPONENTS.includes(node.type)) return 'component';
    if (DATA.includes(node.type) || node.type.endsWith('Literal')) return 'data';
    if (TYPE_WRAPPERS.includes(node.type) && 'expression' in node) return valueOf(Object(node.expression), within);
    switch (node.type) {
      case 'ObjectExpression':
        return 'data';
      case 'Identifier': {
        const imported = importOf(node.name);
        const definition = within.includes(node.name) ? undefined : definitions.get(node.name);
        if (imported) return { imported };
        return definition ? valueOf(definition, [...within, node.name]) : 'unknown';
      }
      case 'CallExpression':
      case 'NewExpression':
      case 'TaggedTemplateExpression':
        return valueOfCall(node, within);
      default:
        return 'unknown';
    }
  }

  const values = new Map<string, Value>();
  for (const node of program.body) {
    // An interface and the signatures of an overloaded function leave no value.
    if (node.type === 'ExportDefaultDeclaration' && !/^TS\w*Declar/.test(node.declaration.type)) {
      values.set('default', valueOf(node.declaration));
    }
    if (node.type !== 'ExportNamedDeclaration') continue;
    for (const [name, definition] of node.declaration ? definitionsOf({ ...program, body: [node] }) : []) {
      values.set(name, valueOf(definition));
    }
    for (const specifier of node.specifiers) {
      const name = nameOf(specifier.exported);
      if (specifier.type !== 'ExportSpecifier') values.set(name, 'unknown');
      else if (node.source) values.set(name, { imported: { from: node.source.value, name: nameOf(specifier.local) } });
      else values.set(name, valueOf(specifier.local));
    }
  }
  return values;
}
