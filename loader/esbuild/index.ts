import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import type { OnLoadResult, Plugin, PluginBuild } from 'esbuild';
import {
  BemError,
  buildImportModule,
  checkHostVersion,
  chunkNameOf,
  foldersUnder,
  formatProblem,
  isBemSpecifier,
  mustBeBundled,
  nodeRequest,
  PACKAGE_FOLDER,
  PACKAGE_NAME,
  packageNameFrom,
  queryFor,
  readQuery,
  realPath,
  styleImportFault,
  runtimeFile,
  runtimeOfApp,
  writeQuery,
  type ModuleQuery,
  type Options,
} from '../../levels';
import { langIn } from '../shared/defined-lang';
import { isRuntime } from '../shared/virtual-ids';
import { VirtualModules } from '../shared/virtual-modules';
import { BARREL, barrelTest, passingOn } from './barrels';

const NAMESPACE = 'bem';
const LINK = join(PACKAGE_FOLDER, 'dist/esm/core/link/index.js');

/** The file that Node would load. esbuild's own answer would be "external" again. */
function resolveInNode(request: string, folder: string): string | undefined {
  try {
    return createRequire(join(folder, 'importer.js')).resolve(request);
  } catch {
    // esbuild goes on with the request, and reports it if it has to.
    return undefined;
  }
}

function setUp(build: PluginBuild, options: Options): void {
  checkHostVersion('esbuild', build.esbuild?.version);
  const { absWorkingDir: cwd = process.cwd(), platform, packages, define, external = [] } = build.initialOptions;
  const isServer = platform === 'node' || packages === 'external';
  const modules = new VirtualModules(options, realPath(cwd), langIn(define));
  build.onStart(() => modules.forget());
  const isFromBarrel = barrelTest(build);

  // The path names the chunk of an `import()`, and the suffix tells modules apart.
  const moduleFor = (query: ModuleQuery, issuer: unknown): object => ({
    namespace: NAMESPACE,
    path: chunkNameOf(query.specifier) || NAMESPACE,
    suffix: `?${writeQuery(query)}`,
    pluginData: issuer,
  });

  build.onResolve({ filter: /^[bemt]:/ }, async (args) => {
    const { path, importer, kind } = args;
    if (!isBemSpecifier(path)) return undefined;
    if (kind === 'import-rule')
      return { errors: [{ text: formatProblem({ place: importer, ...styleImportFault(path) }) }] };
    const module = moduleFor(queryFor(modules.project, path, importer, kind === 'require-call'), importer);
    return (await isFromBarrel(args)) ? { ...module, namespace: BARREL, sideEffects: false } : module;
  });

  build.onLoad({ filter: /(?:)/, namespace: BARREL }, ({ suffix, pluginData }) => ({
    contents: passingOn(suffix),
    pluginData,
  }));

  for (const namespace of [NAMESPACE, BARREL]) {
    build.onResolve({ filter: /^\?/, namespace }, ({ path, pluginData }) => {
      const query = readQuery(path);
      return query && moduleFor(query, pluginData);
    });
  }

  // `"sideEffects": false` must not drop the level files that generated code names.
  build.onResolve({ filter: /^(\.|\w:\/)/, namespace: NAMESPACE }, async ({ path, resolveDir, kind }) => {
    if (isRuntime(resolve(resolveDir, path))) return undefined;
    return { ...(await build.resolve(path, { kind, resolveDir })), sideEffects: true };
  });

  build.onResolve({ filter: /^[\w@]/, namespace: 'file' }, ({ path, resolveDir, kind }) => {
    const ofApp = runtimeOfApp(path, resolveDir, modules.root);
    return ofApp && build.resolve(ofApp.request, { kind, resolveDir: modules.root });
  });

  if (isServer) {
    build.onResolve({ filter: /^[\w@]/ }, async ({ path, resolveDir, kind }) => {
      if (!mustBeBundled(modules.project, path, resolveDir)) return undefined;
      const file = runtimeFile(path, resolveDir) ?? resolveInNode(path, resolveDir);
      // By way of esbuild, so that it reads the package's `sideEffects`.
      return file ? build.resolve(file, { kind, resolveDir }) : undefined;
    });
  }

  // An external such as `./node_modules/*` is matched against each file that esbuild itself has resolved.
  if (isServer && external.some((pattern) => pattern.startsWith('.') || isAbsolute(pattern))) {
    build.onResolve({ filter: /^([./]|\w:\\)/ }, ({ path, resolveDir }) => {
      const file = resolveDir && resolveInNode(path, resolveDir);
      return file && (isRuntime(file) || modules.isInLibrary(file)) ? { path: file } : undefined;
    });
  }

  build.onLoad({ filter: /(?:)/, namespace: NAMESPACE }, ({ suffix, pluginData: issuer }): OnLoadResult | undefined => {
    const query = readQuery(suffix);
    if (!query) return undefined;
    const { project } = modules;
    const { files, missing, directories } = modules.configWatch;
    if (project instanceof BemError) {
      const watchDirs = [...directories, ...missing];
      return { errors: [{ text: project.message }], watchFiles: [...files, ...missing], watchDirs };
    }

    const { root, levels, otherLevels } = project.config;
    // The code goes into source maps and hashes, which must not depend on where the checkout is.
    const file = (path: string): string => nodeRequest(root, path);
    const { code, error, warnings, dependencies } = buildImportModule(project, query, {
      file,
      module: (other) => `?${writeQuery(other)}`,
      link: file(LINK),
      runtime: () => packageNameFrom(root, root) ?? file(join(PACKAGE_FOLDER, 'dist/esm/core/index.js')),
      issuer: () => issuer,
    });
    return {
      contents: code,
      resolveDir: root,
      pluginData: issuer,
      errors: error && [{ text: error.message }],
      warnings: warnings.map(({ message }) => ({ text: message })),
      watchFiles: [...files, ...missing, ...dependencies.files],
      // Whatever an import misses would appear in one of these.
      watchDirs: [
        ...directories,
        ...[...levels, ...otherLevels].map(({ path }) => path),
        ...[...dependencies.trees].flatMap((tree) => foldersUnder(tree)),
      ],
    };
  });
}

/**
 * An esbuild plugin for BEM imports, for `build`, `rebuild` and `watch`.
 *
 * @example
 * esbuild.build({ entryPoints: ['main.jsx'], bundle: true, plugins: [bem({ platform: 'desktop' })] });
 */
function bem(options: Options = {}): Plugin {
  return { name: PACKAGE_NAME, setup: (build) => setUp(build, options) };
}

export = Object.assign(bem, { default: bem });
