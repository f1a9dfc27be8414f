import type * as Babel from '@babel/core';
import { isMarkedType, nameOf, pickName, quote } from '../levels';
import type { Expansion } from './expansion';

export type ModuleDeclaration =
  Babel.types.ImportDeclaration | Babel.types.ExportNamedDeclaration | Babel.types.ExportAllDeclaration;

type Specifier = Exclude<ModuleDeclaration, Babel.types.ExportAllDeclaration>['specifiers'][number];

/** What the file that is being compiled offers. */
export interface Surroundings {
  /** The name of the namespace of `link`, which is imported only if this is called. */
  readonly link: () => string;
  readonly uid: (hint: string) => string;
  /** Whether the file may export this name, which it then has. */
  readonly claimExport: (name: string) => boolean;
}

/** What replaces an `import` or an `export … from`. */
export interface Replacement {
  /** The namespaces to import in the declaration's place. */
  readonly imports: readonly (readonly [source: string, name: string])[];
  /** Code that stands before the file's own statements, since an import's bindings are ready before those run. */
  readonly bindings: string[];
  /** By level file, the specifiers that it serves as they are. */
  readonly served: ReadonlyMap<string, Specifier[]>;
}

/** The export that a specifier takes, or `undefined` for the namespace. */
export function nameTakenBy(specifier: Specifier): string | undefined {
  switch (specifier.type) {
    case 'ImportNamespaceSpecifier':
    case 'ExportNamespaceSpecifier':
      return undefined;
    case 'ImportSpecifier':
      return nameOf(specifier.imported);
    case 'ExportSpecifier':
      return nameOf(specifier.local);
    default:
      return 'default';
  }
}

/** The one file that has what a specifier takes, if there is such a file. */
function serverOf({ plain, exporters, holdersOf }: Expansion, name: string | undefined): string | undefined {
  if (name === 'default') return plain?.defaultFrom;
  if (name === undefined && !plain) return undefined;
  const files = new Set(name === undefined ? [...exporters, plain?.defaultFrom ?? []].flat() : holdersOf(name));
  return files.size === 1 ? [...files][0] : undefined;
}

/**
 * A default export that `link` makes becomes a variable that it assigns. It is live like an import, and references to
 * it, in JSX and in types too, stay as they were written.
 */
export function expandDeclaration(node: ModuleDeclaration, expansion: Expansion, around: Surroundings): Replacement {
  const { sources, exporters, holdersOf, plain } = expansion;
  const { link, uid } = around;
  const names = new Map(sources.map((source) => [source, uid('level')]));
  const namespaceOf = (source: string): string => names.get(source) ?? '{}';
  const parts = (): string => expansion.parts(namespaceOf, link());
  const pick = (name: string): string => pickName(holdersOf(name).map(namespaceOf), name);
  const bindings: string[] = [];
  const served = new Map<string, Specifier[]>();
  const defaults: string[] = [];

  for (const specifier of 'specifiers' in node ? node.specifiers : []) {
    const name = nameTakenBy(specifier);
    const server = isMarkedType(specifier) ? exporters.at(-1) : serverOf(expansion, name);
    if (server) {
      served.set(server, [...(served.get(server) ?? []), specifier]);
      continue;
    }
    const local = 'exported' in specifier ? uid('exported') : specifier.local.name;
    if (name === 'default') {
      defaults.push(local);
      bindings.push(`var ${local};`);
    } else {
      const value = name ? pick(name) : `${link()}.namespace(${[parts(), ...exporters.map(namespaceOf)].join(', ')})`;
      bindings.push(`var ${local} = ${value};`);
    }
    if ('exported' in specifier) {
      const { exported } = specifier;
      bindings.push(
        `export { ${local} as ${exported.type === 'Identifier' ? exported.name : quote(exported.value)} };`,
      );
    }
  }

  for (const name of node.type === 'ExportAllDeclaration' ? expansion.contested.filter(around.claimExport) : []) {
    const [server, local] = [serverOf(expansion, name), uid('exported')];
    bindings.push(
      server
        ? `export { ${name} } from ${quote(server)};`
        : `var ${local} = ${pick(name)}; export { ${local} as ${name} };`,
    );
  }

  const value = uid('value');
  const assign = defaults.length > 0 ? `, function (${value}) { ${defaults.join(' = ')} = ${value}; }` : '';
  bindings.push(plain ? plain.keep(namespaceOf) : `${link()}.link(${parts()}${assign});`);
  return { imports: [...names], bindings, served };
}
