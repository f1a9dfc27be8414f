// What in a script's text tells on which side of React's server boundary it can run.
import type { Node, Program } from '@babel/types';
import { nameOf } from './bindings';

export const saysUseClient = ({ directives }: Program): boolean =>
  directives.some(({ value }) => value.value === 'use client');

/** Whether the default export is an `async` function that the script itself defines. */
export function exportsAsyncDefault({ body }: Program): boolean {
  const definitions = new Map<string, Node | null | undefined>();
  let exported: Node | null | undefined;
  for (const statement of body) {
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'FunctionDeclaration' && node.id) definitions.set(node.id.name, node);
    for (const { id, init } of node.type === 'VariableDeclaration' ? node.declarations : []) {
      if (id.type === 'Identifier') definitions.set(id.name, init);
    }
    if (statement.type === 'ExportDefaultDeclaration') exported = node;
    for (const each of statement.type === 'ExportNamedDeclaration' ? statement.specifiers : []) {
      if (each.type === 'ExportSpecifier' && nameOf(each.exported) === 'default') exported = each.local;
    }
  }
  const value = exported?.type === 'Identifier' ? definitions.get(exported.name) : exported;
  return Boolean(value && 'async' in value && value.async);
}
