import type { SourceCode } from 'eslint';
import type { CallExpression, Node, ObjectExpression } from 'estree';
import { importOf, nameOf, parentOf, propertyOf, withoutTypes, withTypes } from './syntax';

/** It goes by name, because the `decl` of a `createBem` store comes from the user's own module. */
function declarerOf(source: SourceCode, { callee }: CallExpression): string | undefined {
  const name = importOf(source, callee)?.name ?? nameOf(callee);
  return name === 'decl' || name === 'declMod' ? name : undefined;
}

/** The fields of a `decl` or `declMod` call, if they are written in place. */
export function fieldsOf(source: SourceCode, call: CallExpression): ObjectExpression | undefined {
  const declarer = declarerOf(source, call);
  const candidates = declarer ? call.arguments.slice(declarer === 'decl' ? 0 : 1, 2).map(withoutTypes) : [];
  return candidates.filter((node) => node.type === 'ObjectExpression').find((node) => propertyOf(node, 'block'));
}

/** Whether a function is a field or a static written in a `decl` or `declMod` call. */
export function isLayerMethod(source: SourceCode, method: Node): boolean {
  const property = parentOf(withTypes(method));
  const object = property?.type === 'Property' ? parentOf(property) : undefined;
  const call = object && parentOf(withTypes(object));
  return call?.type === 'CallExpression' && declarerOf(source, call) !== undefined;
}
