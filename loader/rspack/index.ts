import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Compiler, ExternalItemFunctionData, RspackPluginInstance } from '@rspack/core' with {
  'resolution-mode': 'import',
};
import type { Compilation as WebpackCompilation, Compiler as WebpackCompiler, LoaderContext } from 'webpack';
import {
  BemError,
  checkHostVersion,
  fileRequest,
  isBemSpecifier,
  listFolder,
  PACKAGE_NAME,
  queryFor,
  readQuery,
  writeQuery,
  type ModuleQuery,
  type Options,
  type TypesOption,
} from '../../levels';
import { redirectionToApp } from '../webpack/app-runtime';
import { emitModule, plain } from '../webpack/build-module';
import { orderRspackChunks } from './rspack-chunks';
import { contextOf } from '../shared/defined-lang';
import { refuseStyleImports } from '../webpack/refuse-style-imports';
import { followTypes } from '../webpack/follow-types';
import { GENERATED, inlineRequest } from '../webpack/module-request';
import { isNeverExternal } from '../webpack/overrule-externals';
import { filesOf, read, watchEntries, type Reading } from '../webpack/reading';

const HERE = dirname(GENERATED);
const LOADER = `../rspack/rspack-loader.js??${PACKAGE_NAME}`;

/** Rspack's watcher misses a folder that is moved into the place of another, so their identities are compared. */
const blockFolders = (level: string): unknown[] =>
  [...listFolder(level).folders].map((name) => statSync(join(level, name), { throwIfNoEntry: false })?.ino);

const HOT_RUNTIME = /[\\/]dist[\\/]esm[\\/]core[\\/]hot[\\/]webpack\.js$/;

/** Unlike webpack, Rspack concatenates a module that reads `__webpack_module__`. It spares one that reads its hot API. */
const keptApart = (code: string): string =>
  code.includes('__webpack_module__') ? `${code}\nimport.meta.webpackHot;\n` : code;

function apply(compiler: Compiler, options: Options, types: TypesOption['types']): void {
  checkHostVersion('Rspack', compiler.webpack?.rspackVersion);
  // The parts of the compiler that the shared code uses are webpack's.
  const asWebpack = compiler as unknown as WebpackCompiler;
  let reading: Reading | undefined;
  const current = (): Reading => (reading ??= read(options, contextOf(asWebpack)));
  /** By query, the file that last asked for it. A loader cannot see Rspack's module graph. */
  const issuers = new Map<string, string>();

  function build(loader: LoaderContext<Options>): string {
    // Rspack cannot make a module depend on the options, on `BEM_PLATFORM` or on the entries of one folder.
    loader.cacheable(false);
    const { project } = current();
    const query = readQuery(loader.resourceQuery);
    if (!query || project instanceof BemError) return '';
    const issuer = issuers.get(writeQuery(query));
    const module = (other: ModuleQuery): string => {
      if (issuer && !issuers.has(writeQuery(other))) issuers.set(writeQuery(other), issuer);
      return inlineRequest(LOADER, './import-stub.js', other);
    };
    const required = loader.resourcePath !== GENERATED;
    const file = (path: string): string => fileRequest(HERE, path);
    return keptApart(emitModule(loader, project, { ...query, required }, { file, module, issuer: () => issuer }));
  }

  const loader = join(__dirname, 'rspack-loader.js');
  // This rule matches nothing. It only gives the options a name that a request can refer to.
  const use = [{ loader, options: { build }, ident: PACKAGE_NAME }];
  compiler.options.module.rules.push({ test: /(?!)/, use });
  const hotRuntime = {
    build: ({ resourcePath }: LoaderContext<Options>) => keptApart(readFileSync(resourcePath, 'utf8')),
  };
  compiler.options.module.rules.push({
    test: HOT_RUNTIME,
    use: [{ loader, options: hotRuntime, ident: `${PACKAGE_NAME}-hot` }],
  });
  followTypes(asWebpack, options, types);
  orderRspackChunks(asWebpack);

  const { externals } = compiler.options;
  // The first answer stands, and `false` means "not external".
  const overrule = async ({ request = '', context = '' }: ExternalItemFunctionData): Promise<false | undefined> =>
    isNeverExternal(current().project, { request, context }, Boolean(compiler.options.externalsPresets.node))
      ? false
      : undefined;
  if (externals) compiler.options.externals = [overrule, ...(Array.isArray(externals) ? externals : [externals])];

  compiler.hooks.thisCompilation.tap(PACKAGE_NAME, (compilation) => {
    reading = read(options, contextOf(asWebpack));
    const { project, watch } = reading;
    refuseStyleImports(compilation as unknown as WebpackCompilation);
    compilation.fileDependencies.addAll(filesOf(watch));
    compilation.missingDependencies.addAll(watch.missing);
    if (project instanceof BemError) compilation.errors.push(plain(project));
    if (compiler.watching) watchEntries(asWebpack, options, reading, blockFolders);
  });

  compiler.hooks.normalModuleFactory.tap(PACKAGE_NAME, ({ hooks }) => {
    const redirect = redirectionToApp(compiler.context);
    hooks.beforeResolve.tap(PACKAGE_NAME, (data) => {
      if (redirect(data) || !isBemSpecifier(data.request)) return;
      const { project } = current();
      const importer = data.contextInfo.issuer;
      // An import is not resolved again when the config is mended, so it has to keep its meaning.
      const query =
        project instanceof BemError
          ? { specifier: data.request, from: importer }
          : queryFor(project, data.request, importer, false);
      issuers.set(writeQuery(query), importer);
      data.context = HERE;
      data.request = inlineRequest(LOADER, '#generated', query);
    });
  });
}

/**
 * An Rspack plugin for BEM imports. It catches them as they are resolved, so it needs no rule and no Babel.
 *
 * @example
 * plugins: [bem({ platform: 'desktop' })]
 */
function bem({ types, ...options }: Options & TypesOption = {}): RspackPluginInstance {
  return { apply: (compiler: Compiler) => apply(compiler, options, types) };
}

export = Object.assign(bem, { default: bem });
