import type { Node, Program, Statement } from '@babel/types';

export const isMarkedType = (node: Node): boolean =>
  ['type', 'typeof'].includes(Object(node).importKind ?? Object(node).exportKind);

/** The script without the exports that only name a type, and so are gone when it runs. */
export function withoutTypeExports(program: Program): Program {
  const importedTypes = program.body.flatMap((node) =>
    node.type === 'ImportDeclaration'
      ? node.specifiers.filter((each) => isMarkedType(node) || isMarkedType(each)).map(({ local }) => local.name)
      : [],
  );
  const body = program.body.flatMap((node): Statement[] => {
    if (isMarkedType(node)) return [];
    if (node.type !== 'ExportNamedDeclaration') return [node];
    const specifiers = node.specifiers.filter(
      (each) => !isMarkedType(each) && !(!node.source && 'local' in each && importedTypes.includes(each.local.name)),
    );
    return [{ ...node, specifiers }];
  });
  return { ...program, body };
}
