// Whose `this` a function has, and when it runs.
import type { SourceCode } from 'eslint';
import type { Function as FunctionNode, Node } from 'estree';
import { nameOf, parentOf, withoutTypes, withTypes } from './syntax';

/** Functions and methods that are done with their callback when they return. */
export const SYNC_CALLERS = [
  ...['map', 'flatMap', 'forEach', 'filter', 'reduce', 'reduceRight', 'some', 'every', 'sort', 'toSorted'],
  ...['find', 'findIndex', 'findLast', 'findLastIndex', 'from', 'groupBy', 'replace', 'replaceAll'],
  ...['Promise', 'stringify', 'parse', 'useMemo', 'useState', 'flushSync', 'startTransition'],
];

const isFunction = (node: Node): node is FunctionNode =>
  ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'].includes(node.type);
const isThis = (node: Node | undefined): boolean => node !== undefined && withoutTypes(node).type === 'ThisExpression';

/** The nearest function around a node. A class field is in none. */
export function functionAround(node: Node): FunctionNode | undefined {
  const parent = parentOf(node);
  if (!parent || parent.type === 'ClassBody') return undefined;
  return isFunction(parent) ? parent : functionAround(parent);
}

/** For `f`, the call `f.bind(…)`, `f.call(…)` or `f.apply(…)`. */
function methodCallOn(node: Node): { call: Node; name: string; self: Node | undefined } | undefined {
  const member = parentOf(node);
  const call = member?.type === 'MemberExpression' && member.object === node ? parentOf(member) : undefined;
  if (call?.type !== 'CallExpression' || call.callee !== member) return undefined;
  const name = nameOf(call.callee) ?? '';
  return ['bind', 'call', 'apply'].includes(name) ? { call, name, self: call.arguments[0] } : undefined;
}

/** An arrow function, `function () {}.bind(this)`, or the callback of `list.map(function () {}, this)`. */
function sharesThis(node: FunctionNode): boolean {
  if (node.type === 'ArrowFunctionExpression' || isThis(methodCallOn(node)?.self)) return true;
  const call = parentOf(node);
  return call?.type === 'CallExpression' && call.arguments[0] === node && isThis(call.arguments[1]);
}

/** The function that gives `this` its value at a node. */
function methodAround(node: Node): FunctionNode | undefined {
  const around = functionAround(node);
  return around && sharesThis(around) ? methodAround(around) : around;
}

/** The method whose `this` an expression is: `this` itself, or the `self` of `const self = this`. */
export function methodOfThis(node: Node, declaration: (name: string) => Node | undefined): FunctionNode | undefined {
  if (isThis(node)) return methodAround(node);
  const alias = node.type === 'Identifier' ? declaration(node.name) : undefined;
  return alias?.type === 'VariableDeclarator' && isThis(alias.init ?? undefined) ? methodAround(alias) : undefined;
}

/** The places where a function runs, or `undefined` if it is handed to code that may run it at any time. */
export function placesOfRun(
  source: SourceCode,
  callback: FunctionNode,
  callers: readonly string[],
): Node[] | undefined {
  const bound = (node: Node): Node => {
    const made = methodCallOn(withTypes(node));
    return withTypes(made?.name === 'bind' ? made.call : node);
  };
  const runsInPlace = (node: Node): boolean => {
    const value = bound(node);
    const call = parentOf(value);
    if (call?.type !== 'CallExpression' && call?.type !== 'NewExpression') return methodCallOn(value) !== undefined;
    return call.callee === value || callers.includes(nameOf(call.callee) ?? '');
  };

  if (callback.generator) return undefined;
  const holder = callback.type === 'FunctionDeclaration' ? callback : parentOf(bound(callback));
  const isNamed = holder === callback || (holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier');
  const reads = holder && isNamed ? source.getDeclaredVariables(holder)[0]?.references : undefined;
  // A reference may also be a JSX name, which is a node like any other here.
  const places: Node[] = reads?.flatMap((each) => (each.isRead() ? (each.identifier as Node) : [])) ?? [callback];
  return places.every(runsInPlace) ? places : undefined;
}
