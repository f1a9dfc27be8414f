/** Substrings and regular expressions. */
export type Patterns = readonly (string | RegExp)[];

export const arePatterns = (value: unknown): value is Patterns =>
  Array.isArray(value) && value.every((each) => typeof each === 'string' || Object(each).exec);

export function matching(patterns: Patterns): (text: string) => boolean {
  // Unlike `test`, `search` keeps no position between calls.
  return (text) => patterns.some((each) => (typeof each === 'string' ? text.includes(each) : text.search(each) >= 0));
}
