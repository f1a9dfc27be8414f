import type { Fault } from '../levels';

/** The specifier with the name that the fault proposes, if it proposes one. A short form stays short. */
export function correctSpecifier(specifier: string, { nearest }: Fault): string | undefined {
  if (!nearest) return undefined;
  const { wrong, right } = nearest;
  const tokens = specifier.trim().split(/\s+/);
  const corrected = tokens.map((token) => {
    if (token.startsWith('b:')) return `b:${right.block}`;
    if (token.startsWith('e:')) return `e:${right.elem}`;
    const [mod, values] = token.split('=');
    if (!wrong.mod || mod !== `m:${wrong.mod}`) return token;
    const rightValues = values?.split('|').map((value) => (value === wrong.val ? right.val : value));
    return `m:${right.mod}${rightValues ? `=${rightValues.join('|')}` : ''}`;
  });
  return corrected.some((token, index) => token !== tokens[index]) ? corrected.join(' ') : undefined;
}
