// What one BEM import expands to, as text. The visitors only put it into the syntax tree.
import { dirname, join } from 'node:path';
import {
  BemError,
  extrasOf,
  fileRequest,
  formatProblem,
  formatRequest,
  generateParts,
  isFault,
  nodeRequest,
  notationOf,
  ownerOf,
  contestedNames,
  holdersOf,
  keepFiles,
  ownImportAt,
  ownScript,
  PACKAGE_FOLDER,
  PACKAGE_NAME,
  packageNameFrom,
  planImport,
  problemAt,
  realPath,
  straysFor,
  type FoundImport,
  type Plan,
  type Project,
  type Request,
  type Required,
} from '../levels';

export interface Expansion {
  /** The specifiers to load, in order. */
  readonly sources: readonly string[];
  /** Those among them that have the named exports, weakest first. */
  readonly exporters: readonly string[];
  /** Those to take a name from, strongest first. */
  readonly holdersOf: (name: string) => readonly string[];
  /** The names that an `export *` of each exporter would drop as ambiguous. */
  readonly contested: readonly string[];
  /** Set when the import needs no `link`. `keep` is the statement that stands in its place. */
  readonly plain?: {
    readonly defaultFrom?: string;
    readonly keep: (namespaceOf: (source: string) => string) => string;
  };
  /** The argument of `link`, given expressions for the namespace of each source and for that of `link`. */
  readonly parts: (namespaceOf: (source: string) => string, link: string) => string;
}

const plans = new WeakMap<Project, Map<string, Plan>>();

/** The plan of an import that means the same in every file. */
function sharedPlan(project: Project, request: Request): Plan {
  const known = plans.get(project) ?? new Map<string, Plan>();
  const specifier = formatRequest(request);
  const plan = known.get(specifier) ?? planImport(project, request);
  plans.set(project, known.set(specifier, plan));
  return plan;
}

const lookedAt = new WeakMap<Project, Set<string>>();
/** Babel has no builds, so a stray file is named once in a process. */
const named = new Set<string>();

function warnOfStrays(project: Project, block: string): void {
  const blocks = lookedAt.get(project) ?? new Set<string>();
  if (blocks.has(block)) return;
  lookedAt.set(project, blocks.add(block));
  for (const stray of straysFor(project, block).filter(({ path }) => !named.has(path))) {
    named.add(stray.path);
    console.warn(formatProblem(problemAt({ place: stray.path }, stray)));
  }
}

/** Expands the imports of one file. */
export class Expander {
  /** The specifier of the functions that the expanded code calls. */
  readonly link: string;
  readonly #runtime: string;
  readonly #folder: string;
  readonly #warned = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly importer: string,
    private readonly isForWebpack: boolean,
  ) {
    // Node and the bundlers resolve a relative import from where the file really is.
    this.#folder = dirname(realPath(importer));
    const name = packageNameFrom(this.#folder, project.config.root);
    this.#runtime = name ?? PACKAGE_NAME;
    this.link = name ? `${name}/link` : this.#specifierOf(join(PACKAGE_FOLDER, 'dist/core/link/index.js'));
  }

  get hasGenerators(): boolean {
    return this.project.config.generators.size > 0;
  }

  /** The name that `link` knows a block or an element by, if the file may be one of its scripts. */
  ownName(): string | undefined {
    const entity = this.project.entityOfFile(this.importer);
    return entity && notationOf(ownerOf(entity));
  }

  expand(found: FoundImport): Expansion {
    const plan = this.#plan(found);
    const sources = new Map(plan.files.map((file) => [file.path, this.#request(this.project.realPathOf(file))]));
    const sourceOf = ({ path }: { path: string }): string => sources.get(path) ?? this.#specifierOf(path);
    const extraOf = ({ source, isPath }: Required): string => (isPath ? this.#specifierOf(source) : source);
    const runtime = this.#runtime;
    // Under `"sideEffects": false`, bundlers other than webpack keep a stylesheet only if a call takes it.
    const plain = this.isForWebpack || plan.files.every((file) => this.project.isScript(file)) ? plan.plain : undefined;
    return {
      sources: [
        ...new Set([...(plan.emptyDecl ? [runtime] : []), ...sources.values(), ...extrasOf(plan).map(extraOf)]),
      ],
      exporters: plan.exporters.map(({ file }) => sourceOf(file)),
      holdersOf: (name) => holdersOf(plan.exporters, name).map(sourceOf),
      contested: contestedNames(plan.exporters),
      plain: plain && {
        defaultFrom: plain.defaultFrom && sourceOf(plain.defaultFrom),
        keep: (namespaceOf) => keepFiles(plan, (file) => namespaceOf(sourceOf(file))),
      },
      parts: (namespaceOf, link) =>
        generateParts(plan, {
          file: (file) => namespaceOf(sourceOf(file)),
          extra: (required) => namespaceOf(extraOf(required)),
          helper: (name) => `${link}.${name}`,
          base: '',
          isWebpack: this.isForWebpack,
          runtime: plan.emptyDecl ? namespaceOf(runtime) : '',
        }),
    };
  }

  /** Whether the file is a script of an entity that the runtime links. */
  isLinkedScript(): boolean {
    const { project, importer } = this;
    const entity = project.entityOfFile(importer);
    const request = entity && { owner: ownerOf(entity), mods: [] };
    return Boolean(request && ownScript(project, request, importer) && !sharedPlan(project, request).plain);
  }

  #plan(found: FoundImport): Plan {
    const { specifier, line, column } = found;
    const { project, importer } = this;
    const position = { place: project.shown(importer), line, column };
    const request = project.parse(specifier, importer);
    if (isFault(request)) throw new BemError(problemAt(position, request));

    const options = ownImportAt(project, request, importer, found);
    const plan = options.own ? planImport(project, request, options) : sharedPlan(project, request);
    if (plan.error) throw new BemError(problemAt(position, plan.error));
    for (const warning of plan.warnings) {
      if (!this.#warned.has(warning.cause)) console.warn(formatProblem(problemAt(position, warning)));
      this.#warned.add(warning.cause);
    }
    if (!options.own) warnOfStrays(project, request.owner.block);
    return plan;
  }

  #specifierOf(path: string): string {
    return this.#request(realPath(path));
  }

  #request(real: string): string {
    return (this.isForWebpack ? fileRequest : nodeRequest)(this.#folder, real);
  }
}
