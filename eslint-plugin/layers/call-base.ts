import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import { nameOrTextOf, walk } from '../../levels';
import { resultsOf, type Additive } from './additive-fields';
import { isFunction, rangeOf, valueOf, type Field } from './read-layers';

/** What to pass on to the layer below, and the parameters that the method has to gain for that. */
function argumentsFor(
  field: Field,
  own: readonly Node[],
  wanted: readonly string[],
): { passed: string[]; added: string[] } {
  const used = new Set<string | undefined>();
  walk(field, (node) => used.add(nameOrTextOf(node)));
  const added: string[] = [];
  const passed = wanted.map((name, index) => {
    const param = own[index];
    if (param?.type === 'Identifier') return param.name;
    if (name === 'props' || name === 'state') return `this.${name}`;
    if (param || used.has(name)) return undefined;
    added.push(name);
    return name;
  });
  return passed.every((each) => each !== undefined) ? { passed, added } : { passed: ['...arguments'], added: [] };
}

/** The text of a field as a method that adds to the layer below. */
export function withBaseCall(source: string, field: Field, { params, joins }: Additive): string {
  const value = valueOf(field);
  const method = isFunction(value) ? value : undefined;
  const own = method?.params.filter((param) => nameOrTextOf(param) !== 'this') ?? [];
  const { passed, added } = argumentsFor(field, own, params);
  const call = `this.__base(${passed.join(', ')})`;
  const code = new MagicString(source);
  const textOf = (node: Node): string => code.slice(...rangeOf(node));
  /** The white space before a node, where the node starts a line. */
  const gapBefore = (node: Node | null | undefined): string =>
    (node && /\r?\n[ \t]*$/.exec(source.slice(0, rangeOf(node)[0]))?.[0]) ?? ' ';

  for (const result of joins ? resultsOf(field) : []) {
    const [start, end] = rangeOf(result);
    const items = result.type === 'ArrayExpression' ? result.elements : [];
    const [first] = result.type === 'ObjectExpression' && joins === 'object' ? result.properties : items;
    const below = joins === 'object' ? `...${call}` : call;
    if (first) code.prependRight(rangeOf(first)[0], `${below},${gapBefore(first)}`);
    else if (joins === 'object') code.prependRight(start, `{ ${below}, ...`).appendLeft(end, ' }');
    else code.prependRight(start, `[${below}, `).appendLeft(end, ']');
  }
  const body = method?.body ?? value;
  const [first] = body.type === 'BlockStatement' ? body.body : [];
  if (first && !joins) code.prependRight(rangeOf(first)[0], `${call};${gapBefore(first)}`);

  const isAsync = method && 'async' in method && method.async;
  const returnType = method && 'returnType' in method && method.returnType ? textOf(method.returnType) : '';
  const head = `${isAsync ? 'async ' : ''}${textOf(field.key)}(${[...(method?.params.map(textOf) ?? []), ...added].join(', ')})`;
  return `${head}${returnType} ${first ? textOf(body) : `{ ${joins ? 'return' : `${call};`} ${textOf(body)}; }`}`;
}
