// Puts the expansions of a file's `import` and `export … from` declarations into its syntax tree.
import type * as Babel from '@babel/core';
import { bemImportOf, nameOf, namesIn, quote } from '../levels';
import { expandDeclaration, nameTakenBy, type ModuleDeclaration, type Surroundings } from './expand-declaration';
import type { Expander } from './expansion';
import { parseStatements } from './parse-code';
import { rebind } from './rebind';

type Statement = Babel.types.Statement;

const exportedNames = (body: readonly Statement[]): string[] =>
  body.flatMap((node) =>
    node.type === 'ExportNamedDeclaration'
      ? [...namesIn(node.declaration), ...node.specifiers.map(({ exported }) => nameOf(exported))]
      : [],
  );

function surroundingsOf(program: Babel.NodePath<Babel.types.Program>): Surroundings & { isLinked: () => boolean } {
  // One free name serves as the stem of all the others, since `generateUid` is slow in a file with many imports.
  const stem = program.scope.generateUid('bem');
  const exported = new Set(exportedNames(program.node.body));
  let count = 0;
  let isLinked = false;
  return {
    isLinked: () => isLinked,
    link() {
      isLinked = true;
      return stem;
    },
    uid: (hint) => `${stem}_${hint}${count++}`,
    claimExport: (name) => !exported.has(name) && Boolean(exported.add(name)),
  };
}

/** Gives the statements that link the imports. `expander` is called only if there is something to expand. */
export function replaceDeclarations(
  { types: t, version }: typeof Babel,
  program: Babel.NodePath<Babel.types.Program>,
  expander: () => Expander,
  isLeft: (path: Babel.NodePath) => boolean,
): Statement[] {
  const statementsOf = (lines: readonly string[]): Statement[] => parseStatements(lines.join('\n'), version);
  const importAll = (source: string, name: string): Statement =>
    t.importDeclaration([t.importNamespaceSpecifier(t.identifier(name))], t.stringLiteral(source));
  const bindings: string[] = [];
  const declarations = new Set<Babel.Node>();
  let around: ReturnType<typeof surroundingsOf> | undefined;

  const body = program.get('body').flatMap((path): Statement[] => {
    const found = bemImportOf(path.node);
    if (!found || isLeft(path)) return [path.node];
    // No other statement is a BEM import.
    const node = path.node as ModuleDeclaration;
    const expansion = expander().expand(found);
    const taken = 'specifiers' in node ? node.specifiers.map(nameTakenBy) : [];
    if (expansion.exporters.length === 0 && taken.some((name) => name && name !== 'default')) {
      throw path.buildCodeFrameError(`"${found.specifier}" has no script, and so no named exports.`);
    }
    around ??= surroundingsOf(program);
    const replacement = expandDeclaration(node, expansion, around);
    bindings.push(...replacement.bindings);

    const statements = replacement.imports.map(([source, name]) => importAll(source, name));
    const served = t.isExportAllDeclaration(node)
      ? expansion.exporters.map((source) => [source, []] as const)
      : replacement.served;
    for (const [source, specifiers] of served) {
      const rest = Object.assign(t.removeComments(t.cloneNode(node, false)), {
        source: t.stringLiteral(source),
        specifiers,
      });
      statements.push(rest);
      if (t.isImportDeclaration(rest)) declarations.add(rest);
    }
    statements.forEach((statement) => (statement.loc = node.loc));
    if (statements[0]) t.inheritsComments(statements[0], node);
    return statements;
  });
  if (!around) return [];

  const ownName = (around.isLinked() || expander().isLinkedScript()) && expander().ownName();
  const settling = statementsOf(ownName ? [`${around.link()}.settle(${quote(ownName)});`] : []);
  const firstOwn = body.findIndex((node) => !t.isImportDeclaration(node));
  const linking = statementsOf(bindings);
  for (const node of linking) if (t.isVariableDeclaration(node)) declarations.add(node);
  body.splice(firstOwn < 0 ? body.length : firstOwn, 0, ...linking);
  if (around.isLinked()) {
    // It takes the place of the first BEM import, after whatever the file loads before that.
    const first = body.findIndex((node, index) => node !== program.node.body[index]);
    body.splice(first, 0, importAll(expander().link, around.link()));
  }
  program.node.body = [...body, ...settling];
  rebind(program, declarations);
  return linking;
}
