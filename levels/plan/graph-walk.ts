// For questions about graphs of modules and chunks, where many paths lead to one node.

/** Remembers the answers of a function. */
export function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    // It has just been set, and may be `undefined` itself.
    return known.get(key) as Value;
  };
}

/** All that `roots` lead to, each after what it leads to. A chain may be longer than the call stack allows. */
export function postOrder<Node>(roots: Iterable<Node>, next: (node: Node) => Iterable<Node>): Node[] {
  const done: Node[] = [];
  const seen = new Set<Node>();
  const path: Node[] = [];
  const pending = [roots[Symbol.iterator]()];
  for (let top; (top = pending.at(-1));) {
    const step = top.next();
    if (step.done) {
      pending.pop();
      done.push(...path.splice(-1));
    } else if (!seen.has(step.value)) {
      seen.add(step.value);
      path.push(step.value);
      pending.push(next(step.value)[Symbol.iterator]());
    }
  }
  return done;
}
