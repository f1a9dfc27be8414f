// A node takes one ref. Here several share it, and each is called as if it were the only one.

type Attachable = ((node: unknown) => unknown) | { current: unknown };
export type NodeRef = Attachable | null | undefined;

type Joiner = (given: readonly NodeRef[]) => NodeRef;

interface Joined {
  readonly refs: readonly Attachable[];
  readonly callback: (node: unknown) => void;
}

/** Gives a ref its node, and returns what takes the node back. */
function attach(ref: Attachable, node: unknown): () => void {
  const set = typeof ref === 'function' ? ref : (value: unknown) => void (ref.current = value);
  const cleanup = set(node);
  return () => (typeof cleanup === 'function' ? cleanup() : set(null));
}

const areSame = (some: readonly unknown[], others: readonly unknown[]): boolean =>
  some.length === others.length && some.every((each, index) => each === others[index]);

/** Makes, for one instance, the function that turns the refs of a render into the node's `ref`. */
function createJoiner(): Joiner {
  const attached = new Map<Attachable, () => void>();
  let lastNode: unknown;
  let isOnNode = false;
  /** Of the last render or the last commit, whichever came later. */
  let latest: Joined | undefined;

  function detachAllBut(kept: readonly Attachable[]): void {
    for (const [ref, detach] of attached) {
      if (kept.includes(ref)) continue;
      attached.delete(ref);
      detach();
    }
  }

  function enter(joined: Joined, node: unknown): void {
    detachAllBut(node === lastNode ? joined.refs : []);
    [latest, lastNode, isOnNode] = [joined, node, true];
    for (const ref of joined.refs) if (!attached.has(ref)) attached.set(ref, attach(ref, node));
  }

  // An inline ref is new on every render, and React then takes the whole callback off the node. The refs that the
  // next callback has too stay on. It comes in the same commit, unless its render or its node was dropped.
  function leave(joined: Joined): void {
    isOnNode = false;
    detachAllBut(latest && latest !== joined ? latest.refs : []);
    if (attached.size > 0) void Promise.resolve().then(() => isOnNode || detachAllBut([]));
  }

  function join(refs: readonly Attachable[]): Joined {
    const joined: Joined = { refs, callback: (node) => (node === null ? leave(joined) : enter(joined, node)) };
    return joined;
  }

  return (given) => {
    const refs = [...new Set(given)].flatMap((ref) => ref || []);
    if (refs.length < 2) latest = undefined;
    else if (!latest || !areSame(latest.refs, refs)) latest = join(refs);
    return latest?.callback ?? refs[0];
  };
}

const joiners = new WeakMap<object, Joiner>();

/** The `ref` of an instance's node. Most instances never have two refs, and so never get a joiner. */
export function refFor(instance: object, own: NodeRef, given: readonly NodeRef[]): NodeRef {
  let joiner = joiners.get(instance);
  if (!joiner) {
    if (given.length === 1 && !(own && given[0])) return own || given[0];
    joiner = createJoiner();
    joiners.set(instance, joiner);
  }
  return joiner([own, ...given]);
}
