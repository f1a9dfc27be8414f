// BEM imports that a host would never get to see.
const bem = require('bem-strata/webpack');
const { createProject } = require('../support/project');
const { layer } = require('./fixture');
const { HOSTS } = require('./hosts');
const { LOADER, babelLoader, runWebpack, webpackConfig } = require('./webpack-build');

const options = { platform: 'desktop' };
const project = createProject({
  'common.blocks/Vars/Vars.css': ':root { --gap: 0 }',
  'common.blocks/Card/Card.css': `/* @import 'b:Old'; */\n@import 'b:Vars';`,
  'desktop.blocks/Fine/Fine.css': `/* @import 'b:Old'; */\n.Fine { top: 0 }`,
  'desktop.blocks/Fine/Fine.js': layer('Fine', ''),
  'main.js': `import 'b:Card'; import 'b:Fine';`,
  'fine.js': `import 'b:Fine';`,
});

test.each(HOSTS.filter(({ name }) => /^(plugin, ES|loader after babel-loader, ES|Rspack|esbuild)/.test(name)))(
  "$name refuses @import 'b:Vars' in a stylesheet",
  async (host) => {
    const { errors } = await host.build(project.root, { entries: ['main.js'], options });
    expect(errors).toEqual([
      expect.stringMatching(/Card\.css(:2)?: A stylesheet cannot import "b:Vars"\.\s+Import the file by its path/),
    ]);
  },
);

const withBabelPlugin = babelLoader(project.root, { plugins: [[require.resolve('bem-strata/babel'), options]] });

test.each([
  ['loader', { use: [{ loader: LOADER, options }, withBabelPlugin] }],
  ['plugin', { use: [withBabelPlugin], plugins: [bem(options)] }],
])('the Babel plugin beside the %s gets a warning that says to remove it', async (_, setUp) => {
  const { warnings } = await runWebpack(webpackConfig(project.root, { entries: ['fine.js'], ...setUp }));
  expect(warnings).toEqual([expect.stringMatching(/fine\.js: The Babel plugin.*no styles\.\nRemove the plugin/)]);
});
