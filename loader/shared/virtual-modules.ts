// What the Rollup and Vite plugins share: they resolve an import to a virtual module, and load it. The esbuild plugin
// names its modules itself, and takes the project from here.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  BemError,
  buildImportModule,
  configWatchOf,
  Dependencies,
  isBemSpecifier,
  isFolder,
  PACKAGE_NAME,
  packageNameFrom,
  Project,
  queryFor,
  realPath,
  remembered,
  runtimeFile,
  runtimeOfApp,
  tryToOpenProject,
  type ImportModule,
  type ModuleHost,
  type ModuleQuery,
  type Options,
  type Watch,
} from '../../levels';
import { FILE, fileOf, idOf, isInside, isRuntime, MODULE, nameOf, queryOf, runtimeRequest } from './virtual-ids';

/** The part of a plugin's context that reports. */
interface Reporter {
  warn(message: string): void;
  error(error: { message: string; stack: string }): never;
}

/** The installed package that a path lies in. */
const packageOf = (path: string): string | undefined =>
  path.replaceAll('\\', '/').match(/.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1];

export class VirtualModules {
  #project?: Project | BemError;
  #levels?: string[];
  #disk = this.#freshDisk();
  /** The blocks that have been imported. */
  readonly blocks = new Set<string>();
  /** By generated module, a user's file that led to it. */
  readonly #issuers = new Map<string, string | undefined>();

  constructor(
    private readonly options: Options,
    readonly root: string,
    private readonly definedLang?: string,
    private readonly isBareStyle?: ModuleHost['isBareStyle'],
  ) {}

  get project(): Project | BemError {
    return (this.#project ??= this.open());
  }

  /** The project as it is on disk now. */
  open(): Project | BemError {
    const opened = tryToOpenProject(this.options, { cwd: this.root, definedLang: this.definedLang });
    const read = remembered((path: string) => readFileSync(path, 'utf8'));
    return opened instanceof BemError ? opened : new Project(opened.config, read);
  }

  /** The name that the package is installed under. */
  get packageName(): string {
    return packageNameFrom(this.root, this.root) ?? PACKAGE_NAME;
  }

  /** This platform's levels, also by their real paths, which are those that a bundler knows. */
  get levels(): string[] {
    const { project } = this;
    const levels = project instanceof BemError ? [] : project.config.levels;
    return (this.#levels ??= [...new Set(levels.flatMap(({ path }) => [path, realPath(path)]))]);
  }

  /** The installed packages that hold levels. */
  get libraries(): string[] {
    return this.levels.flatMap((path) => packageOf(path) ?? []);
  }

  get configWatch(): Watch {
    return configWatchOf(this.project);
  }

  /** What a dev server has to watch, wherever it lies. */
  get watched(): string[] {
    return [...this.levels, ...this.configWatch.files];
  }

  /** Whether a file lies on a level, or anywhere in an installed package that holds one. */
  isOfLevels(id: string): boolean {
    const path = fileOf(id);
    return this.levels.some((level) => isInside(level, path)) || this.isInLibrary(path);
  }

  isInLibrary(path: string): boolean {
    return this.libraries.includes(packageOf(path) ?? '');
  }

  /** Makes the next question read the disk again. */
  forget(): void {
    this.#project = this.#levels = undefined;
    this.#disk = this.#freshDisk();
  }

  /** What nearly every module asks about its imports. */
  #freshDisk(): { exists: typeof isFolder; runtimeFile: (source: string) => string | undefined } {
    return { exists: remembered(isFolder), runtimeFile: remembered((source) => runtimeFile(source, this.root)) };
  }

  /** The file of the runtime that `source` stands for in the app, if it does for one. */
  runtimeFile(source: string): string | undefined {
    return this.#disk.runtimeFile(source);
  }

  /** What to resolve from `appImporter` in place of `source`, if that is for another copy of the runtime. */
  runtimeOfApp(source: string, importer: string | undefined): string | undefined {
    if (!importer || importer.startsWith('\0')) return undefined;
    return runtimeOfApp(source, dirname(fileOf(importer)), this.root, this.#disk.exists)?.request;
  }

  get appImporter(): string {
    return join(this.root, 'package.json');
  }

  /** The id of the generated module that `source` stands for, if it does for one. */
  resolve(source: string, importer: string | undefined, required: boolean): string | undefined {
    if (queryOf(source)) return source;
    if (source.startsWith(MODULE)) {
      const id = idOf(source.slice(MODULE.length), this.root);
      if (importer && !this.#issuers.has(id)) this.#issuers.set(id, this.#issuers.get(importer));
      return id;
    }
    if (!isBemSpecifier(source)) return undefined;
    const file = importer && fileOf(importer);
    const id = idOf(nameOf(queryFor(this.project, source, file ?? '', required)), this.root);
    this.#issuers.set(id, file);
    return id;
  }

  /** The module of an id that `resolve` gave. */
  build(id: string, query: ModuleQuery, hot?: ModuleHost['hot']): ImportModule {
    const { project } = this;
    if (project instanceof BemError) {
      return { code: '', error: project, warnings: [], dependencies: new Dependencies() };
    }
    const module = buildImportModule(project, query, {
      file: (path) => FILE + path,
      module: (other) => MODULE + nameOf(other),
      link: runtimeRequest('core/link/index.js'),
      runtime: () => this.packageName,
      hot,
      issuer: () => this.#issuers.get(id),
      isBareStyle: this.isBareStyle,
    });
    if (module.block) this.blocks.add(module.block);
    return module;
  }
}

/** Gives a module's code, after its warnings, or fails with its error. */
export function report(context: Reporter, { code, error, warnings }: ImportModule): string {
  if (error) context.error({ message: error.message, stack: '' });
  for (const { message } of warnings) context.warn(message);
  return code;
}

/** The file that generated code asks for, if `source` is such a request. */
export const requestedFile = (source: string): string | undefined =>
  source.startsWith(FILE) ? source.slice(FILE.length) : undefined;

/** Whether a log is about what the user cannot change: the runtime's `'use client'`, or a cycle that is provided for. */
export function isNoise({ code, id, ids = [] }: { code?: string; id?: string; ids?: string[] }): boolean {
  if (code === 'MODULE_LEVEL_DIRECTIVE') return id !== undefined && isRuntime(id);
  return code === 'CIRCULAR_DEPENDENCY' && ids.some((each) => queryOf(each) || isRuntime(each));
}
