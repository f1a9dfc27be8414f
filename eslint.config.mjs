import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist/']),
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
  { files: ['*.blocks/**', 'demo/**'], languageOptions: { globals: globals.browser } },
);
