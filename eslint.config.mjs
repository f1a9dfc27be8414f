import { builtinModules } from 'node:module';
import js from '@eslint/js';
import bem from 'bem-strata/eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const HOSTS = ['loader', 'babel-plugin-bem-import', 'cli', 'eslint-plugin'];
const RUNTIMES = ['core', 'di', 'inject'];

const NO_NODE = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'This code runs in browsers too.',
};

/** Forbids imports from the folders, except of the modules in `allowed`, such as `core/naming`. */
const noImportsFrom = (folders, allowed = []) => ({
  regex: `^(\\.\\./)+(?!(${allowed.join('|')})(\\.js)?$)(${folders.join('|')})(/|$)`,
  message: 'Imports point one way: hosts → levels/ → core/naming.',
});

const restrict = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const hostRules = (host, allowed = []) =>
  noImportsFrom([...RUNTIMES, ...HOSTS.filter((other) => other !== host)], ['core/naming', ...allowed]);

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
  { files: ['*.blocks/**', 'demo/**', 'bench/render/in-browser.jsx'], languageOptions: { globals: globals.browser } },
  { files: ['*.blocks/**/*.{ts,tsx}', 'demo/**/*.{js,ts,tsx}'], extends: [bem.configs.recommended] },

  restrict(['core/**'], NO_NODE, noImportsFrom([...HOSTS, 'levels', 'di', 'inject'])),
  restrict(['di/**'], NO_NODE, noImportsFrom([...HOSTS, 'levels'])),
  // The Babel transform is the only part of inject/ that never reaches a browser.
  { ...restrict(['inject/**'], NO_NODE, noImportsFrom([...HOSTS, 'levels'])), ignores: ['inject/babel{.*,/**}'] },
  // It takes only a type from there. The module itself comes from `process.getBuiltinModule`, where there is one.
  restrict(
    ['inject/ambient.ts'],
    { ...NO_NODE, regex: `(?!node:async_hooks$)${NO_NODE.regex}` },
    { ...NO_NODE, regex: '^node:async_hooks$', allowTypeImports: true },
    noImportsFrom([...HOSTS, 'levels']),
  ),
  restrict(['levels/**'], noImportsFrom([...HOSTS, ...RUNTIMES], ['core/naming'])),
  HOSTS.map((host) => restrict([`${host}/**`], hostRules(host))),
  // Jest has no generated modules, so this file does their work inside the test, with the runtime that they link to.
  restrict(['loader/jest/runtime.ts'], hostRules('loader', ['core/link/index', 'core/model'])),
  // Pages are built by the Vite plugin that users get.
  restrict(['cli/pages/vite-setup.ts'], hostRules('cli', ['loader/vite/index'])),
);
