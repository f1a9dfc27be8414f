// Where a script's exports stand, and what its author says of them.
import type { Node, Program } from '@babel/types';
import { nameOf, namesIn } from './bindings';

export interface Place {
  /** Counted from 0, as is `column`. */
  readonly line: number;
  readonly column: number;
  /** The doc comment, with its marks. */
  readonly doc?: string;
}

/** Between two statements there are only comments, so the last of them is found without a parser. */
function docIn(gap: string): string | undefined {
  const text = gap.trimEnd();
  const start = text.lastIndexOf('/**');
  return start >= 0 && text.indexOf('*/', start + 3) === text.length - 2 ? text.slice(start) : undefined;
}

/** By exported name. A name that the script declares stands for that declaration. */
export function findPlaces({ body }: Program, source: string): Map<string, Place> {
  const declared = new Map<string, Place>();
  const exported = new Map<string, { place: Place; local?: string }>();

  for (const [index, node] of body.entries()) {
    const { line = 1, column = 0 } = node.loc?.start ?? {};
    const place = { line: line - 1, column, doc: docIn(source.slice(body[index - 1]?.end ?? 0, node.start ?? 0)) };
    const inner: Node = ('declaration' in node && node.declaration) || node;
    const names = inner.type === 'Identifier' ? [] : namesIn(inner);
    for (const name of names) if (!declared.has(name)) declared.set(name, place);

    if (node.type === 'ExportDefaultDeclaration') exported.set('default', { place, local: namesIn(inner)[0] });
    if (node.type !== 'ExportNamedDeclaration') continue;
    for (const local of names) exported.set(local, { place, local });
    for (const each of node.specifiers) {
      exported.set(nameOf(each.exported), {
        place,
        local: 'local' in each && !node.source ? each.local.name : undefined,
      });
    }
  }
  return new Map(
    [...exported].map(([name, { place, local = '' }]) => {
      const own = declared.get(local) ?? place;
      return [name, { ...own, doc: own.doc ?? place.doc }];
    }),
  );
}
