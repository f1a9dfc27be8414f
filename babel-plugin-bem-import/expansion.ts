// What one BEM import expands to, as text. The visitors only put it into the syntax tree.
import { dirname, join, relative, sep } from 'node:path';
import {
  BemError,
  extrasOf,
  fileRequest,
  formatProblem,
  formatRequest,
  generateParts,
  isFault,
  notationOf,
  ownerOf,
  ownScript,
  PACKAGE_FOLDER,
  PACKAGE_NAME,
  packageNameFrom,
  planImport,
  problemAt,
  realPath,
  type FoundImport,
  type Plan,
  type Project,
  type Request,
  type Required,
} from '../levels';

export interface Expansion {
  /** The specifiers to load, in order. */
  readonly sources: readonly string[];
  /** The one among them that has the named exports. */
  readonly top?: string;
  /** The argument of `link`, given expressions for the namespace of each source and for that of `link`. */
  readonly parts: (namespaceOf: (source: string) => string, link: string) => string;
}

function nodeRequest(folder: string, path: string): string {
  const way = relative(folder, path).replaceAll(sep, '/');
  return way.startsWith('../') || way.includes(':/') ? way : `./${way}`;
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
    return {
      sources: [
        ...new Set([...(plan.emptyDecl ? [runtime] : []), ...sources.values(), ...extrasOf(plan).map(extraOf)]),
      ],
      top: plan.top && sourceOf(plan.top),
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

  #plan({ specifier, kind, isBare, line, column }: FoundImport): Plan {
    const { project, importer } = this;
    const position = { place: project.shown(importer), line, column };
    const request = project.parse(specifier, importer);
    if (isFault(request)) throw new BemError(problemAt(position, request));

    const own = kind === 'dynamic' ? undefined : ownScript(project, request, importer);
    const plan = own ? planImport(project, request, { own, isBare }) : sharedPlan(project, request);
    if (plan.error) throw new BemError(problemAt(position, plan.error));
    for (const warning of plan.warnings) {
      if (!this.#warned.has(warning.cause)) console.warn(formatProblem(problemAt(position, warning)));
      this.#warned.add(warning.cause);
    }
    return plan;
  }

  #specifierOf(path: string): string {
    return this.#request(realPath(path));
  }

  #request(real: string): string {
    return (this.isForWebpack ? fileRequest : nodeRequest)(this.#folder, real);
  }
}
