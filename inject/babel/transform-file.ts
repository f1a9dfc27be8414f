// The transform of one file, for Babel and for a host without it.
import { dirname, join, sep } from 'node:path';
import { PACKAGE_FOLDER, PACKAGE_NAME, packageNameFrom, realPath, USUAL_PACKAGE_NAMES } from '../../levels';
import { findReads } from './find-reads';
import { mockModules } from './mock-modules';
import type { Settings } from './options';
import { rewrite } from './rewrite';
import { callsOf, readSourceFile, type Program, type SourceFile, type Types } from './source-file';
import { isIgnoreComment, takeTags, writePolicies } from './tags';

export interface Input {
  readonly program: Program;
  readonly comments?: readonly { value: string }[] | null;
  readonly filename: string;
  readonly cwd: string;
}

const OWN_CODE = join(PACKAGE_FOLDER, 'dist') + sep;

const functionNamesIn = ({ node }: Program): string[] =>
  node.body.flatMap((each) => (each.type === 'FunctionDeclaration' && each.id ? each.id.name : []));

/** Names `const Story = withDi(…)` after its variable. */
function nameWrappers(t: Types, program: Program, file: SourceFile): void {
  for (const { parent, parentPath } of callsOf(program, file, 'withDi')) {
    if (!t.isVariableDeclarator(parent) || !t.isIdentifier(parent.id)) continue;
    const { name } = parent.id;
    const field = t.memberExpression(t.identifier(name), t.identifier('displayName'));
    const assignment = t.assignmentExpression('=', field, t.stringLiteral(name));
    parentPath.getStatementParent()?.insertAfter(t.expressionStatement(assignment));
  }
}

/** Reads a file as it was written, and takes out its tags. Gives what rewrites its functions, if any may need that. */
export function startTransform(t: Types, input: Input, settings: Settings): (() => void) | undefined {
  const { program, comments, filename, cwd } = input;
  if (filename.startsWith(OWN_CODE)) return undefined;
  const runtime = (): string => `${packageNameFrom(dirname(realPath(filename)), cwd) ?? PACKAGE_NAME}/inject`;
  const isRuntime = (source: string): boolean =>
    source.endsWith('/inject') && (USUAL_PACKAGE_NAMES.includes(dirname(source)) || source === runtime());

  const file = readSourceFile(t, program, isRuntime);
  const tags = takeTags(t, program, file);
  if (!settings.isEnabled) return undefined;
  if (settings.mocksModules) mockModules(t, program, file, settings);
  nameWrappers(t, program, file);

  const isExcluded = settings.isExcluded(filename.replaceAll(sep, '/'));
  if (tags.size === 0 && (isExcluded || file.replaceable.size === 0)) return undefined;
  if (tags.size > 0 || comments?.some(isIgnoreComment)) writePolicies(t, program, tags, isExcluded);
  const written = new Set(functionNamesIn(program));
  return () => {
    const added = new Set(functionNamesIn(program).filter((name) => !written.has(name)));
    rewrite(t, program, findReads(program, file, isExcluded, added), runtime);
  };
}
