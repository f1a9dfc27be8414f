// How a function refers to itself, so that `target` can be matched.
import type * as Babel from '@babel/core';
import { entityKey } from '../marks';
import { withWrappers, type FunctionPath, type Types } from './source-file';

type Path = Babel.NodePath;

function variableOf(path: Path): string | undefined {
  const { parent } = withWrappers(path);
  return parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier' ? parent.id.name : undefined;
}

/** A method, or the property whose value a function is. */
function memberOf(path: FunctionPath): Path {
  const { key, parentPath } = withWrappers(path);
  return key === 'value' && parentPath ? parentPath : path;
}

/** The name of a function, or of the class that it is a member of. */
export function ownNameOf(path: FunctionPath): string | undefined {
  const member = memberOf(path);
  const named = member.parentPath?.isClassBody() ? member.parentPath.parentPath : path;
  const id: Babel.types.Identifier | undefined = Object(named.node).id;
  return id?.name ?? variableOf(named);
}

/** The `A` of `const A = memo(() => …)`. */
function wrapperNameOf(path: Path): string | undefined {
  const { listKey, parentPath } = withWrappers(path);
  return variableOf(path) ?? (listKey === 'arguments' && parentPath ? wrapperNameOf(parentPath) : undefined);
}

function textOfField(t: Types, object: Babel.types.ObjectExpression, name: string): string | undefined {
  for (const field of object.properties) {
    if (t.isObjectProperty(field) && t.isIdentifier(field.key, { name }) && t.isStringLiteral(field.value)) {
      return field.value.value;
    }
  }
  return undefined;
}

/** In the fields of a declaration a method belongs to its instance's entity, and an arrow to the one named there. */
function selfOfField(t: Types, path: FunctionPath): Babel.types.Expression | undefined {
  const { parent } = memberOf(path);
  if (!t.isObjectExpression(parent)) return undefined;
  // Any object may turn out to be fields, but a function that has a name elsewhere is better known by that.
  if (ownNameOf(path) && !parent.properties.some((field) => Object(field).key?.name === 'block')) return undefined;
  if (!path.isArrowFunctionExpression()) return t.memberExpression(t.thisExpression(), t.identifier('__self'));
  const block = textOfField(t, parent, 'block');
  return block === undefined ? undefined : t.stringLiteral(entityKey(block, textOfField(t, parent, 'elem')));
}

export function selfOf(t: Types, path: FunctionPath): Babel.types.Expression | undefined {
  const ofField = selfOfField(t, path);
  const name = ownNameOf(path) ?? wrapperNameOf(path);
  if (ofField || name === undefined) return ofField;
  const binding = path.scope.getOwnBinding(name);
  // A parameter or a variable may have taken the name.
  return binding && binding.kind !== 'local' ? undefined : t.identifier(name);
}
