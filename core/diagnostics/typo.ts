/** A letter added, dropped, changed or swapped with its neighbour, or the wrong case. */
export function isTypoOf(name: string, known: string): boolean {
  const [typed, meant] = [name.toLowerCase(), known.toLowerCase()];
  let at = 0;
  while (at < typed.length && typed[at] === meant[at]) at++;
  const sameAfter = (inTyped: number, inMeant: number): boolean =>
    typed.slice(at + inTyped) === meant.slice(at + inMeant);
  const swapped = typed[at] === meant[at + 1] && typed[at + 1] === meant[at] && sameAfter(2, 2);
  // In three letters, a changed one makes another word: `max` is no typo of `mix`.
  return swapped || sameAfter(1, 0) || sameAfter(0, 1) || (meant.length > 3 && sameAfter(1, 1));
}
