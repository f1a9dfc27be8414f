import type { Entity } from '../../levels';

/** An entity as a declaration or a deps file names it. With `tech`, only that technology of it is wanted. */
export interface Mention extends Entity {
  readonly tech?: string;
}

export const entityKey = ({ block, elem = '', mod = '', val = '' }: Entity): string =>
  `${block}\n${elem}\n${mod}\n${val}`;

export const mentionKey = (mention: Mention): string => `${mention.tech ?? ''}\n${entityKey(mention)}`;

/** A copy with no key that is unset, and none that is foreign. */
export function tidy({ block, elem, mod, val, tech }: Mention): Mention {
  return { block, ...(elem && { elem }), ...(mod && { mod }), ...(val && { val }), ...(tech && { tech }) };
}

/** Each mention once, at its first position. */
export const distinct = (mentions: readonly Mention[]): Mention[] => [
  ...new Map(mentions.map((mention) => [mentionKey(mention), tidy(mention)])).values(),
];

/** The text of a bundle's deps file. Each item is exactly one entity, so reading it back gives the same list. */
export function printMentions(mentions: readonly Mention[]): string {
  const rows = mentions.map((mention) => {
    const item = { ...tidy(mention), ...(mention.mod && !mention.val && { val: true }) };
    return `  ${JSON.stringify(item)}`;
  });
  return `exports.deps = [${rows.length > 0 ? `\n${rows.join(',\n')}\n` : ''}];\n`;
}
