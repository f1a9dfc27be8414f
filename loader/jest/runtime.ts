// Jest's runtime, with BEM imports. A `resolver` would not do: it is told neither the importing file, which short forms
// need, nor the project's config, and Jest keeps its answers from one test file to the next.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { required } from '../../core/link/index';
import type { Members } from '../../core/model';
import { isBemSpecifier, isPartOfRuntime, realPath, runtimeFile, runtimeOfApp, type Options } from '../../levels';
import { ImportFiles } from './import-files';

// The parts of Jest that are used here.
interface Config {
  readonly rootDir: string;
  readonly automock: boolean;
  readonly runner: string;
  readonly testRunner: string;
  readonly globals: { readonly 'bem-strata'?: Options };
}
interface Environment {
  readonly global: { readonly console: Console };
}
type How = { readonly conditions?: readonly string[] } | undefined;
type IdArguments = [virtualMocks: Map<string, boolean>, from: string, name: string | undefined, how: How];
interface Resolver {
  resolveStubModuleName(from: string, name: string, how: How): string | null;
  resolveModule(from: string, name: string, how: How): string;
  resolveModuleAsync(from: string, name: string, how: How): Promise<string>;
  getModuleID(...args: IdArguments): string;
  getModuleIDAsync(...args: IdArguments): Promise<string>;
}
interface Transformer {
  transform(path: string, options: unknown, source: string): object;
  transformAsync(path: string, options: unknown, source: string): Promise<object>;
}
interface Runtime {
  resetModules(): void;
  requireActual(from: string, name: string): unknown;
  requireModuleOrMock(from: string, name: string): unknown;
  _generateMock(from: string, name: string): Members;
}
type Arguments = [Config, Environment, Resolver, Transformer, contents: Map<string, string>, ...rest: unknown[]];

/** The resolver serves all test files, so each gets an heir of it. */
function withImports(resolver: Resolver, files: ImportFiles, rootDir: string): Resolver {
  /** Who asks Jest for what: the app does, if the request is for another copy of the runtime. */
  function asked<Name extends string | undefined>(from: string, name: Name): [from: string, name: string | Name] {
    const ofApp = name && runtimeOfApp(name, dirname(from), rootDir);
    return ofApp ? [join(rootDir, 'package.json'), ofApp.request] : [from, name];
  }

  const isOurs = (from: string, name: string, how: How): boolean =>
    isBemSpecifier(name) && !resolver.resolveStubModuleName(from, name, how);
  const formOf = (how: How): 'esm' | 'required' => (how?.conditions?.includes('import') ? 'esm' : 'required');

  function pathOf(from: string, name: string, how: How): string | undefined {
    if (files.has(name)) return name;
    return isOurs(from, name, how) ? files.pathOf(name, from, formOf(how)) : undefined;
  }

  function idOf(...[virtualMocks, from, name = '', how]: IdArguments): string | undefined {
    if (files.has(name)) return name;
    if (!isOurs(from, name, how)) return undefined;
    const mockName = files.mockName(name, from);
    const isVirtual = [...virtualMocks.keys()].some(
      (key) => isBemSpecifier(key) && files.mockName(key, from) === mockName,
    );
    // A mock of a missing entity is a mistake, as is one of a missing file.
    if (!isVirtual) pathOf(from, name, how);
    return `${formOf(how)} ${mockName}`;
  }

  return Object.assign(Object.create(resolver), {
    resolveModule: (from, name, how) => pathOf(from, name, how) ?? resolver.resolveModule(...asked(from, name), how),
    resolveModuleAsync: async (from, name, how) =>
      pathOf(from, name, how) ?? resolver.resolveModuleAsync(...asked(from, name), how),
    getModuleID: (mocks, from, name, how) =>
      idOf(mocks, from, name, how) ?? resolver.getModuleID(mocks, ...asked(from, name), how),
    getModuleIDAsync: async (mocks, from, name, how) =>
      idOf(mocks, from, name, how) ?? resolver.getModuleIDAsync(mocks, ...asked(from, name), how),
  } satisfies Partial<Resolver>);
}

function skippingGenerated(transformer: Transformer, files: ImportFiles): Transformer {
  const asItIs = (path: string, code: string): object | undefined =>
    files.has(path) ? { code, originalCode: code, sourceMapPath: null } : undefined;
  return Object.assign(Object.create(transformer), {
    transform: (path, options, source) => asItIs(path, source) ?? transformer.transform(path, options, source),
    transformAsync: async (path, options, source) =>
      asItIs(path, source) ?? transformer.transformAsync(path, options, source),
  } satisfies Transformer);
}

/** Jest calls this with `new`. The class to extend belongs to the Jest that runs, which only the config tells. */
function createRuntime(...[config, environment, resolver, transformer, contents, ...rest]: Arguments): Runtime {
  const { rootDir, runner, testRunner, globals } = config;
  const load = createRequire(runner);
  const Base: new (...args: Arguments) => Runtime = load(
    load.resolve('jest-runtime', { paths: [runner, testRunner, rootDir] }),
  ).default;
  const warn = (message: string): void => environment.global.console.warn(message);
  const files = new ImportFiles({ options: globals['bem-strata'], rootDir, contents, warn });

  class BemRuntime extends Base {
    override resetModules(): void {
      super.resetModules();
      files.restore();
    }

    /** Under `automock` an import is mocked as a whole, or not at all: its parts and the runtime make the real one. */
    override requireModuleOrMock(from: string, name: string): unknown {
      const isRuntime = () => runtimeFile(name, dirname(from)) ?? runtimeOfApp(name, dirname(from), rootDir);
      const isPart = config.automock && (files.has(from) || isPartOfRuntime(from) || isRuntime());
      return isPart ? this.requireActual(from, name) : super.requireModuleOrMock(from, name);
    }

    /** What `jest.mock()` gives when it has no factory. Jest would skip the named exports that a component carries. */
    override _generateMock(from: string, name: string): Members {
      if (!isBemSpecifier(name)) return super._generateMock(from, name);
      const manual = files.manualMock(name, from);
      // A manual mock may start from `jest.createMockFromModule()`.
      if (manual && realPath(manual) !== from) return Object(this.requireActual(from, manual));
      const namespace = super._generateMock(from, files.pathOf(name, from, 'namespace'));
      // In Jest's copy the mark is enumerable, and would pass for a named export.
      return Object(required(Object.defineProperty(namespace, '__esModule', { enumerable: false })));
    }
  }
  const [ownResolver, ownTransformer] = [withImports(resolver, files, rootDir), skippingGenerated(transformer, files)];
  return new BemRuntime(config, environment, ownResolver, ownTransformer, contents, ...rest);
}

export = createRuntime;
