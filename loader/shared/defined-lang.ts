// Configs written for webpack-bem-loader choose the language by defining `process.env.BEM_LANG` in the bundle.
import JSON5 from 'json5';
import type { Compiler } from 'webpack';
import type { ConfigContext } from '../../levels';

const PATH = ['process', 'env', 'BEM_LANG'];

function evaluate(code: string): unknown {
  try {
    return JSON5.parse(code);
  } catch {
    // It is no literal, so its value is known only at run time.
    return undefined;
  }
}

/** A definition is code, or a table of definitions whose keys may hold several steps of the path. */
function definedAt(definition: unknown, path: readonly string[]): unknown {
  if (typeof definition === 'string') return path.reduce((value, key) => Object(value)[key], evaluate(definition));
  for (let steps = path.length; steps > 0; steps--) {
    const inner: unknown = Object(definition)[path.slice(0, steps).join('.')];
    if (inner !== undefined) return definedAt(inner, path.slice(steps));
  }
  return undefined;
}

/** The language in a table of definitions. Only a string literal names one. */
export function langIn(definitions: unknown): string | undefined {
  const value = definedAt(definitions, PATH);
  return typeof value === 'string' ? value : undefined;
}

/** To Vite only a string is code, and an object is data, with the strings in it. */
export function langInVite(define: Record<string, unknown> = {}): string | undefined {
  const asCode = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  return langIn(Object.fromEntries(Object.entries(define).map(([key, value]) => [key, asCode(value)])));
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
