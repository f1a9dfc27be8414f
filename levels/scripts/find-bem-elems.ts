import type { JSXOpeningElement, Node } from '@babel/types';
import { nameOrTextOf } from './find-decl';
import { textOf, walk } from './find-imports';

/** A prop that is there has a key, and a value only if that is a plain string. */
type Props = Map<string | undefined, string | undefined>;

function propsOfTag({ name, attributes }: JSXOpeningElement): Props | undefined {
  if (name.type !== 'JSXIdentifier' || name.name !== 'Bem') return undefined;
  const named = attributes.filter((each) => each.type === 'JSXAttribute');
  return new Map(
    named.map(({ name, value }) => [
      String(name.name),
      textOf(value?.type === 'JSXExpressionContainer' ? value.expression : value),
    ]),
  );
}

/** A library is published compiled: `jsx(Bem, { elem: 'Label' })`, or `createElement(_bem.Bem, …)`. */
function propsOfCall([type, props]: readonly Node[]): Props | undefined {
  const name = type && nameOrTextOf(type.type === 'MemberExpression' ? type.property : type);
  if (name !== 'Bem' || props?.type !== 'ObjectExpression') return undefined;
  const named = props.properties.filter((each) => each.type === 'ObjectProperty');
  return new Map(named.map(({ key, value }) => [nameOrTextOf(key), textOf(value)]));
}

/** The elements of a block that a script of it renders with `<Bem elem>`. */
export function findBemElems(program: Node, block: string): string[] {
  const elems: string[] = [];
  walk(program, (node) => {
    const props =
      node.type === 'JSXOpeningElement'
        ? propsOfTag(node)
        : node.type === 'CallExpression' && propsOfCall(node.arguments);
    const elem = props && (!props.has('block') || props.get('block') === block) && props.get('elem');
    if (elem) elems.push(elem);
  });
  return elems;
}
