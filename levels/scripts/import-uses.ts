import type { Node } from '@babel/types';
import { nameOf } from './bindings';
import { nameOrTextOf } from './find-decl';
import { walk, type FoundImport } from './find-imports';

/** The names under which an `import` takes values: the default export alone, or all. */
function namesAt(program: Node, { start }: FoundImport, wanted: 'default' | 'all'): string[] {
  const body = program.type === 'Program' ? program.body : [];
  const node = body.find((each) => each.type === 'ImportDeclaration' && each.source.start === start);
  return (node?.type === 'ImportDeclaration' ? node.specifiers : [])
    .filter((each) => {
      if (each.type !== 'ImportSpecifier') return wanted === 'all' || each.type === 'ImportDefaultSpecifier';
      return each.importKind !== 'type' && (wanted === 'all' || nameOf(each.imported) === 'default');
    })
    .map(({ local }) => local.name);
}

const TYPE_PLACES = ['TSTypeQuery', 'TSTypeReference', 'TSExpressionWithTypeArguments'];

const isListing = (node: Node): boolean =>
  (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') &&
  'property' in node.callee &&
  ['map', 'flatMap'].includes(nameOrTextOf(node.callee.property) ?? '');

/** Where a script uses what an import gives as a value: for each item of a list, or otherwise. */
export function usesOfImport(
  program: Node,
  found: FoundImport,
  wanted: 'default' | 'all',
): ('in a list' | 'elsewhere')[] {
  const names = namesAt(program, found, wanted);
  const mentions: Node[] = [];
  const lists: Node[] = [];
  const notValues: Node[] = [];
  walk(program, (node) => {
    if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && names.includes(node.name)) mentions.push(node);
    if (isListing(node)) lists.push(node);
    if (node.type === 'ImportDeclaration' || TYPE_PLACES.includes(node.type)) notValues.push(node);
  });
  const isIn = (ranges: readonly Node[], { start }: Node): boolean =>
    ranges.some((range) => Number(range.start) <= Number(start) && Number(start) < Number(range.end));
  return mentions
    .filter((each) => !isIn(notValues, each))
    .map((each) => (isIn(lists, each) ? 'in a list' : 'elsewhere'));
}
