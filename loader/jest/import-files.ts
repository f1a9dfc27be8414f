// The generated modules of one test file. They exist only in Jest's cache of file contents, so nothing goes stale.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  buildImportModule,
  Dependencies,
  digest,
  formatRequest,
  isFault,
  openProject,
  ownScript,
  PACKAGE_FOLDER,
  packageNameFrom,
  queryFor,
  realPath,
  writeQuery,
  type ModuleQuery,
  type Options,
  type Project,
} from '../../levels';
import { toCommonJs } from './to-commonjs';

export interface TestFile {
  readonly options: Options | undefined;
  readonly rootDir: string;
  /** Where Jest looks for a file's text before it reads the disk. */
  readonly contents: Map<string, string>;
  readonly warn: (message: string) => void;
}

export class ImportFiles {
  readonly #code = new Map<string, string>();
  #opened?: Project;

  constructor(private readonly test: TestFile) {}

  /** A test with no BEM import needs no levels. Node cannot load CSS. */
  get #project(): Project {
    return (this.#opened ??= openProject(this.test.options, { cwd: this.test.rootDir, defaultTechs: ['js'] }));
  }

  has(path: string): boolean {
    return this.#code.has(path);
  }

  /** Puts the modules back when Jest has emptied its cache. */
  restore(): void {
    this.#code.forEach((text, path) => this.test.contents.set(path, text));
  }

  /** The path of an import's module: the one for `import`, the one for `require()`, or the namespace behind that. */
  pathOf(specifier: string, importer: string, form: 'esm' | 'required' | 'namespace'): string {
    return this.#write(queryFor(this.#project, specifier, importer, form === 'required'), importer, form === 'esm');
  }

  /**
   * The name that a mock of the import goes by. All imports of an entity give one component, so they share a mock,
   * whatever their modifiers. The entity's own scripts do not: they run to make the real one.
   */
  mockName(specifier: string, importer: string): string {
    const request = this.#project.parse(specifier, importer);
    if (isFault(request)) return specifier;
    if (ownScript(this.#project, request, importer)) return `${formatRequest(request)} in ${importer}`;
    return formatRequest({ ...request, mods: [] });
  }

  /** The file in `__mocks__` beside the entity's topmost script that has one. */
  manualMock(specifier: string, importer: string): string | undefined {
    const project = this.#project;
    const request = project.parse(specifier, importer);
    if (isFault(request)) return undefined;
    return project
      .filesOf(request.owner, project.extensionsOf(request.tech ?? 'js'), new Dependencies())
      .map(({ path }) => join(dirname(path), '__mocks__', basename(path)))
      .findLast(existsSync);
  }

  #write(query: ModuleQuery, issuer: string, isEsm: boolean): string {
    const { root } = this.#project.config;
    const name = digest(writeQuery(query));
    // Coverage leaves `node_modules` out, and packages resolve from there as they do from the root.
    const path = join(root, 'node_modules', `.bem-${name}.${isEsm ? 'mjs' : 'cjs'}`);
    if (this.#code.has(path)) return path;

    const { code, error, warnings } = buildImportModule(this.#project, query, {
      file: realPath,
      module: (other) => this.#write(other, issuer, isEsm),
      link: join(PACKAGE_FOLDER, 'dist/core/link/index.js'),
      runtime: () => packageNameFrom(root, root) ?? join(PACKAGE_FOLDER, 'dist/core/index.js'),
      issuer: () => issuer,
    });
    if (error) throw error;
    warnings.forEach(({ message }) => this.test.warn(message));
    const text = isEsm ? code : toCommonJs(code);
    this.#code.set(path, text);
    this.test.contents.set(path, text);
    return path;
  }
}
