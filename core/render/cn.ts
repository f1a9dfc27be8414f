import { defaultNaming } from '../default-naming.js';
import { isDevelopment } from '../development.js';
import { checkCn } from '../diagnostics/checks.js';
import { asOneClass, delimsOf, entityName, modSuffix } from '../naming.js';
import type { Mods } from '../types/bem.js';

type Classes = string | readonly (string | false | null | undefined)[];

export interface ClassNameFormatter {
  (mods?: Mods | null, classes?: Classes): string;
  (elem: string, classes?: Classes): string;
  (elem: string, mods?: Mods | null, classes?: Classes): string;
}

const isClasses = (value: unknown): value is Classes => typeof value === 'string' || Array.isArray(value);

/**
 * Makes a function that writes the classes of a block or an element, for components that are not declared.
 *
 * @example
 * cn('Button')('Text', { size: 's' }, ['own']); // 'Button-Text Button-Text_size_s own'
 */
export function cn(block: string, ownElem?: string): ClassNameFormatter {
  if (isDevelopment && process.env.NODE_ENV !== 'production') checkCn(block);
  const delims = delimsOf(defaultNaming);

  function format(elem: string | undefined, mods: Mods | null | undefined, classes: Classes | undefined): string {
    const name = asOneClass(entityName(delims, block, elem));
    let list = name;
    for (const [mod, value] of mods ? Object.entries(mods) : []) {
      if (value) list += ' ' + name + asOneClass(modSuffix(delims, mod, value === true ? true : String(value)));
    }
    for (const item of classes ? [classes].flat() : []) {
      // A CSS-in-JS class may be an object whose value is the text.
      const text: unknown = item?.valueOf();
      if (typeof text !== 'string') continue;
      for (const each of text.split(' ')) if (each && each !== name) list += ' ' + each;
    }
    return list;
  }

  return (first?: string | Mods | null, second?: Mods | Classes | null, third?: Classes) => {
    // The overloads allow only classes after a block's modifiers.
    if (typeof first !== 'string') return format(ownElem, first, second as Classes | undefined);
    return isClasses(second) ? format(first, undefined, second) : format(first, second, third);
  };
}
