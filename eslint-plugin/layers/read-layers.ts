// The layers that a script declares. ESLint parses only the linted file, so all scripts are read with Babel's parser.
import type { CallExpression, Node, ObjectMethod, ObjectProperty } from '@babel/types';
import { bemImportOf, nameOrTextOf, parseScript, textOf, walk, type Entity } from '../../levels';

export type Field = ObjectMethod | ObjectProperty;

export interface Layer {
  readonly path: string;
  /** The block or the element. */
  readonly owner: Entity;
  /** For a `declMod`, what its predicate asks of each modifier. A function is kept whole, under no name. */
  readonly predicate?: ReadonlyMap<string, string>;
  /** The BEM imports among its bases. */
  readonly bases: readonly string[];
  readonly fields: ReadonlyMap<string, Field>;
  /** The props that its predicate and its `defaultProps` name. */
  readonly named: readonly { readonly name: string; readonly field: Field }[];
}

export const isFunction = (node: Node): node is Extract<Node, { params: unknown; body: Node }> =>
  'params' in node && 'body' in node;

/** The expression without the `as`, `satisfies` and `!` around it. */
export const bare = (node: Node): Node =>
  /^TS|^TypeCast/.test(node.type) && 'expression' in node && typeof node.expression === 'object'
    ? bare(node.expression)
    : node;

export const valueOf = (field: Field): Node => (field.type === 'ObjectMethod' ? field : bare(field.value));

export const rangeOf = ({ start, end }: Node): [number, number] => [start ?? 0, end ?? 0];

/** The nodes under `root` that no function under it holds, in the order of the source. */
export function ownNodes<Type extends Node['type']>(root: Node, type: Type): Extract<Node, { type: Type }>[] {
  const found: Extract<Node, { type: Type }>[] = [];
  const functions: [number, number][] = [];
  const isWanted = (node: Node): node is Extract<Node, { type: Type }> => node.type === type;
  walk(root, (node) => {
    if (isWanted(node)) found.push(node);
    if (node !== root && isFunction(node)) functions.push(rangeOf(node));
  });
  const isOwn = (at: number): boolean => !functions.some(([start, end]) => start <= at && at < end);
  return found.filter((node) => isOwn(rangeOf(node)[0])).sort((a, b) => rangeOf(a)[0] - rangeOf(b)[0]);
}

/** The fields of an object literal whose names are spelt out. */
export function fieldsIn(object: Node | undefined): Map<string, Field> {
  const properties = object?.type === 'ObjectExpression' ? object.properties : [];
  return new Map(
    properties.flatMap((field): [string, Field][] => {
      if (field.type === 'SpreadElement') return [];
      const name = field.computed ? textOf(field.key) : nameOrTextOf(field.key);
      return name ? [[name, field]] : [];
    }),
  );
}

function calleeName(callee: Node): string | undefined {
  // A library is compiled, and a transpiler writes `(0, bem.decl)(…)`.
  const last = callee.type === 'SequenceExpression' ? (callee.expressions.at(-1) ?? callee) : callee;
  return nameOrTextOf(last.type === 'MemberExpression' ? last.property : last);
}

function predicateOf(node: Node, source: string): Layer['predicate'] {
  const wording = (each: Node): string => textOf(each) ?? source.slice(...rangeOf(each));
  if (node.type !== 'ObjectExpression') return new Map([['', wording(node)]]);
  return new Map([...fieldsIn(node)].map(([name, field]) => [name, wording(valueOf(field))]));
}

/** In order. A call inside a function is left out: it may run at any time, or never. */
export function readLayers(source: string, path: string): Layer[] {
  const program = source.includes('decl') ? parseScript(source, path) : undefined;
  if (program?.type !== 'Program') return [];
  const exportNames = new Map<string | undefined, string | undefined>();
  const bemImports = new Map<string | undefined, string | undefined>();
  for (const statement of program.body) {
    for (const each of statement.type === 'ImportDeclaration' ? statement.specifiers : []) {
      if (each.type === 'ImportSpecifier') exportNames.set(each.local.name, nameOrTextOf(each.imported));
      if (each.type === 'ImportDefaultSpecifier') bemImports.set(each.local.name, bemImportOf(statement)?.specifier);
    }
  }

  function layerOf(call: CallExpression): Layer[] {
    const called = calleeName(call.callee);
    const declarer = exportNames.get(called) ?? called;
    const [first, second, third] = call.arguments.map(bare);
    if (!first || (declarer !== 'decl' && declarer !== 'declMod')) return [];
    const startsWithFields = declarer === 'decl' && first.type === 'ObjectExpression';
    const fields = fieldsIn(startsWithFields ? first : second);
    const [block, elem] = [fields.get('block'), fields.get('elem')].map((field) => field && textOf(valueOf(field)));
    if (!block || (fields.has('elem') && !elem)) return [];
    const defaults = fieldsIn(startsWithFields ? second : third).get('defaultProps');
    const named = [...fieldsIn(declarer === 'declMod' ? first : undefined), ...fieldsIn(defaults && valueOf(defaults))];
    const layer = { path, owner: { block, elem }, fields, named: named.map(([name, field]) => ({ name, field })) };
    if (declarer === 'declMod') return [{ ...layer, bases: [], predicate: predicateOf(first, source) }];
    const bases = first.type === 'ArrayExpression' ? first.elements : [first];
    return [{ ...layer, bases: bases.flatMap((base) => (base && bemImports.get(nameOrTextOf(bare(base)))) ?? []) }];
  }
  return ownNodes(program, 'CallExpression').flatMap(layerOf);
}
