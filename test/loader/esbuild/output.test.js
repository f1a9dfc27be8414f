const fs = require('node:fs');
const esbuild = require('esbuild');
const { esbuildOptions } = require('../../hosts/esbuild-host');
const { layer, modLayer } = require('../../hosts/fixture');
const { installAs } = require('../../support/install-as');
const { createProject } = require('../../support/project');

const FILES = {
  'package.json': '{ "sideEffects": false }',
  'common.blocks/Used/Used.js': layer('Used', 'used'),
  'common.blocks/Used/Used.css': '.Used { top: 0 }',
  'common.blocks/Unused/Unused.js': layer('Unused', 'unused'),
  'common.blocks/Bare/_on/Bare_on.js': modLayer('Bare', { on: true }, 'bare'),
  'barrel.js': `export { default as Used } from 'b:Used';
    export { default as Bare } from 'b:Bare m:on';
    import Unused from 'b:Unused';
    export { Unused };`,
  'main.js': `import { Used } from './barrel.js';\nimport 'b:Bare m:on';\nconsole.log(Used);`,
};

async function build(project, bem = require('bem-strata/esbuild')) {
  const settings = { entryPoints: ['main.js'], entryNames: '[name]-[hash]', sourcemap: true, write: false };
  const { outputFiles } = await esbuild.build(esbuildOptions(project.root, { ...settings, plugins: [bem()] }));
  return outputFiles.map(({ path, text }) => [path.slice(project.root.length), text]);
}

test('a barrel without side effects keeps only the blocks that are used, or that another file imports', async () => {
  const [, code] = (await build(createProject(FILES))).find(([name]) => name.endsWith('.js'));
  expect(code.match(/(?<=")\w+(?=;")/g)).toEqual(['used', 'bare']);
});

test('the output and its source maps are the same in any folder', async () => {
  const [first, second] = await Promise.all(
    ['one', 'another'].map((name) => {
      const project = createProject(FILES, { name });
      installAs(project, 'bem-strata');
      fs.rmSync(project.path('node_modules/inherit'));
      fs.cpSync(require.resolve('inherit/package.json').slice(0, -13), project.path('node_modules/inherit'), {
        recursive: true,
      });
      return build(project, require(project.path('node_modules/bem-strata/dist/loader/esbuild')));
    }),
  );
  expect(first).toEqual(second);
});
