// Sorting a graph whose edges lead to what must come first. No function here recurses, so a chain may be any length.

type Edges<T> = (node: T) => Iterable<T>;

interface Walk<T> {
  readonly seen?: Set<T>;
  /** Gets the nodes of a cycle. Each has an edge to the next, and the last to the first. */
  readonly onCycle?: (cycle: T[]) => void;
}

/** The nodes that the roots lead to, each after those that it leads to. */
function postOrder<T>(roots: Iterable<T>, edgesOf: Edges<T>, { seen = new Set(), onCycle }: Walk<T> = {}): T[] {
  const order: T[] = [];
  const open = new Set<T>();
  const stack: { readonly node?: T; readonly rest: Iterator<T> }[] = [{ rest: roots[Symbol.iterator]() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: next } = top.rest.next();
    if (done) {
      stack.pop();
      if (top.node === undefined) continue;
      open.delete(top.node);
      order.push(top.node);
    } else if (!seen.has(next)) {
      seen.add(next);
      open.add(next);
      stack.push({ node: next, rest: edgesOf(next)[Symbol.iterator]() });
    } else if (onCycle && open.has(next)) {
      const path = [...open];
      onCycle(path.slice(path.indexOf(next)));
    }
  }
  return order;
}

/** Gives one number to nodes that lead to each other (Kosaraju's algorithm). */
function componentsOf<T>(nodes: readonly T[], edgesOf: Edges<T>): Map<T, number> {
  const sources = new Map(nodes.map((node): [T, T[]] => [node, []]));
  for (const node of nodes) for (const target of edgesOf(node)) sources.get(target)?.push(node);
  const components = new Map<T, number>();
  const seen = new Set<T>();
  for (const [index, root] of postOrder(nodes, edgesOf).reverse().entries()) {
    for (const node of postOrder([root], (each) => sources.get(each) ?? [], { seen })) components.set(node, index);
  }
  return components;
}

interface Constraints<T> {
  /** What has to come before a node. */
  readonly must: (node: T) => readonly T[];
  /** What comes before it unless that would close a cycle. */
  readonly preferred: (node: T) => readonly T[];
  readonly onCycle: (cycle: T[]) => never;
}

/** Sorts the nodes. One moves up only to stand before a node that needs it, so a sorted list stays as it is. */
export function sortNodes<T>(nodes: readonly T[], { must, preferred, onCycle }: Constraints<T>): T[] {
  postOrder(nodes, must, { onCycle });
  const components = componentsOf(nodes, (node) => [...must(node), ...preferred(node)]);
  const kept = new Map(nodes.map((node) => [node, [...must(node)]]));
  const keptOf = (node: T): T[] => kept.get(node) ?? [];
  // Edges are only added, so what a node has once led to, it still does. A block is asked for each of its parts.
  const reached = new Map<T, Set<T>>();

  for (const node of nodes) {
    // A cycle lies within one component, and nearly every component is a single node.
    const isNear = (other: T): boolean => components.get(other) === components.get(node);
    const leadsBack = (from: T): boolean => {
      if (reached.get(from)?.has(node)) return true;
      const found = new Set(postOrder([from], (each) => keptOf(each).filter(isNear)));
      if (found.has(node)) reached.set(from, found);
      return found.has(node);
    };
    for (const target of preferred(node)) if (!isNear(target) || !leadsBack(target)) keptOf(node).push(target);
  }
  const positions = new Map(nodes.map((node, index) => [node, index]));
  const byPosition = (a: T, b: T): number => (positions.get(a) ?? 0) - (positions.get(b) ?? 0);
  return postOrder(nodes, (node) => keptOf(node).sort(byPosition));
}
