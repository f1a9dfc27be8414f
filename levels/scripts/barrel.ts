import type { Statement } from '@babel/types';
import { parseScript } from './find-imports';

function passesOn(node: Statement): boolean {
  if (node.type === 'ImportDeclaration') return node.specifiers.length > 0;
  if (node.type === 'ExportNamedDeclaration') return !node.declaration || node.exportKind === 'type';
  return node.type === 'ExportAllDeclaration';
}

/** Whether a script does nothing but pass other modules' exports on. */
export function isBarrel(source: string, path: string): boolean {
  const program = parseScript(source, path);
  return program?.type === 'Program' && program.body.every(passesOn);
}
