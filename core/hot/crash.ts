// After a throw in a render, React has dropped the tree, and no hot update can bring it back.
let crashed = false;

/** A component suspends by throwing a promise, or an error of React's own. */
const isSuspense = (thrown: unknown): boolean =>
  typeof Object(thrown).then === 'function' || String(Object(thrown).message).startsWith('Suspense Exception');

export function noteThrow<Result>(render: () => Result): Result {
  try {
    return render();
  } catch (thrown) {
    crashed ||= !isSuspense(thrown);
    throw thrown;
  }
}

export const hasRenderThrown = (): boolean => crashed;
