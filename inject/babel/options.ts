import type * as Babel from '@babel/core';
import { arePatterns, matching, type Patterns } from './patterns';

export interface Options {
  /** Files in which only functions that call `di(…)` are transformed. */
  exclude?: Patterns;
  enabledEnvs?: readonly string[];
  forceEnable?: boolean;
  mockModules?: 'jest' | false;
  defaultMockedModules?: Patterns | { include?: Patterns; exclude?: Patterns };
}

export interface Settings {
  readonly isEnabled: boolean;
  isExcluded(file: string): boolean;
  readonly mocksModules: boolean;
  isMockedByDefault(source: string): boolean;
}

const NAMES = ['exclude', 'enabledEnvs', 'forceEnable', 'mockModules', 'defaultMockedModules'];

function fail(problem: string): never {
  throw new Error(`bem-strata/inject/babel: ${problem}`);
}

function matcherOf(option: string, patterns: unknown = []): (text: string) => boolean {
  if (!arePatterns(patterns)) fail(`"${option}" must be an array of strings and regular expressions.`);
  return matching(patterns);
}

/**
 * Babel says "development" when nothing is set, as under `webpack --mode production`. So its name counts only when
 * the variables do not explain it, which means that `envName` was given.
 */
function environmentsOf(api: Babel.ConfigAPI): (string | undefined)[] {
  const variables = ['BABEL_ENV', 'NODE_ENV'].map((name) => api.cache.using(() => process.env[name]));
  return api.env() === (variables.find(Boolean) ?? 'development') ? variables : [api.env()];
}

export function settingsOf(api: Babel.ConfigAPI, options: Options): Settings {
  const { enabledEnvs = ['development', 'test'], forceEnable, mockModules, defaultMockedModules = [] } = options;
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown) fail(`there is no option "${unknown}". The options are ${NAMES.join(', ')}.`);
  if (!Array.isArray(enabledEnvs)) fail('"enabledEnvs" must be an array of names, such as ["test"].');
  if (mockModules && mockModules !== 'jest') fail('"mockModules" can only be "jest".');

  const mocked = Object(defaultMockedModules);
  const isPair = 'include' in mocked || 'exclude' in mocked;
  const isIncluded = matcherOf('defaultMockedModules', isPair ? mocked.include : defaultMockedModules);
  const isSpared = matcherOf('defaultMockedModules.exclude', mocked.exclude);
  return {
    isEnabled: Boolean(forceEnable) || environmentsOf(api).some((name) => enabledEnvs.includes(name)),
    isExcluded: matcherOf('exclude', options.exclude),
    mocksModules: Boolean(mockModules),
    isMockedByDefault: (source) => isIncluded(source) && !isSpared(source),
  };
}
