import { dirname, join, sep } from 'node:path';
import type * as Babel from '@babel/core';
import { PACKAGE_FOLDER, PACKAGE_NAME, packageNameFrom, realPath, USUAL_PACKAGE_NAMES } from '../../levels';
import { findReads } from './find-reads';
import { mockModules } from './mock-modules';
import { settingsOf, type Options } from './options';
import { rewrite } from './rewrite';
import { callsOf, readSourceFile, type Program, type SourceFile, type Types } from './source-file';
import { isIgnoreComment, takeTags, writePolicies } from './tags';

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

/**
 * A Babel plugin that makes imported and exported values replaceable in every function.
 *
 * @example
 * { "plugins": [["bem-strata/inject/babel", { "exclude": ["mocks"] }]] }
 */
function inject(api: typeof Babel & Babel.ConfigAPI, options: Options): Babel.PluginObj {
  const { types: t } = api;
  const settings = settingsOf(api, options);
  const unfinished = new WeakMap<Babel.PluginPass, () => void>();

  function finish(_: unknown, state: Babel.PluginPass): void {
    const rest = unfinished.get(state);
    if (unfinished.delete(state)) rest?.();
  }

  return {
    name: 'bem-strata/inject',
    // The file is read before any plugin has changed it, so the order of plugins does not matter.
    pre({ path: program, ast }) {
      const filename = this.filename ?? join(this.cwd, '.unnamed');
      if (filename.startsWith(OWN_CODE)) return;
      const runtime = (): string => `${packageNameFrom(dirname(realPath(filename)), this.cwd) ?? PACKAGE_NAME}/inject`;
      const isRuntime = (source: string): boolean =>
        source.endsWith('/inject') && (USUAL_PACKAGE_NAMES.includes(dirname(source)) || source === runtime());

      const file = readSourceFile(t, program, isRuntime);
      const tags = takeTags(t, program, file);
      if (!settings.isEnabled) return;
      if (settings.mocksModules) mockModules(t, program, file, settings);
      nameWrappers(t, program, file);

      const isExcluded = settings.isExcluded(filename.replaceAll(sep, '/'));
      if (tags.size === 0 && (isExcluded || file.replaceable.size === 0)) return;
      if (tags.size > 0 || ast.comments?.some(isIgnoreComment)) writePolicies(t, program, tags, isExcluded);
      const written = new Set(functionNamesIn(program));
      unfinished.set(this, () => {
        const added = new Set(functionNamesIn(program).filter((name) => !written.has(name)));
        rewrite(t, program, findReads(program, file, isExcluded, added), runtime);
      });
    },
    // It is changed at its first statement. By then React Compiler, Fast Refresh and TypeScript have seen the hooks
    // and imports as they were written, and no syntax has been lowered yet.
    visitor: { Statement: finish },
  };
}

export = Object.assign(inject, { default: inject });
