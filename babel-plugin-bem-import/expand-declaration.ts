import type * as Babel from '@babel/core';
import { nameOf, quote } from '../levels';
import type { Expansion } from './expansion';

export type ModuleDeclaration =
  Babel.types.ImportDeclaration | Babel.types.ExportNamedDeclaration | Babel.types.ExportAllDeclaration;

/** What replaces an `import` or an `export … from`. */
export interface Replacement {
  /** The namespaces to import in the declaration's place. */
  readonly imports: readonly (readonly [source: string, name: string])[];
  /** Code that stands before the file's own statements, since an import's bindings are ready before those run. */
  readonly bindings: string[];
  /** The specifiers that the topmost file serves as they are. */
  readonly named: Babel.types.Node[];
}

/** Whether a specifier takes the default export, the namespace, or a named export. */
function takenBy(specifier: Babel.types.Node): 'default' | 'namespace' | 'named' {
  switch (specifier.type) {
    case 'ImportNamespaceSpecifier':
    case 'ExportNamespaceSpecifier':
      return 'namespace';
    case 'ImportSpecifier':
      return nameOf(specifier.imported) === 'default' ? 'default' : 'named';
    case 'ExportSpecifier':
      return nameOf(specifier.local) === 'default' ? 'default' : 'named';
    default:
      return 'default';
  }
}

/**
 * The default export becomes a variable that `link` assigns. It is live like an import, and references to it, in
 * JSX and in types too, stay as they were written.
 */
export function expandDeclaration(
  node: ModuleDeclaration,
  { sources, top, parts }: Expansion,
  link: string,
  uid: (hint: string) => string,
): Replacement {
  const names = new Map(sources.map((source) => [source, uid('level')]));
  const namespaceOf = (source: string): string => names.get(source) ?? '{}';
  const argument = parts(namespaceOf, link);
  const bindings: string[] = [];
  const named: Babel.types.Node[] = [];
  const defaults: string[] = [];

  for (const specifier of 'specifiers' in node ? node.specifiers : []) {
    const taken = takenBy(specifier);
    if (taken === 'named') {
      named.push(specifier);
      continue;
    }
    const local = 'exported' in specifier ? uid('exported') : specifier.local.name;
    if (taken === 'default') defaults.push(local);
    const value = taken === 'default' ? '' : ` = ${link}.namespace(${argument}, ${namespaceOf(top ?? '')})`;
    bindings.push(`var ${local}${value};`);
    if ('exported' in specifier) {
      const { exported } = specifier;
      bindings.push(
        `export { ${local} as ${exported.type === 'Identifier' ? exported.name : quote(exported.value)} };`,
      );
    }
  }

  const value = uid('value');
  const assign = defaults.length > 0 ? `, function (${value}) { ${defaults.join(' = ')} = ${value}; }` : '';
  bindings.push(`${link}.link(${argument}${assign});`);
  return { imports: [...names], bindings, named };
}
