import { builtinModules } from 'node:module';
import js from '@eslint/js';
import bem from 'bem-strata/eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const NO_NODE = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'This code runs in browsers too.',
};

const restrict = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default defineConfig(
  globalIgnores(['**/dist/', 'test/release/fixtures/']),
  {
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node, parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'prefer-const': 'error' },
  },
  {
    files: ['**/*.{ts,tsx,mts}'],
    extends: [ts.configs.recommended],
    rules: {
      // `export =` makes a plugin the value of both `require()` and a default import.
      '@typescript-eslint/no-require-imports': ['error', { allowAsImport: true }],
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: { ...globals.jest, ...globals.browser, allowConsole: 'readonly' } },
  },
  { files: ['*.blocks/**', 'demo/**', 'bench/render/in-browser.jsx'], languageOptions: { globals: globals.browser } },
  { files: ['*.blocks/**/*.{ts,tsx}', 'demo/**/*.{js,ts,tsx}'], extends: [bem.configs.recommended] },

  // The Babel transform is the only part of these that never reaches a browser.
  { ...restrict(['core/**', 'di/**', 'inject/**'], NO_NODE), ignores: ['inject/babel/**'] },
  // It takes only a type from there. The module itself comes from `process.getBuiltinModule`, where there is one.
  restrict(
    ['inject/ambient.ts'],
    { ...NO_NODE, regex: `(?!node:async_hooks$)${NO_NODE.regex}` },
    { ...NO_NODE, regex: '^node:async_hooks$', allowTypeImports: true },
  ),
);
