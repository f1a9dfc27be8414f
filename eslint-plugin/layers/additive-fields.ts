// The fields to which a layer nearly always means to add, and what can be told about one from its source.
import type { Node } from '@babel/types';
import { nameOrTextOf, walk } from '../../levels';
import { bare, fieldsIn, isFunction, ownNodes, valueOf, type Field } from './read-layers';

export interface Additive {
  /** All the names that share its `__base` chain. */
  readonly names: readonly string[];
  readonly params: readonly string[];
  /** How its result joins that of the layer below. A lifecycle method has none. */
  readonly joins?: 'object' | 'list';
}

function lifecycle(name: string, ...params: string[]): Additive {
  const inReact = `component${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return { names: [name, inReact, `UNSAFE_${inReact}`], params };
}

export const ADDITIVE: readonly Additive[] = [
  ...['attrs', 'style', 'mods'].map((name): Additive => ({
    names: [name],
    params: ['props', 'state'],
    joins: 'object',
  })),
  { names: ['addMix'], params: ['props', 'state'], joins: 'list' },
  { names: ['getChildContext'], params: [], joins: 'object' },
  { names: ['willInit'], params: ['props'] },
  lifecycle('willMount'),
  lifecycle('didMount'),
  lifecycle('willReceiveProps', 'nextProps'),
  lifecycle('willUpdate', 'nextProps', 'nextState'),
  lifecycle('didUpdate', 'prevProps', 'prevState', 'snapshot'),
  lifecycle('willUnmount'),
  lifecycle('didCatch', 'error', 'info'),
];

/** The expressions that a field may give. */
export function resultsOf(field: Field): Node[] {
  const value = valueOf(field);
  if (!isFunction(value)) return [value];
  if (value.body.type !== 'BlockStatement') return [bare(value.body)];
  return ownNodes(value, 'ReturnStatement').flatMap(({ argument }) => (argument ? bare(argument) : []));
}

/** `null`, `{}`, `[]`, or a function that only gives one of these, or does nothing. */
export function isEmpty(node: Node | null | undefined): boolean {
  if (!node || node.type === 'NullLiteral' || nameOrTextOf(node) === 'undefined') return true;
  if (isFunction(node)) return isEmpty(bare(node.body));
  if (node.type === 'BlockStatement') return node.body.every(isEmpty);
  if (node.type === 'ReturnStatement') return isEmpty(node.argument);
  if (node.type === 'ArrayExpression') return node.elements.length === 0;
  return node.type === 'ObjectExpression' && node.properties.length === 0;
}

/** Whether the field may reach the layer below: it names `__base`, or it is, or hands `this` to, code out of sight. */
export function mayCallBase(field: Field): boolean {
  const value = valueOf(field);
  if (!isFunction(value)) return value.type !== 'ObjectExpression' && value.type !== 'ArrayExpression';
  let isFound = false;
  walk(value, (node) => {
    const isBind = (callee: Node): boolean =>
      callee.type === 'MemberExpression' && nameOrTextOf(callee.property) === 'bind';
    const passed = node.type === 'CallExpression' && !isBind(node.callee) ? node.arguments.map(bare) : [];
    isFound ||= nameOrTextOf(node) === '__base' || passed.some(({ type }) => type === 'ThisExpression');
  });
  return isFound;
}

const isBaseCall = (node: Node): boolean =>
  node.type === 'CallExpression' &&
  node.callee.type === 'MemberExpression' &&
  nameOrTextOf(node.callee.property) === '__base';

/** The keys that a field adds to the object below; `undefined` stands for those that are not spelt out. */
export function keysOf(field: Field): (string | undefined)[] {
  return resultsOf(field).flatMap((result) => {
    if (result.type !== 'ObjectExpression') return isEmpty(result) || isBaseCall(result) ? [] : [undefined];
    const added = result.properties.filter((each) => each.type !== 'SpreadElement' || !isBaseCall(each.argument));
    const named = [...fieldsIn(result).keys()];
    return named.length < added.length ? [...named, undefined] : named;
  });
}
