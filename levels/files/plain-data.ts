// Reads JavaScript that only spells out data, without running it, and finds the line of a value in it.
import { parse, parseExpression } from '@babel/parser';
import type { Node, ObjectProperty } from '@babel/types';

/** A value that a file gives: the whole of it, or with `key`, one of its exports. */
interface Part {
  readonly key?: string;
  readonly node: Node;
  readonly isExport: boolean;
}

export type Key = string | number;

const CODE = Symbol('code');
/** A syntax tree takes a hundred times the memory of its text. A longer file is run, and its messages have no line. */
const MAX_LENGTH = 1_000_000;
const OPTIONS = { attachComment: false };

function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ('reasonCode' in Object(error)) return undefined;
    throw error;
  }
}

function keyOf(node: Node, isComputed: boolean): string | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return String(node.value);
  return node.type === 'Identifier' && !isComputed ? node.name : undefined;
}

/** `module.exports.a` as its three names. */
function namesOf(node: Node): (string | undefined)[] {
  if (node.type === 'MemberExpression') return [...namesOf(node.object), keyOf(node.property, node.computed)];
  return [node.type === 'Identifier' ? node.name : undefined];
}

function partOf(node: Node): Part {
  if (node.type === 'AssignmentExpression' && node.operator === '=') {
    const names = namesOf(node.left);
    const inModule = names[0] === 'module';
    const [target, ...keys] = inModule ? names.slice(1) : names;
    const isWhole = inModule && keys.length === 0;
    if (target === 'exports' && (isWhole || (keys.length === 1 && keys[0] !== undefined))) {
      return { key: keys[0], node: node.right, isExport: true };
    }
  }
  return { node, isExport: false };
}

function partsOf(text: string): Part[] | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  // As an expression first, since `{ a: 1 }` alone would be a block with a label.
  const expression = unlessMalformed(() => parseExpression(text.trimEnd().replace(/;$/, ''), OPTIONS));
  if (expression) return [partOf(expression)];
  return unlessMalformed(() => parse(text, OPTIONS))
    ?.program.body.filter(({ type }) => type !== 'EmptyStatement')
    .map((statement) => partOf(statement.type === 'ExpressionStatement' ? statement.expression : statement));
}

function valueOf(node: Node | null): unknown {
  switch (node?.type) {
    case undefined:
      return undefined;
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'Identifier':
      return node.name === 'undefined' ? undefined : CODE;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : CODE;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral' ? -node.argument.value : CODE;
    case 'ArrayExpression': {
      const items = node.elements.map(valueOf);
      return items.includes(CODE) ? CODE : items;
    }
    case 'ObjectExpression': {
      const entries: [string, unknown][] = [];
      for (const property of node.properties) {
        if (property.type !== 'ObjectProperty') return CODE;
        const key = keyOf(property.key, property.computed);
        const value = valueOf(property.value);
        if (key === undefined || value === CODE) return CODE;
        entries.push([key, value]);
      }
      return Object.fromEntries(entries);
    }
    default:
      return CODE;
  }
}

/**
 * The value of a text that is one literal, or only assigns literals to `module.exports` or to keys of `exports`.
 * Gives nothing for any other text. Nesting that exhausts the parser's stack is thrown as a RangeError.
 */
export function parsePlainData(text: string): { value: unknown } | undefined {
  const parts = partsOf(text);
  if (!parts?.length) return undefined;
  const entries = parts.map(({ key, node }) => [key, valueOf(node)] as const);
  if (entries.some(([, value]) => value === CODE)) return undefined;
  if (parts.every(({ key }) => key !== undefined)) return { value: Object.fromEntries(entries) };
  return parts.length === 1 ? { value: entries[0]?.[1] } : undefined;
}

function childOf(node: Node, key: Key): Node | null | undefined {
  if (node.type === 'ArrayExpression') return node.elements[Number(key)];
  if (node.type !== 'ObjectExpression') return undefined;
  const isWanted = (each: Node): each is ObjectProperty =>
    each.type === 'ObjectProperty' && keyOf(each.key, each.computed) === key;
  return node.properties.findLast(isWanted)?.value;
}

/** Gives the line of the value that the keys lead to, or of the nearest one around it that the text spells out. */
export function lineFinder(text: string): (keys: readonly Key[]) => number | undefined {
  const parts = partsOf(text) ?? [];
  return (keys) => {
    const named = parts.findLast(({ key }) => key !== undefined && key === keys[0]);
    let node = (named ?? parts.findLast(({ isExport }) => isExport) ?? parts.at(-1))?.node;
    for (const key of keys.slice(named ? 1 : 0)) {
      const child = node && childOf(node, key);
      if (!child) break;
      node = child;
    }
    return node?.loc?.start.line;
  };
}
