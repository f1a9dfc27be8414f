// Puts the expansion of a `require()` or an `import()` into the syntax tree.
import type * as Babel from '@babel/core';
import { sourceOf, walk, type FoundImport } from '../levels';
import { chunkComments, expandDynamicImport, expandRequire } from './expand-call';
import type { Expander } from './expansion';
import { parseExpression } from './parse-code';

export function replaceCall(
  { types: t, version }: typeof Babel,
  path: Babel.NodePath,
  found: FoundImport,
  expander: Expander,
): void {
  const expansion = expander.expand({ ...found, isBare: path.parentPath?.isExpressionStatement() ?? false });
  const expand = found.kind === 'require' ? expandRequire : expandDynamicImport;
  const expression = parseExpression(expand(expansion, expander.link), version);

  if (found.kind === 'dynamic') {
    const written: string[] = [];
    walk(path.node, (node) => written.push(...(node.leadingComments ?? []).map(({ value }) => value)));
    const comments = chunkComments(
      found.specifier,
      written.filter((comment) => comment.includes('webpack')),
    );
    walk(expression, (node) => {
      const [source, kind] = sourceOf(node) ?? [];
      if (source && kind === 'dynamic') comments.forEach((comment) => t.addComment(source, 'leading', comment));
    });
  }
  path.replaceWith(expression);
}
