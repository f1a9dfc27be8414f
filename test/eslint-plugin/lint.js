import bem from 'bem-strata/eslint';
import { ESLint } from 'eslint';
import { parser } from 'typescript-eslint';

/** A `.js` or `.jsx` file goes to espree, and a `.ts` or `.tsx` file to typescript-eslint's parser. */
export const EXTENSIONS = ['jsx', 'tsx'];

/** An ESLint for a project. `rules` are named without the plugin's prefix. */
export function linterFor(project, rules, { settings, fix = false, cwd = project.root } = {}) {
  const overrideConfig = [
    {
      files: ['**/*.{js,jsx,ts,tsx}'],
      plugins: { 'bem-strata': bem },
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
      rules: Object.fromEntries(Object.entries(rules).map(([name, entry]) => [`bem-strata/${name}`, entry])),
      settings: settings ? { 'bem-strata': settings } : {},
    },
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser } },
  ];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, fix });

  /** Saves a file, lints it, and gives its messages, its fixed text, and its text after each suggestion. */
  return async (file, code) => {
    project.write({ [file]: code });
    const [{ messages, output = code }] = await eslint.lintFiles(project.path(file));
    expect(messages.filter(({ ruleId }) => !ruleId)).toEqual([]);
    const suggested = messages
      .flatMap(({ suggestions = [] }) => suggestions)
      .map(({ fix: { range, text } }) => output.slice(0, range[0]) + text + output.slice(range[1]));
    return { messages, texts: messages.map(({ message }) => message), output, suggested };
  };
}

/** The columns of a line that follow a `✗`, and the line without the marks. */
export function marksIn(marked) {
  const parts = marked.split('✗');
  return { code: parts.join(''), columns: parts.slice(1).map((_, at) => parts.slice(0, at + 1).join('').length + 1) };
}
