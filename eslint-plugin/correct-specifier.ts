import type { Entity } from '../levels/entity';
import { isFault, parseSpecifier, type Fault } from '../levels/specifier';

/** The first entity that a sentence of a fault quotes. */
function entityIn(sentence: string): Entity | undefined {
  const notation = sentence.split('"').find((part) => part.startsWith('b:'));
  const request = notation === undefined ? undefined : parseSpecifier(notation, () => undefined);
  return !request || isFault(request) ? undefined : (request.mods[0] ?? request.owner);
}

/** The specifier with the name that the fault proposes, if it proposes one. A short form stays short. */
export function correctSpecifier(specifier: string, { cause, fix }: Fault): string | undefined {
  const [wrong, right] = [entityIn(cause), entityIn(fix)];
  if (!wrong || !right) return undefined;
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
