import { spawnSync } from 'node:child_process';
import { dirname, join, relative } from 'node:path';
import { codeBlocks } from '../support/doc-examples';
import { createProject, linkTo } from '../support/project';

const ESLINT = dirname(require.resolve('eslint/package.json'));
const examples = Object.fromEntries(codeBlocks('docs/lint.md').map(({ code }) => [code.match(/^\/\/ (.*)/)[1], code]));
const project = createProject({
  ...examples,
  'common.blocks/Button/_size/Button_size_s.css': '',
  'common.blocks/Button/Button.css': '',
  'node_modules/eslint': linkTo(ESLINT),
});
const run = (...args) => spawnSync(process.execPath, args, { cwd: project.root, encoding: 'utf8' });

test("with the page's config, ESLint reports exactly the marked lines of the examples", () => {
  const marked = Object.entries(examples).flatMap(([file, code]) =>
    code.split('\n').flatMap((text, index) => {
      const rule = text.split('// ✗ ')[1];
      return rule ? `${file}:${index + 1} bem-strata/${rule}` : [];
    }),
  );
  const { stdout, stderr } = run(join(ESLINT, 'bin/eslint.js'), '--format=json');
  expect(stderr).toBe('');
  const reported = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => `${relative(project.root, filePath).replaceAll('\\', '/')}:${line} ${ruleId}`),
  );
  expect(reported.sort()).toEqual(marked.sort());
  expect(new Set(marked.map((each) => each.split(' ')[1])).size).toBe(11);
});

test('the types fit defineConfig, through import and require', () => {
  const config = `defineConfig(bem.configs.recommended, { plugins: { bem }, extends: [bem.configs.recommended] });`;
  const head = "import { defineConfig } from 'eslint/config';";
  project.write({
    'imported.mts': `${head} import bem from 'bem-strata/eslint'; ${config} bem.configs.strict;`,
    'required.cts': `${head} import bem = require('bem-strata/eslint'); ${config}`,
  });
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'node16', '--lib', 'es2022'];
  const { stdout } = run(require.resolve('typescript/bin/tsc'), ...flags, 'imported.mts', 'required.cts');
  expect(stdout.trim().split('\n')).toEqual([expect.stringContaining("Property 'strict' does not exist")]);
});
