const fs = require('node:fs');
const { promisify } = require('node:util');
const { types } = require('bem-strata/tools');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const { runWebpack, webpackConfig } = require('../hosts/webpack-build');
const { createProject } = require('../support/project');
const { eventually } = require('./run');

const FILE = 'src/bem-env.d.ts';
const FILES = {
  'tsconfig.json': `{ "include": ["src"], "compilerOptions": { "allowJs": true } }`,
  'common.blocks/one/one.ts': 'export default 1;',
  'common.blocks/two/two.ts': 'export default 2;',
  'desktop.blocks/one/one.ts': 'export default 3;',
  'touch.blocks/one/one.ts': 'export default 4;',
  'src/main.js': `import one from 'b:one';`,
};

const configFor = (project, options, rest) =>
  webpackConfig(project.root, { entries: ['src/main.js'], plugins: [bem(options)], ...rest });

test.each([
  ['in production', {}, {}, { mode: 'production' }],
  ['with no tsconfig', { 'tsconfig.json': null }, {}],
  ['when the tsconfig includes no BEM import', { 'tsconfig.json': `{ "include": ["common.blocks"] }` }, {}],
  ['with types: false', {}, { types: false }],
])('the plugin writes no types %s', async (_, files, options, rest = {}) => {
  const project = createProject({ ...FILES, ...files });
  expect((await runWebpack(configFor(project, options, rest))).errors).toEqual([]);
  const written = ['.', 'src', 'common.blocks'].filter((folder) =>
    fs.existsSync(project.path(`${folder}/bem-env.d.ts`)),
  );
  expect(written).toEqual([]);
});

test('the file keeps the platform that it was written for, and "types" names another file', async () => {
  const project = createProject(FILES);
  types({ cwd: project.root, platform: 'touch' });
  project.write({ 'src/main.js': `import 'b:one'; import 'b:two t:js';` });
  await runWebpack(configFor(project, { platform: 'desktop' }));
  expect(project.read(FILE)).toMatch(/touch\.blocks\/one[^]*'b:two t:js'/);
  await runWebpack(configFor(project, { platform: 'desktop', types: 'desktop.d.ts' }));
  expect(project.read('desktop.d.ts')).toContain('desktop.blocks/one');
});

test.each([
  ['platforms', (platform) => ({ platform })],
  ['inline levels', (platform) => ({ levels: ['common.blocks', `${platform}.blocks`] })],
])(
  'two watching compilers with different %s share the file, and write it only when it changes',
  async (_, optionsOf) => {
    const project = createProject(FILES);
    const builds = [[], []];
    const watchers = ['desktop', 'touch'].map((platform, index) => {
      const config = configFor(project, optionsOf(platform), { output: { path: project.path(`out/${platform}`) } });
      const compiler = webpack(config);
      compiler.hooks.afterDone.tap('test', ({ compilation }) => {
        const source = [...compilation.modules].find(({ resource }) => resource?.endsWith('main.js')).originalSource();
        builds[index].push({
          source: source.source(),
          text: project.read(FILE),
          inode: fs.statSync(project.path(FILE)).ino,
        });
      });
      return compiler.watch({ aggregateTimeout: 10 }, () => {});
    });
    async function build(source) {
      project.write({ 'src/main.js': source });
      await eventually(() => expect(builds.map((list) => list.at(-1)?.source)).toEqual([source, source]));
      return builds[1].at(-1);
    }

    try {
      const first = await build(FILES['src/main.js']);
      expect((await build(`${FILES['src/main.js']} one;`)).inode).toBe(first.inode);
      expect((await build(`${FILES['src/main.js']} import 'b:two t:js';`)).text).toContain(`'b:two t:js'`);
      expect(builds.flat().filter(({ text }) => !text.includes('desktop.blocks/one'))).toEqual([]);
    } finally {
      await Promise.all(watchers.map(({ compiler }) => promisify(compiler.close.bind(compiler))()));
    }
  },
);
