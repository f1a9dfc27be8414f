import { BemError, quoted } from '../error';
import { didYouMean } from '../nearest-name';
import type { Language } from './config-types';

/** Create React App hands on only the variables with its prefix. */
export const LANGUAGE_VARIABLES = ['BEM_LANG', 'REACT_APP_BEM_LANG'];
const ENGLISH = 'en';

export function selectLanguage(stated: readonly string[] | undefined, defined?: string): Language {
  const langs = stated ?? [ENGLISH];
  const variable = defined ? 'BEM_LANG' : LANGUAGE_VARIABLES.find((each) => process.env[each]?.trim());
  const name = variable && (defined || process.env[variable]?.trim());
  if (!variable || !name) return { name: langs.includes(ENGLISH) ? ENGLISH : (langs[0] ?? ENGLISH) };
  if (langs.includes(name)) return { name };

  const cause = `Unknown language "${name}" in ${variable}.`;
  const fix = `${didYouMean(name, langs)}Use one of ${quoted(langs)}, or add it to the option "langs".`;
  if (stated) throw new BemError({ place: variable, cause, fix });
  // The variable may be meant for another project, so it stops only a build that imports keysets.
  return { name, fault: { cause, fix } };
}
