// Gives functions a frame, and passes their reads through it. Nodes are swapped in place: `replaceWith` would queue
// each of them for all other plugins, ahead of the code around it.
import type * as Babel from '@babel/core';
import { markOf } from '../marks';
import type { Name, Owner } from './find-reads';
import { ownNameOf, selfOf } from './own-name';
import type { Program, Types } from './source-file';
import { ensureBlock } from './tags';

type Expression = Babel.types.Expression;

function swap({ container, key }: Babel.NodePath, node: Babel.types.Node): void {
  Object(container)[key ?? ''] = node;
}

function rootOf(name: Babel.types.JSXOpeningElement['name']): Babel.types.Node {
  return name.type === 'JSXMemberExpression' ? rootOf(name.object) : name;
}

/** Gives each function that needs a frame the name of its variable, and drops the moved functions that need none. */
function nameFrames(program: Program, owners: readonly Owner[]): [Map<Owner, string>, Set<string | undefined>] {
  const frames = new Map<Owner, string>();
  const topNames = new Set<string | undefined>();
  const needsFrame = ({ reads, caches, moved }: Owner): boolean =>
    reads.length + caches.length > 0 || moved.some(({ node }) => topNames.has(node.name));

  // A moved function may use another.
  for (let size = -1; size < frames.size;) {
    size = frames.size;
    for (const first of owners.filter(needsFrame)) {
      for (let owner: Owner | undefined = first; owner && !frames.has(owner); owner = owner.outer) {
        // `generateUid` counts from 1 for each name, which takes quadratic time.
        frames.set(owner, program.scope.generateUid(`di${frames.size}_`));
        if (!owner.outer) topNames.add(ownNameOf(owner.path));
      }
    }
  }
  return [frames, topNames];
}

export function rewrite(t: Types, program: Program, owners: readonly Owner[], runtime: () => string): void {
  const [frames, topNames] = nameFrames(program, owners);
  if (frames.size === 0) return;
  const enter = program.scope.generateUid('enter');
  // Babel 7.22 has no `buildUndefinedNode`.
  const nothing = (): Expression => t.unaryExpression('void', t.numericLiteral(0));
  const declarations = new Map<Owner, Babel.types.VariableDeclarator[]>();

  for (const [owner, frame] of frames) {
    const call = (method: string, value: Expression): Expression =>
      t.callExpression(t.memberExpression(t.identifier(frame), t.identifier(method)), [value]);
    const tags = new Map<string, string>();
    const names = new Set(owner.reads.map(({ node }) => node.name));

    /** A tag cannot be a call, so `<A />` becomes `(_A = frame.get(A), <_A />)`. */
    function wrapTag(path: Name, method: string): void {
      const element = path.findParent((each) => each.isJSXElement());
      if (!element?.isJSXElement()) return;
      const { name } = path.node;
      const tag = tags.get(name) ?? program.scope.generateUid(`${name}${frame}`);
      tags.set(name, tag);
      const { openingElement, closingElement } = element.node;
      for (const each of [openingElement, closingElement]) if (each) Object.assign(rootOf(each.name), { name: tag });
      const read = t.assignmentExpression('=', t.identifier(tag), call(method, t.identifier(name)));
      const sequence = t.sequenceExpression([read, element.node]);
      const isInMarkup = element.listKey === 'children' || element.parentPath.isJSXAttribute();
      swap(element, isInMarkup ? t.jsxExpressionContainer(sequence) : sequence);
    }

    function wrap(path: Name, method: string): void {
      const { node, parent } = path;
      if (t.isJSXIdentifier(node)) return wrapTag(path, method);
      if (t.isObjectProperty(parent)) parent.shorthand = false;
      swap(path, Object.assign(call(method, node), { loc: node.loc }));
    }

    owner.reads.forEach((path) => wrap(path, 'get'));
    owner.moved.forEach((path) => topNames.has(path.node.name) && wrap(path, 'adopt'));
    for (const path of owner.caches) {
      const [size] = path.node.arguments;
      if (!t.isNumericLiteral(size)) continue;
      path.node.arguments = [t.numericLiteral(size.value + 1)];
      swap(path, call('cache', path.node));
    }

    const self = selfOf(t, owner.path);
    const outer = owner.outer && frames.get(owner.outer);
    const start = t.callExpression(t.identifier(enter), [
      self ? t.arrowFunctionExpression([], self) : nothing(),
      outer ? t.identifier(outer) : nothing(),
      ...(names.size > 0 ? [t.stringLiteral(markOf(names))] : []),
    ]);
    declarations.set(owner, [
      t.variableDeclarator(t.identifier(frame), start),
      ...[...tags.values()].map((tag) => t.variableDeclarator(t.identifier(tag))),
    ]);
  }

  // Only now, since a read may be an arrow's whole body.
  for (const [{ path }, declarators] of declarations) {
    ensureBlock(t, path.node).body.unshift(t.variableDeclaration('var', declarators));
  }
  // It stands first, because in a cycle this file's functions may run before its other imports have finished.
  const specifier = t.importSpecifier(t.identifier(enter), t.identifier('__enter'));
  const [added] = program.unshiftContainer('body', t.importDeclaration([specifier], t.stringLiteral(runtime())));
  program.scope.registerDeclaration(added);
}
