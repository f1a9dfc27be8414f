/** The absolute paths that an answer depends on. */
export interface Watch {
  readonly files: string[];
  readonly missing: string[];
  /** Only their own entries matter, not what lies deeper. With a glob such as `*.blocks`, the root is one of them. */
  readonly directories: string[];
}

export const emptyWatch = (): Watch => ({ files: [], missing: [], directories: [] });
