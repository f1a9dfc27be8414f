import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The number of typing slips between two names. Letter case is free, and two swapped neighbours are one slip. */
export function slipsBetween(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const edits = distance(a, b);
  return edits === 2 && sortedLetters(a) === sortedLetters(b) ? 1 : edits;
}

/** The known name that `name` is most likely a misspelling of, or `undefined` when none is close. */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let limit = Math.max(1, Math.floor(name.length / 3));
  for (const candidate of known) {
    const slips = slipsBetween(name, candidate);
    if (slips <= limit) [nearest, limit] = [candidate, slips - 1];
  }
  return nearest;
}

/** `Did you mean "x"? `, to put before a fix, or nothing when no name is close. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? '' : `Did you mean "${nearest}"? `;
}
