// Under webpack the usual plugin does the work. This adds what server components and the Pages Router need.
import { dirname, join } from 'node:path';
import type { Compiler, Configuration, RuleSetRule } from 'webpack';
import { fileRequest, findImports, isBemSpecifier, isFile, queryFor, readTextFile, type Options } from '../../levels';
import bem from '../webpack';
import { readingOf } from '../webpack/compilation-project';
import { GENERATED, inlineRequest } from '../webpack/module-request';
import type { WebpackContext } from './next-config';

const NAME = 'bem-strata-server';
const LOADER = join(__dirname, 'server-loader.js');
/** Where Next.js resolves with the condition `react-server`. */
const SERVER_LAYERS = ['rsc', 'action-browser', 'middleware', 'instrument'];
/** Rules know a generated module by the name in its request. */
const GENERATED_NAME = /^bem\//;

export const SERVER_LOADER = `${fileRequest(dirname(GENERATED), LOADER)}??${NAME}`;

/** Webpack asks once for all of a file's imports of one specifier. */
function isOnlyBare(importer: string, specifier: string): boolean {
  const imports = isFile(importer) ? findImports(readTextFile(importer), importer) : [];
  const uses = imports.filter((found) => found.specifier === specifier);
  return uses.length > 0 && uses.every(({ isBare }) => isBare);
}

function catchServerImports(compiler: Compiler, options: Options): void {
  compiler.options.module.rules.push({ test: () => false, use: [{ loader: LOADER, options, ident: NAME }] });
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    normalModuleFactory.hooks.beforeResolve.tap({ name: NAME, stage: -1 }, (data) => {
      const { request, contextInfo } = data;
      if (!isBemSpecifier(request) || !SERVER_LAYERS.includes(contextInfo.issuerLayer ?? '')) return;
      const importer = contextInfo.issuer.replaceAll('\0', '');
      const { project } = readingOf(compilation, options);
      const query = queryFor(project, request, importer, data.dependencyType === 'commonjs');
      data.context = dirname(GENERATED);
      const resource = fileRequest(data.context, GENERATED);
      data.request = inlineRequest(SERVER_LOADER, resource, { ...query, bare: isOnlyBare(importer, request) });
    });
  });
}

/** With no `app` folder, Next.js takes global styles from `_app` and from packages only. Those of levels join them. */
function allowLevelStyles(rules: readonly unknown[]): void {
  for (const { oneOf } of rules.map((rule): RuleSetRule => Object(rule))) {
    const ofPackages = (oneOf ?? []).filter((rule) => rule && rule.sideEffects && rule.include && rule.issuerLayer);
    for (const rule of ofPackages)
      oneOf?.splice(oneOf.indexOf(rule), 0, { ...Object(rule), include: undefined, issuer: GENERATED_NAME });
  }
}

export function extendWebpack(config: Configuration, { isServer }: WebpackContext, options: Options): void {
  const plugins = (config.plugins ??= []);
  plugins.push(bem({ ...options, types: false }));
  if (isServer) plugins.push({ apply: (compiler: Compiler) => catchServerImports(compiler, options) });
  else allowLevelStyles(config.module?.rules ?? []);
}

/** Runs a script on every page of the App Router. */
export function addToAppEntry(config: Configuration, root: string, script: string): void {
  (config.plugins ??= []).push({
    apply: (compiler: Compiler) => new compiler.webpack.EntryPlugin(root, script, { name: 'main-app' }).apply(compiler),
  });
}
