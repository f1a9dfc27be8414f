import { RENAMED, VALUE_FIELDS } from '../layers/fields.js';
import type { Members } from '../model.js';
import { isTypoOf } from './typo.js';

const KNOWN = [
  ...Object.keys(VALUE_FIELDS),
  ...[...RENAMED].flat(),
  ...['block', 'elem', 'willInit', 'getSnapshotBeforeUpdate', 'useHooks'],
];

const OTHER_TENSE: Record<string, string> = { did: 'will', will: 'did', Did: 'Will', Will: 'Did' };

function fieldMeantBy(name: string): string | undefined {
  if (KNOWN.includes(name) || name.startsWith('_')) return undefined;
  const otherTense = name.replace(/did|will/i, (tense) => OTHER_TENSE[tense] ?? tense);
  return KNOWN.find((known) => isTypoOf(name, known)) ?? KNOWN.find((known) => known === otherTense);
}

/** Warns about fields that would silently do nothing, or not what their author meant. */
export function warnAboutFields(entity: string, fields: Members): void {
  for (const name of Object.keys(fields)) {
    const meant = fieldMeantBy(name);
    if (meant) {
      console.warn(
        `bem-strata: ${entity}: nothing calls the field "${name}". Did you mean "${meant}"? ` +
          `If it is a member of your own, name it "_${name}".`,
      );
    }
  }

  const { tag } = fields;
  if (typeof tag === 'function' && /^[A-Z]/.test(tag.name) && !tag.prototype?.render) {
    console.warn(
      `bem-strata: ${entity}: a function in "tag" is called to get the tag. ` +
        `To render the component ${tag.name}, write tag: () => ${tag.name}.`,
    );
  }
}
