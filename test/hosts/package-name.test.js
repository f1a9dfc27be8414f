// A block with styles only needs the runtime, and must get the copy that the user's own files get.
const { installAs } = require('../support/install-as');
const { createProject } = require('../support/project');
const { runEntry } = require('./hosts');
const { babelLoader, runWebpack, webpackConfig } = require('./webpack-build');

const ALIAS = 'strata-alias';

let project;
beforeAll(() => {
  project = createProject({
    'common.blocks/Icon/Icon.css': '',
    'common.blocks/Icon/_big/Icon_big.css': '',
    'main.js': `import { decl } from '${ALIAS}';
      import { renderToStaticMarkup } from 'react-dom/server';
      import Icon from 'b:Icon m:big';
      decl({ block: 'Icon', tag: 'i' });
      console.log(JSON.stringify(renderToStaticMarkup(<Icon big />)));`,
  });
  installAs(project, ALIAS);
});

const installed = (file) => project.path(`node_modules/${ALIAS}/dist/${file}`);
const SET_UPS = {
  plugin: () => [[require(installed('loader/webpack/index.js'))()], []],
  'Babel plugin': () => [[], [[installed('babel-plugin-bem-import/index.js'), {}]]],
};

test.each(
  Object.keys(SET_UPS).flatMap((name) => [
    [name, 'bundled'],
    [name, 'external'],
  ]),
)('the %s works under an npm alias, with the package %s', async (name, place) => {
  const [plugins, babelPlugins] = SET_UPS[name]();
  const use = [babelLoader(project.root, { plugins: babelPlugins })];
  const config = webpackConfig(project.root, { entries: ['main.js'], plugins, use });
  config.module.rules[0].exclude = /node_modules/;
  if (place === 'external') config.externals.push(ALIAS);

  expect((await runWebpack(config)).errors).toEqual([]);
  expect(runEntry(project.root, 'main')).toBe('<i class="Icon Icon_big"></i>');
});
