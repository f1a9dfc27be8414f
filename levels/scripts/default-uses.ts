import type { Node } from '@babel/types';
import { nameOf } from './bindings';
import { nameOrTextOf } from './find-decl';
import { walk, type FoundImport } from './find-imports';

/** The name under which an `import` takes the default export. */
function defaultNameAt(program: Node, { start }: FoundImport): string | undefined {
  const body = program.type === 'Program' ? program.body : [];
  const node = body.find((each) => each.type === 'ImportDeclaration' && each.source.start === start);
  const specifiers = node?.type === 'ImportDeclaration' ? node.specifiers : [];
  return specifiers.find(
    (each) =>
      each.type === 'ImportDefaultSpecifier' ||
      (each.type === 'ImportSpecifier' && nameOf(each.imported) === 'default'),
  )?.local.name;
}

const isListing = (node: Node): boolean =>
  (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') &&
  'property' in node.callee &&
  ['map', 'flatMap'].includes(nameOrTextOf(node.callee.property) ?? '');

/** Where a script uses the default export of an import as a value: for each item of a list, or otherwise. */
export function usesOfDefault(program: Node, found: FoundImport): ('in a list' | 'elsewhere')[] {
  const name = defaultNameAt(program, found);
  const mentions: Node[] = [];
  const lists: Node[] = [];
  const notValues: Node[] = [];
  walk(program, (node) => {
    if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === name) mentions.push(node);
    if (isListing(node)) lists.push(node);
    if (['ImportDeclaration', 'TSTypeQuery', 'TSTypeReference'].includes(node.type)) notValues.push(node);
  });
  const isIn = (ranges: readonly Node[], { start }: Node): boolean =>
    ranges.some((range) => Number(range.start) <= Number(start) && Number(start) < Number(range.end));
  return mentions
    .filter((each) => !isIn(notValues, each))
    .map((each) => (isIn(lists, each) ? 'in a list' : 'elsewhere'));
}
