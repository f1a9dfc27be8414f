// Puts the expansions of a file's `import` and `export … from` declarations into its syntax tree.
import type * as Babel from '@babel/core';
import { bemImportOf, quote } from '../levels';
import { expandDeclaration, type ModuleDeclaration } from './expand-declaration';
import type { Expander } from './expansion';
import { parseStatements } from './parse-code';
import { rebind } from './rebind';

/** Gives the statements that link the imports. `expander` is called only if there is something to expand. */
export function replaceDeclarations(
  { types: t, version }: typeof Babel,
  program: Babel.NodePath<Babel.types.Program>,
  expander: () => Expander,
  isLeft: (path: Babel.NodePath) => boolean,
): Babel.types.Statement[] {
  const statementsOf = (lines: readonly string[]): Babel.types.Statement[] =>
    parseStatements(lines.join('\n'), version);
  const bindings: string[] = [];
  const declarations = new Set<Babel.Node>();
  // One free name serves as the stem of all the others, since `generateUid` is slow in a file with many imports.
  let link: string | undefined;
  let count = 0;
  const uid = (hint: string): string => `${link}_${hint}${count++}`;

  const body = program.get('body').flatMap((path): Babel.types.Statement[] => {
    const found = bemImportOf(path.node);
    if (!found || isLeft(path)) return [path.node];
    // No other statement is a BEM import.
    const node = path.node as ModuleDeclaration;
    const expansion = expander().expand(found);
    const isFirst = link === undefined;
    const replacement = expandDeclaration(node, expansion, (link ??= program.scope.generateUid('bem')), uid);
    bindings.push(...replacement.bindings);

    const imports = isFirst ? [[expander().link, link] as const, ...replacement.imports] : replacement.imports;
    const statements: Babel.types.Statement[] = imports.map(([source, name]) =>
      t.importDeclaration([t.importNamespaceSpecifier(t.identifier(name))], t.stringLiteral(source)),
    );
    if (replacement.named.length > 0 && !expansion.top) {
      throw path.buildCodeFrameError(`"${found.specifier}" has no script, and so no named exports.`);
    }
    if (expansion.top && (replacement.named.length > 0 || t.isExportAllDeclaration(node))) {
      const source = t.stringLiteral(expansion.top);
      const rest = Object.assign(t.removeComments(t.cloneNode(node, false)), {
        source,
        specifiers: replacement.named,
      });
      statements.push(rest);
      if (t.isImportDeclaration(rest)) declarations.add(rest);
    }
    statements.forEach((statement) => (statement.loc = node.loc));
    if (statements[0]) t.inheritsComments(statements[0], node);
    return statements;
  });
  if (!link) return [];

  const firstOwn = body.findIndex((node) => !t.isImportDeclaration(node));
  const linking = statementsOf(bindings);
  for (const node of linking) if (t.isVariableDeclaration(node)) declarations.add(node);
  body.splice(firstOwn < 0 ? body.length : firstOwn, 0, ...linking);
  const ownName = expander().ownName();
  program.node.body = [...body, ...statementsOf(ownName ? [`${link}.settle(${quote(ownName)});`] : [])];
  rebind(program, declarations);
  return linking;
}
