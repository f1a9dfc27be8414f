const fs = require('node:fs');
const { runNode } = require('../../cli/run');
const { layer } = require('../../hosts/fixture');
const { createProject, linkTo } = require('../../support/project');

test('a library built with preserveModules imports only files that were written', async () => {
  const project = createProject({
    'package.json': '{ "type": "module", "sideEffects": false }',
    'node_modules/vite': linkTo(require.resolve('vite/package.json').slice(0, -13)),
    'common.blocks/Button/Button.js': layer('Button', 'common'),
    'common.blocks/Button/Button.css': '.Button { top: 0 }',
    'common.blocks/Plain/Plain.js': 'export default () => null;',
    'common.blocks/Plain/Plain.css': '.Plain { top: 0 }',
    'common.blocks/Reset/Reset.css': '.Reset { top: 0 }',
    'index.js': `import 'b:Reset t:css';
      export { default as Button } from 'b:Button';
      export { default as Plain } from 'b:Plain';`,
    'build.js': `import { build } from 'vite'; import bem from 'bem-strata/vite';
      const rolldownOptions = { external: /^react/, output: { preserveModules: true } };
      const lib = { entry: 'index.js', formats: ['es'], fileName: '[name]', cssFileName: 'style' };
      await build({ logLevel: 'error', plugins: [bem()], build: { lib, rolldownOptions } });
      const [entry] = process.getBuiltinModule('fs').readdirSync('dist', { recursive: true }).filter((name) => /(^|project.)index.js$/.test(name));
      console.log(Object.keys(await import('./dist/' + entry)).join());`,
  });
  expect(await runNode(['build.js'], project.root)).toEqual({ status: 0, stdout: 'Button,Plain\n', stderr: '' });
  expect(fs.readFileSync(project.path('dist/style.css'), 'utf8').match(/\.\w+/g)).toEqual([
    '.Reset',
    '.Button',
    '.Plain',
  ]);
});
