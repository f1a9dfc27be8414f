import { join, resolve } from 'node:path';
import type * as Babel from '@babel/core';
import { bemImportOf, cacheKeyOf, checkHostVersion, type Options } from '../levels';
import { Expander } from './expansion';
import { projectIn, projectSource } from './project-source';
import { replaceCall } from './replace-call';
import { replaceDeclarations } from './replace-declarations';
import { runtimeRedirection } from './runtime-imports';
import { servesOnlyTypes } from './type-imports';

type Api = typeof Babel & Babel.ConfigAPI;
type Program = Babel.NodePath<Babel.types.Program>;

/**
 * A Babel plugin for BEM imports. It expands each of them in place into imports of level files.
 *
 * @example
 * { "plugins": [["bem-strata/babel", { "platform": "touch" }]] }
 */
function bemImport(api: Api, options: Options): Babel.PluginObj {
  checkHostVersion('Babel', api.version);
  const isForWebpack = api.caller((caller) => caller?.name === 'babel-loader');
  /** Statements in ES5, which the other plugins need not spend time on. */
  const finished = new WeakSet<Babel.Node>();
  const projectFor = projectSource(options, isForWebpack);
  const redirectToApp = runtimeRedirection(api, isForWebpack);
  const expanders = new WeakMap<Babel.PluginPass, Expander>();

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
    const isLeft = (path: Babel.NodePath): boolean => skipsTypes && servesOnlyTypes(path, state.filename ?? '');
    const linking = replaceDeclarations(api, program, () => expanderFor(state), isLeft);
    // A generator's code is the user's, and may need other plugins.
    if (linking.length > 0 && !expanderFor(state).hasGenerators) linking.forEach((node) => finished.add(node));
  }

  function expandCall(path: Babel.NodePath, state: Babel.PluginPass): void {
    redirectToApp(path, state);
    const found = bemImportOf(path.node);
    if (!found || (found.kind === 'require' && path.scope.getBinding('require')?.kind === 'param')) return;
    replaceCall(api, path, found, expanderFor(state));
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
      ImportDeclaration: redirectToApp,
      ExportDeclaration: redirectToApp,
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
