// `di(…)` statements and `// di-ignore` comments. What they say is kept in a directive of each function, because
// React Compiler rebuilds functions, drops their comments and moves callbacks away, but keeps directives.
import { callsOf, type FunctionPath, type Program, type SourceFile, type Types } from './source-file';

export interface Policy {
  readonly isActive: boolean;
  /** The names given to `di(…)`, here or in a function around this one. */
  readonly tagged: readonly string[];
}

/** By function: the names that it tags, or `false` for `di(false)`. */
type Tags = Map<object, string[] | false>;

const DIRECTIVE = 'inject:';
const OFF = '-';

/** Removes the `di(…)` statements, and the import of `di` if nothing else uses it. */
export function takeTags(t: Types, program: Program, file: SourceFile): Tags {
  const tags: Tags = new Map();
  const local = file.runtime.get('di') ?? '';
  if (!local) return tags;

  for (const call of callsOf(program, file, 'di')) {
    if (!call.parentPath.isExpressionStatement()) continue;
    const owner = call.getFunctionParent()?.node;
    if (!owner) throw call.buildCodeFrameError('di(…) tags variables for one function. Move it inside that function.');
    for (const argument of call.get('arguments')) {
      const earlier = tags.get(owner) ?? [];
      if (argument.isBooleanLiteral({ value: false })) tags.set(owner, false);
      else if (argument.isIdentifier()) tags.set(owner, earlier && [...earlier, argument.node.name]);
      else throw argument.buildCodeFrameError('di(…) takes plain identifiers. Put this value in a variable first.');
    }
    if (!tags.has(owner)) tags.set(owner, []);
    call.parentPath.remove();
  }

  program.scope.crawl();
  const binding = program.scope.getBinding(local);
  if (binding && !binding.referenced) {
    const { parent, parentPath } = binding.path;
    (t.isImportDeclaration(parent) && parent.specifiers.length === 1 ? parentPath : binding.path)?.remove();
    program.scope.removeBinding(local);
  }
  return tags;
}

export const isIgnoreComment = ({ value }: { value: string }): boolean => value.includes('di-ignore');

function hasIgnoreComment({ node: { body } }: FunctionPath): boolean {
  const first = body.type === 'BlockStatement' ? [body.directives[0], body.body[0]] : [];
  return [body, ...first].some((node) => node?.leadingComments?.some(isIgnoreComment));
}

function policyOf(path: FunctionPath, tags: Tags, isExcluded: boolean): Policy {
  const own = tags.get(path.node);
  if (own === false || (!own && hasIgnoreComment(path))) return { isActive: false, tagged: [] };
  let isActive = !isExcluded;
  const tagged: string[] = [];
  for (let owner: FunctionPath | null = path; owner; owner = owner.getFunctionParent()) {
    const { scope, node } = owner;
    const names = tags.get(node);
    if (!names) continue;
    isActive = true;
    tagged.push(...names.filter((name) => scope.getBinding(name) === path.scope.getBinding(name)));
  }
  return { isActive, tagged };
}

export function ensureBlock(t: Types, node: FunctionPath['node']): ReturnType<Types['blockStatement']> {
  if (t.isBlockStatement(node.body)) return node.body;
  const body = t.blockStatement([t.returnStatement(node.body)]);
  Object.assign(node, { body, expression: false });
  return body;
}

/** Marks each function whose policy is not the file's. */
export function writePolicies(t: Types, program: Program, tags: Tags, isExcluded: boolean): void {
  const marks: [FunctionPath['node'], string][] = [];
  program.traverse({
    Function(path) {
      const { isActive, tagged } = policyOf(path, tags, isExcluded);
      if (isActive === isExcluded || tagged.length > 0) marks.push([path.node, isActive ? tagged.join() : OFF]);
    },
  });
  for (const [node, mark] of marks) {
    ensureBlock(t, node).directives.push(t.directive(t.directiveLiteral(DIRECTIVE + mark)));
  }
}

/** Reads a function's mark, and removes it. */
export function takePolicy({ node: { body } }: FunctionPath, isExcluded: boolean): Policy {
  const directives = body.type === 'BlockStatement' ? body.directives : [];
  const index = directives.findIndex(({ value }) => value.value.startsWith(DIRECTIVE));
  const mark = index < 0 ? undefined : directives.splice(index, 1)[0]?.value.value.slice(DIRECTIVE.length);
  return { isActive: mark === undefined ? !isExcluded : mark !== OFF, tagged: mark?.split(',') ?? [] };
}
