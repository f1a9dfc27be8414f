// A BEM import gives a script's module, so a stylesheet cannot take one. A bundler would ship it as a URL.
import type { Problem } from '../error';

const IMPORT = /@import\s+(?:url\(\s*)?\\?["']?([bemt]:[^\\/"');\n][^\\"');\n]*)/g;

/** The specifiers in the `@import` rules of a text, which may be CSS or a script that holds some. */
export const bemImportsInStyles = (text: string): string[] =>
  text.includes('@import') ? Array.from(text.matchAll(IMPORT), ([, specifier = '']) => specifier.trim()) : [];

export const styleImportFault = (specifier: string): Pick<Problem, 'cause' | 'fix'> => ({
  cause: `A stylesheet cannot import "${specifier}".`,
  fix: `Import the file by its path, or write import '${specifier}${specifier.includes('t:') ? '' : ' t:css'}' in a script.`,
});

/** The first such rule of a stylesheet that is not in a comment. */
export function styleImportProblem(source: string, place: string): Problem | undefined {
  const lines = source.replace(/\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\n]/g, '')).split('\n');
  const index = lines.findIndex((line) => bemImportsInStyles(line).length > 0);
  const [specifier] = bemImportsInStyles(lines[index] ?? '');
  return specifier === undefined ? undefined : { place, line: index + 1, ...styleImportFault(specifier) };
}
