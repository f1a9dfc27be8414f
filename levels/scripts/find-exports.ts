// A script's exports, as far as its own text tells.
import type { Program } from '@babel/types';
import { parse as lexCommonJs } from 'cjs-module-lexer';
import { bindingsOf, nameOf, namesIn, type Reference } from './bindings';
import { readParameters, type Lookup, type Parameter } from './type-parameters';

/** An export that the script itself declares. */
export interface OwnExport {
  readonly isValue: boolean;
  readonly isType: boolean;
  readonly parameters: readonly Parameter[];
}

export interface Exports {
  readonly named: ReadonlyMap<string, OwnExport | Reference>;
  /** The specifiers of `export *`. */
  readonly stars: readonly string[];
}

export const VALUE: OwnExport = { isValue: true, isType: false, parameters: [] };
/** As the `from` of a reference, the script itself. */
export const SELF = '';

function commonJsExports(source: string): Exports {
  try {
    const { exports: names, reexports } = lexCommonJs(source);
    return {
      named: new Map(names.flatMap((name) => (name === '__esModule' ? [] : [[name, VALUE]]))),
      stars: reexports,
    };
  } catch {
    // The lexer does not know JSX.
    return { named: new Map(), stars: [] };
  }
}

export function findExports({ body, sourceType }: Program, source: string): Exports {
  if (sourceType === 'script') return commonJsExports(source);
  const named = new Map<string, OwnExport | Reference>();
  const localNames = new Map<string, string>();
  const stars: string[] = [];

  for (const node of body) {
    if (node.type === 'ExportAllDeclaration') stars.push(node.source.value);
    if (node.type === 'ExportDefaultDeclaration') localNames.set('default', namesIn(node.declaration)[0] ?? '');
    if (node.type !== 'ExportNamedDeclaration') continue;
    for (const name of namesIn(node.declaration)) localNames.set(name, name);
    for (const specifier of node.specifiers) {
      const name = nameOf(specifier.exported);
      if (specifier.type !== 'ExportSpecifier') named.set(name, VALUE);
      else if (node.source) named.set(name, { from: node.source.value, name: nameOf(specifier.local) });
      else localNames.set(name, specifier.local.name);
    }
  }

  const bindings = bindingsOf(body);
  const lookUp: Lookup = (local) => {
    const binding = bindings.get(local);
    if (!binding || 'from' in binding) return binding ?? 'global';
    const [name] = [...localNames].find(([, each]) => each === local) ?? [];
    return name ? { from: SELF, name } : 'private';
  };
  for (const [name, local] of localNames) {
    const binding = bindings.get(local);
    if (!binding || 'from' in binding) named.set(name, binding?.name ? binding : VALUE);
    else named.set(name, { ...binding, parameters: readParameters(binding.parameters, source, lookUp) });
  }
  return { named, stars };
}
