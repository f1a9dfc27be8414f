// Finds the places where a function reads a replaceable value.
import type * as Babel from '@babel/core';
import { ownNameOf } from './own-name';
import { withWrappers, type FunctionPath, type Program, type SourceFile } from './source-file';
import { takePolicy, type Policy } from './tags';

type Path = Babel.NodePath;
export type Name = Babel.NodePath<Babel.types.Identifier | Babel.types.JSXIdentifier>;

/** A function that may get a frame. */
export interface Owner extends Policy {
  readonly path: FunctionPath;
  /** The closest active function around it. */
  readonly outer: Owner | undefined;
  readonly reads: Name[];
  /** Its uses of functions that another plugin has added to the file. */
  readonly moved: Name[];
  /** Its calls for React Compiler's cache. */
  readonly caches: Babel.NodePath<Babel.types.CallExpression>[];
}

const COMPILER_RUNTIMES = ['react/compiler-runtime', 'react-compiler-runtime'];

function isWritten(path: Path): boolean {
  const { key, parent, parentPath } = withWrappers(path);
  if (key === 'left') return parent.type !== 'BinaryExpression' && parent.type !== 'LogicalExpression';
  const isInPattern = key === 'value' && parentPath?.parent.type === 'ObjectPattern';
  return isInPattern || ['UpdateExpression', 'ArrayPattern', 'RestElement'].includes(parent.type);
}

function isTypeSyntax(path: Path): boolean {
  const isOfTypes = path.type.startsWith('TS') || path.isFlow();
  // A namespace, a parameter property and `export =` hold code too.
  return isOfTypes && !path.isExpression() && !/^TS(Module|ParameterProperty|ExportAssignment)/.test(path.type);
}

/** The `jest` of `jest.mock(…).mock`. */
function startOf(node: Babel.types.Node): string | undefined {
  if (node.type === 'MemberExpression') return startOf(node.object);
  if (node.type === 'CallExpression') return startOf(node.callee);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** It goes by its name, wherever it comes from, since a project's test helper may pass it on. */
function isInjectable({ scope }: Path, local: string): boolean {
  const specifier = scope.getBinding(local)?.path.node;
  return (specifier?.type === 'ImportSpecifier' ? Object(specifier.imported).name : local) === 'injectable';
}

/** Calls whose arguments have to be real, or may not refer to the file's variables. */
function isSealed(path: Path, file: SourceFile): boolean {
  if (!path.isCallExpression()) return false;
  const { callee } = path.node;
  if (callee.type === 'Identifier') return file.runtime.get('di') === callee.name || isInjectable(path, callee.name);
  if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return false;
  if (callee.property.name === 'injectable') return true;
  return ['jest.mock', 'vi.mock', 'vi.hoisted'].includes(`${startOf(callee)}.${callee.property.name}`);
}

/** The local name of React Compiler's cache hook, if it has compiled the file. */
function cacheHookOf({ node }: Program): string | undefined {
  const isRuntime = (each: Babel.types.Statement): each is Babel.types.ImportDeclaration =>
    each.type === 'ImportDeclaration' && COMPILER_RUNTIMES.includes(each.source.value);
  return node.body.find(isRuntime)?.specifiers[0]?.local.name;
}

/** All functions of the file, each before those inside it. `added` names those that another plugin has declared. */
export function findReads(program: Program, file: SourceFile, isExcluded: boolean, added: Set<string>): Owner[] {
  const owners = new Map<object, Owner>();
  const cacheHook = cacheHookOf(program);

  /** Parameters and computed keys cannot see the variables of the body, so they belong to the function around. */
  function ownerOf(path: Path): Owner | undefined {
    const body = path.find((each) => each.key === 'body' && owners.has(each.parent));
    return body ? owners.get(body.parent) : undefined;
  }

  function visitName(path: Name): void {
    const { name } = path.node;
    const owner = ownerOf(path);
    if (!owner?.isActive) return;
    const isTagged = owner.tagged.includes(name);
    if (!isTagged && !file.replaceable.has(name) && !added.has(name) && name !== cacheHook) return;
    const general: Path = path;
    if (!general.isReferencedIdentifier() || isWritten(path)) return;
    if (path.findParent((each) => each.isJSXClosingElement() || isTypeSyntax(each) || isSealed(each, file))) return;

    const binding = path.scope.getBinding(name);
    // Only `typeof` can name a global that does not exist.
    if (isTagged && !binding && path.parentPath.isUnaryExpression({ operator: 'typeof' })) return;
    if (binding !== (isTagged ? owner.path : program).scope.getBinding(name)) return;

    if (name === cacheHook && path.parentPath.isCallExpression()) owner.caches.push(path.parentPath);
    else if (added.has(name)) owner.moved.push(path);
    else if (name !== ownNameOf(owner.path)) owner.reads.push(path);
  }

  program.traverse({
    Function(path) {
      const around = ownerOf(path);
      const { isActive, tagged } = takePolicy(path, isExcluded);
      const outer = around?.isActive ? around : around?.outer;
      owners.set(path.node, { path, outer, isActive, tagged, reads: [], moved: [], caches: [] });
    },
    Identifier: visitName,
    JSXIdentifier: visitName,
  });
  return [...owners.values()];
}
