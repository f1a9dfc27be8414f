// An alias of a generic type has to repeat its parameters, in a file where the names in their bounds mean nothing.
import type { Identifier, Node, TSTypeParameter } from '@babel/types';
import { walk } from './find-imports';
import type { Reference } from './bindings';

/** Source text, with the names that are not global taken out. */
export type Portable = readonly (string | Reference)[];

export interface Parameter {
  readonly name: string;
  readonly hasDefault: boolean;
  /** The parameter with its constraint and default. Absent when they name something that its file keeps private. */
  readonly text?: Portable;
}

/** Where a name can be had from. A global one needs no import. */
export type Lookup = (name: string) => Reference | 'global' | 'private';

function firstNameOf(node: Node): Identifier | undefined {
  if (node.type === 'TSQualifiedName') return firstNameOf(node.left);
  return node.type === 'Identifier' ? node : undefined;
}

function portable(type: Node, source: string, lookUp: Lookup): Portable | undefined {
  const names: Identifier[] = [];
  let hasPath = false;
  walk(type, (node) => {
    const name = node.type === 'TSTypeReference' ? node.typeName : node.type === 'TSTypeQuery' && node.exprName;
    const first = name && firstNameOf(name);
    if (first) names.push(first);
    hasPath ||= node.type === 'TSImportType' && node.argument.value.startsWith('.');
  });
  if (hasPath) return undefined;

  const pieces: (string | Reference)[] = [];
  let at = type.start ?? 0;
  for (const { name, start, end } of names.sort((a, b) => (a.start ?? 0) - (b.start ?? 0))) {
    const found = lookUp(name);
    if (found === 'private') return undefined;
    pieces.push(source.slice(at, start ?? 0), found === 'global' ? name : found);
    at = end ?? 0;
  }
  return [...pieces, source.slice(at, type.end ?? 0)];
}

export function readParameters(nodes: readonly TSTypeParameter[], source: string, lookUp: Lookup): Parameter[] {
  const inScope: Lookup = (name) => (nodes.some((node) => node.name === name) ? 'global' : lookUp(name));
  const clause = (word: string, type: Node | null | undefined): Portable | undefined => {
    const text = type ? portable(type, source, inScope) : [];
    return type && text ? [word, ...text] : text;
  };
  return nodes.map(({ name, constraint, default: fallback }) => {
    const [bound, initial] = [clause(' extends ', constraint), clause(' = ', fallback)];
    return { name, hasDefault: Boolean(fallback), text: bound && initial && [name, ...bound, ...initial] };
  });
}
