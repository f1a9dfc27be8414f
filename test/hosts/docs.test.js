// Builds the example of imports.md with each set-up of hosts.md.
const { createRequire } = require('node:module');
const bem = require('bem-strata/webpack');
const { codeBlocks } = require('../support/doc-examples');
const { createProject } = require('../support/project');
const { runEntry } = require('./hosts');
const { babelLoader, runWebpack, webpackConfig } = require('./webpack-build');

const nameOf = ({ code }) => code.split(/\s/)[1];
const example = codeBlocks('docs/imports.md');
const FILES = Object.fromEntries(
  example.filter(({ language }) => language !== 'text').map((block) => [nameOf(block), block.code]),
);
const documented = (platform) => FILES['main.js'].match(`// ${platform}: (.*)`)[1];

// The other set-ups run in vite-and-rollup.test.js and own-transpiler-docs.test.js.
const hostBlocks = codeBlocks('docs/hosts.md').filter((block) => /^(webpack|babel)\./.test(nameOf(block)));

const PRINT = `import node from './main.js';
  import { renderToStaticMarkup } from 'react-dom/server';
  console.log(JSON.stringify(renderToStaticMarkup(node)));`;

function build(project, { plugins, rules = [], babelPlugins }) {
  const use = [babelLoader(project.root, { plugins: babelPlugins })];
  const config = webpackConfig(project.root, { entries: ['print.js'], plugins, use });
  config.module.rules.push(...rules);
  return runWebpack(config);
}

const createExample = (files) => createProject({ ...FILES, 'desktop.blocks/': '', 'print.js': PRINT, ...files });

test.each(hostBlocks)('the set-up on line $line builds the example for touch', async (block) => {
  const project = createExample();
  const module = {};
  new Function('module', 'require', block.code)(module, createRequire(project.path(nameOf(block))));
  const { plugins, module: { rules } = {} } = module.exports;

  const built = await build(
    project,
    nameOf(block) === 'babel.config.js' ? { babelPlugins: plugins } : { plugins, rules },
  );
  expect([...built.errors, ...built.warnings]).toEqual([]);
  expect(runEntry(project.root, 'print')).toBe(documented('touch'));
});

test('the example renders as documented for desktop', async () => {
  const project = createExample();
  await build(project, { plugins: [bem({ platform: 'desktop' })] });
  expect(runEntry(project.root, 'print')).toBe(documented('desktop'));
});

test('a misspelt block gives the documented error', async () => {
  const project = createExample({ 'main.js': `import Button from 'b:Buton';\nexport default Button;` });
  const { errors } = await build(project, { plugins: [bem({ platform: 'desktop' })] });
  expect(errors).toEqual([expect.stringContaining(example.find(({ language }) => language === 'text').code.trim())]);
});
