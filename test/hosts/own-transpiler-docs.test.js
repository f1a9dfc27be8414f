// Builds the example of imports.md with the set-ups of hosts.md that bring their own transpiler.
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { codeBlocks } = require('../support/doc-examples');
const { createProject, linkTo } = require('../support/project');
const { layer } = require('./fixture');

const MODULES = path.join(__dirname, '../../node_modules');
const RUN_RSPACK = `require('@rspack/core').rspack(require('./rspack.config.js'), (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
});`;

test.each([
  ['rspack.config.js', ['-e', RUN_RSPACK]],
  ['build.js', ['build.js']],
])('the documented %s builds for touch', (name, args) => {
  const project = createProject({
    [name]: codeBlocks('docs/hosts.md').find(({ code }) => code.startsWith(`// ${name}\n`)).code,
    'node_modules/@rspack': linkTo(path.join(MODULES, '@rspack')),
    'node_modules/esbuild': linkTo(path.join(MODULES, 'esbuild')),
    'common.blocks/Button/Button.js': layer('Button', 'common'),
    'common.blocks/Button/Button.css': '.Button { color: red; }',
    'touch.blocks/Button/Button.js': layer('Button', 'touch'),
    'src/index.js': `import Button from 'b:Button';\nconsole.log(new Button({}).content({}));`,
  });
  const node = (...all) => String(execFileSync(process.execPath, all, { cwd: project.root }));
  node(...args);
  expect(node('dist/main.js')).toBe('common;touch;\n');
  expect(project.read('dist/main.css')).toContain('.Button');
});
