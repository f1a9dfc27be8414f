import { inspect } from 'node:util';
import type { Watch } from './watch';

export interface Problem {
  /** Where the user should look: a file, or words such as `options` or `BEM_PLATFORM`. */
  readonly place: string;
  /** Counted from 1, as is `column`. */
  readonly line?: number;
  readonly column?: number;
  /** What is wrong, as a full sentence. */
  readonly cause: string;
  /** What to do about it, as a full sentence. */
  readonly fix: string;
}

/** The text of an error or a warning: `place:line:column: cause`, and the fix on the next line. */
export function formatProblem({ place, line, column, cause, fix }: Problem): string {
  const position = [place, line, line === undefined ? undefined : column].filter((part) => part !== undefined);
  return `${position.join(':')}: ${cause}\n${fix}`;
}

/** A mistake in the user's options or files, as opposed to a bug in bem-strata. */
export class BemError extends Error {
  override readonly name = 'BemError';
  /** What had been read when the config failed to load. A host watches it, so that the fix starts a rebuild. */
  watch?: Watch;

  constructor(readonly problem: Problem) {
    super(formatProblem(problem));
  }
}

/** The first line of what was thrown, which may be any value. Under Jest, `instanceof Error` fails for Node's errors. */
export function messageOf(error: unknown): string {
  const message: unknown = Object(error).message ?? error;
  return (typeof message === 'string' ? message : inspect(message)).split('\n', 1).join('');
}

/** Names as they stand in a message: `"a", "b"`. */
export function quoted(names: Iterable<string>): string {
  return Array.from(names, (name) => `"${name}"`).join(', ');
}
