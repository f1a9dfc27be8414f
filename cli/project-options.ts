import { resolve } from 'node:path';
import {
  asData,
  asText,
  BemError,
  checkKeys,
  inside,
  isFolder,
  OPTION_KEYS,
  wrongType,
  type At,
  type Options,
} from '../levels';

/** What the function of every command takes: the options of the plugins, and where to run. */
export interface ProjectOptions extends Options {
  /** Default: the current folder. */
  readonly cwd?: string;
}

/** The option for a flag that may be repeated. */
export type OneOrMore = string | readonly string[];

export const listOf = (value: OneOrMore = []): readonly string[] => [value].flat();

/** The folder to run in, which `flag` names from `cwd`. A misspelt one must not lead to the project above it. */
export function startFolder(flag: string, folder = '.', cwd = '.'): string {
  const path = resolve(cwd, folder);
  if (isFolder(path)) return path;
  throw new BemError({ place: path, cause: 'There is no such folder.', fix: `Check ${flag}.` });
}

const CHECKS = {
  text: asText,
  texts(value: unknown, at: At): void {
    if ([value].flat().some((each) => typeof each !== 'string'))
      throw wrongType(value, at, 'a string or a list of strings');
  },
  flag(value: unknown, at: At): void {
    if (typeof value !== 'boolean') throw wrongType(value, at, 'true or false');
  },
};

/** What each of a command's own options holds. */
type Kinds<Given> = Readonly<Record<Exclude<keyof Given, keyof ProjectOptions>, keyof typeof CHECKS>>;

/** Refuses an unknown option, and an own one of the wrong type. The `shared` ones are checked with the config. */
export function checkOptions<Given>(given: Given, kinds: Kinds<Given>, shared = OPTION_KEYS): void {
  const at = { place: 'options', dir: '', inline: true, key: '' };
  const data = asData(given, at);
  const own: Readonly<Record<string, keyof typeof CHECKS>> = { ...kinds, cwd: 'text' };
  checkKeys(data, at, [...Object.keys(own), ...shared]);
  for (const [key, kind] of Object.entries(own)) if (data[key] !== undefined) CHECKS[kind](data[key], inside(at, key));
}
