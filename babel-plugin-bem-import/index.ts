import { join, resolve } from 'node:path';
import type * as Babel from '@babel/core';
import { cacheKeyOf } from '../levels/cache-key';
import type { Options } from '../levels/config';
import { bemImportOf, sourceOf, walk } from '../levels/find-imports';
import { chunkComments, expandDynamicImport, expandRequire } from './expand-call';
import { expandDeclaration, type ModuleDeclaration } from './expand-declaration';
import { Expander } from './expansion';
import { parseExpression, parseStatements } from './parse-code';
import { projectIn, projectSource } from './project-source';
import { rebind } from './rebind';

type Api = typeof Babel & Babel.ConfigAPI;
type Program = Babel.NodePath<Babel.types.Program>;

const isType = (path: Babel.NodePath): boolean =>
  path.findParent((parent) => parent.isTSType() || parent.isTSExpressionWithTypeArguments?.() || parent.isFlow()) !==
  null;

/** TypeScript drops an import that only types use, so such a one is left for it. */
function servesOnlyTypes(path: Babel.NodePath, filename: string): boolean {
  if (!path.isImportDeclaration() || path.node.specifiers.length === 0) return false;
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  return path.node.specifiers.every((specifier) => {
    if ('importKind' in specifier && specifier.importKind && specifier.importKind !== 'value') return true;
    return isTypeScript && (path.scope.getBinding(specifier.local.name)?.referencePaths ?? []).every(isType);
  });
}

/**
 * A Babel plugin for BEM imports. It expands each of them in place into imports of level files.
 *
 * @example
 * { "plugins": [["bem-strata/babel", { "platform": "touch" }]] }
 */
function bemImport(api: Api, options: Options): Babel.PluginObj {
  const { types: t } = api;
  const isForWebpack = api.caller((caller) => caller?.name === 'babel-loader');
  /** Statements in ES5, which the other plugins need not spend time on. */
  const finished = new WeakSet<Babel.Node>();
  const projectFor = projectSource(options, isForWebpack);
  const expanders = new WeakMap<Babel.PluginPass, Expander>();
  const statementsOf = (lines: readonly string[]): Babel.types.Statement[] =>
    parseStatements(lines.join('\n'), api.version);

  function expanderFor(state: Babel.PluginPass): Expander {
    let expander = expanders.get(state);
    if (!expander) {
      const project = projectFor(state.cwd);
      expanders.set(
        state,
        (expander = new Expander(project, state.filename ?? join(state.cwd, '.unnamed'), isForWebpack)),
      );
    }
    return expander;
  }

  function expandDeclarations(program: Program, state: Babel.PluginPass, skipsTypes: boolean): void {
    if (!program.node.body.some(bemImportOf)) return;
    const bindings: string[] = [];
    const declarations = new Set<Babel.Node>();
    // One free name serves as the stem of all the others, since `generateUid` is slow in a file with many imports.
    let link: string | undefined;
    let count = 0;
    const uid = (hint: string): string => `${link}_${hint}${count++}`;

    const body = program.get('body').flatMap((path): Babel.types.Statement[] => {
      const found = bemImportOf(path.node);
      if (!found || (skipsTypes && servesOnlyTypes(path, state.filename ?? ''))) return [path.node];
      // No other statement is a BEM import.
      const node = path.node as ModuleDeclaration;
      const expansion = expanderFor(state).expand(found);
      const isFirst = link === undefined;
      const replacement = expandDeclaration(node, expansion, (link ??= program.scope.generateUid('bem')), uid);
      bindings.push(...replacement.bindings);

      const imports = isFirst
        ? [[expanderFor(state).link, link] as const, ...replacement.imports]
        : replacement.imports;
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
    if (!link) return;

    const firstOwn = body.findIndex((node) => !t.isImportDeclaration(node));
    const linking = statementsOf(bindings);
    for (const node of linking) if (t.isVariableDeclaration(node)) declarations.add(node);
    // A generator's code is the user's, and may need other plugins.
    if (!expanderFor(state).hasGenerators) linking.forEach((node) => finished.add(node));
    body.splice(firstOwn < 0 ? body.length : firstOwn, 0, ...linking);
    const ownName = expanderFor(state).ownName();
    program.node.body = [...body, ...statementsOf(ownName ? [`${link}.settle(${JSON.stringify(ownName)});`] : [])];
    rebind(program, declarations);
  }

  function expandCall(path: Babel.NodePath, state: Babel.PluginPass): void {
    const found = bemImportOf(path.node);
    if (!found || (found.kind === 'require' && path.scope.getBinding('require')?.kind === 'param')) return;
    const expander = expanderFor(state);
    const expansion = expander.expand({ ...found, isBare: path.parentPath?.isExpressionStatement() ?? false });
    const expand = found.kind === 'require' ? expandRequire : expandDynamicImport;
    const expression = parseExpression(expand(expansion, expander.link), api.version);

    if (found.kind === 'dynamic') {
      const written: string[] = [];
      walk(path.node, (node) => written.push(...(node.leadingComments ?? []).map(({ value }) => value)));
      const comments = chunkComments(
        found.specifier,
        written.filter((comment) => comment.includes('webpack')),
      );
      walk(expression, (node) => {
        const [source, kind] = sourceOf(node) ?? [];
        if (source && kind === 'dynamic') comments.forEach((comment) => t.addComment(source, 'leading', comment));
      });
    }
    path.replaceWith(expression);
  }

  return {
    name: 'bem-strata',
    visitor: {
      Program: {
        enter: (program, state) => expandDeclarations(program, state, true),
        // What TypeScript has kept after all, as it does under `onlyRemoveTypeImports`.
        exit: (program, state) => expandDeclarations(program, state, false),
      },
      ExpressionStatement(path) {
        if (finished.has(path.node)) path.skip();
      },
      CallExpression: expandCall,
      ImportExpression: expandCall,
    },
  };
}

/**
 * Text that changes whenever an import may expand to something else, for the key of a cache of Babel's output.
 * `options` are the plugin's, and `cwd` is Babel's.
 *
 * @example
 * plugins: [[bem, options, bem.cacheKey(options)]]
 */
const cacheKey = (options: Options = {}, cwd = '.'): string => cacheKeyOf(projectIn(resolve(cwd), options));

// Node finds the named exports of a CommonJS file by looking for this form.
module.exports.cacheKey = cacheKey;

const plugin = Object.assign(bemImport, { cacheKey });
export = Object.assign(plugin, { default: plugin });
