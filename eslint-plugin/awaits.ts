import type { Rule } from 'eslint';
import type { Node } from 'estree';
import { parentOf } from './syntax';

type Segment = Rule.CodePathSegment;

export interface Awaits {
  readonly listeners: Rule.RuleListener;
  /** Remembers the point that the traversal is at as the node's. */
  readonly note: (node: Node) => void;
  /** Whether some path through its function awaits before a noted node. Ask after the traversal: loops lead back. */
  readonly mayFollowAwait: (node: Node) => boolean;
}

/** Follows ESLint's code paths to tell what may run after an `await`. */
export function trackAwaits(): Awaits {
  const functions: { readonly current: Set<Segment>; readonly awaits: Node[] }[] = [];
  const awaiting = new Set<Segment>();
  const points = new Map<Node, { readonly segments: readonly Segment[]; readonly hasAwaited: boolean }>();

  function markAwait(node: Node): void {
    functions.at(-1)?.awaits.push(node);
    functions.at(-1)?.current.forEach((segment) => awaiting.add(segment));
  }

  /** The code paths have no edge from each `await` to the handler that its rejection leads to. */
  function enterHandler(handler: Node): void {
    const [from = 0] = parentOf(handler)?.range ?? [];
    if (functions.at(-1)?.awaits.some(({ range }) => range && range[0] >= from)) markAwait(handler);
  }

  return {
    listeners: {
      onCodePathStart: () => void functions.push({ current: new Set(), awaits: [] }),
      onCodePathEnd: () => void functions.pop(),
      onCodePathSegmentStart: (segment: Segment) => void functions.at(-1)?.current.add(segment),
      onCodePathSegmentEnd: (segment: Segment) => void functions.at(-1)?.current.delete(segment),
      'AwaitExpression:exit': markAwait,
      'ForOfStatement[await=true] > *.right:exit': markAwait,
      'BlockStatement:exit'(block) {
        const disposes = (each: Node): boolean => each.type === 'VariableDeclaration' && each.kind === 'await using';
        if (block.body.some(disposes)) markAwait(block);
      },
      CatchClause: enterHandler,
      'TryStatement > *.finalizer': enterHandler,
    },
    note(node) {
      const segments = [...(functions.at(-1)?.current ?? [])];
      points.set(node, { segments, hasAwaited: segments.some((segment) => awaiting.has(segment)) });
    },
    mayFollowAwait(node) {
      const point = points.get(node);
      const earlier = new Set(point?.segments.flatMap(({ prevSegments }) => prevSegments));
      for (const { prevSegments } of earlier) prevSegments.forEach((segment) => earlier.add(segment));
      return point?.hasAwaited || [...earlier].some((segment) => awaiting.has(segment));
    },
  };
}
