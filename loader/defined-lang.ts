// Configs written for webpack-bem-loader choose the language by defining `process.env.BEM_LANG` in the bundle.
import JSON5 from 'json5';
import type { Compiler } from 'webpack';
import type { ConfigContext } from '../levels/config';

/** The language in a table of definitions, whose values are code. Only a string literal names one. */
export function langIn(definitions: unknown): string | undefined {
  const table = Object(definitions);
  const code = table['process.env.BEM_LANG'] ?? table['process.env']?.BEM_LANG;
  try {
    const value: unknown = JSON5.parse(code);
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}

/** What a DefinePlugin or an EnvironmentPlugin sets. Rspack's DefinePlugin keeps its table as `_args`. */
function langOf(plugin: unknown): string | undefined {
  const { name, definitions, defaultValues, _args: args } = Object(plugin);
  const fallback = process.env.BEM_LANG ? undefined : defaultValues?.BEM_LANG;
  return langIn(name === 'DefinePlugin' && args ? args[0] : definitions) ?? fallback;
}

export const contextOf = ({ context, options }: Compiler): ConfigContext => ({
  cwd: context,
  definedLang: options.plugins.map(langOf).find((lang) => typeof lang === 'string'),
});
