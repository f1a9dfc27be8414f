// Each migration page shows its change as a diff. The side after it runs here, and so does the side before it where
// the old package is installed and runs on this React.
import { createRequire } from 'node:module';
import { transformSync } from '@babel/core';
import { isValidElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { bem, runNode } from '../cli/run';
import { layer } from '../hosts/fixture';
import { babelLoader, runWebpack, webpackConfig } from '../hosts/webpack-build';
import { codeBlocks, runExample } from '../support/doc-examples';
import { createProject } from '../support/project';

function exampleOf(page, side = 'after') {
  const { code } = codeBlocks(`docs/migrating/${page}.md`).find(({ language }) => language === 'diff');
  const lines = code.split('\n').filter((line) => !line.startsWith(side === 'after' ? '-' : '+'));
  return lines.map((line) => line.slice(1)).join('\n');
}

test.each([
  ['bem-react-core', 'after', []],
  ['bem-react-di', 'before', []],
  ['bem-react-di', 'after', []],
  ['bem-react-classname', 'before', []],
  ['bem-react-classname', 'after', []],
  ['react-magnetic-di', 'before', ['react-magnetic-di/babel-plugin']],
  ['react-magnetic-di', 'after', ['bem-strata/inject/babel']],
])('the example for %s gives its result %s the change', (page, side, names) => {
  const plugins = names.map((name) => require.resolve(name));
  const { code } = transformSync(exampleOf(page, side), {
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins,
  });
  const [[value, shown]] = runExample(code, require);
  expect(isValidElement(value) ? renderToStaticMarkup(value) : JSON.stringify(value)).toBe(shown);
});

test.each(['webpack-bem-loader', 'babel-plugin-bem-import'])('the config that replaces %s builds', async (page) => {
  const project = createProject({
    'common.blocks/Button/Button.js': layer('Button', 'common'),
    'touch.blocks/Button/Button.js': layer('Button', 'touch'),
    'main.js': `import Button from 'b:Button';\nconsole.log(new Button({}).content({}));`,
    'config.js': exampleOf(page),
  });
  const { plugins, module } = createRequire(project.path('main.js'))('./config.js');
  const config = webpackConfig(project.root, { entries: ['main.js'], use: [babelLoader(project.root, { plugins })] });
  config.module.rules.push(...(module?.rules ?? []));

  const { errors, warnings } = await runWebpack(config);
  expect([...errors, ...warnings]).toEqual([]);
  expect(await runNode(['out/main.js'], project.root)).toMatchObject({ stdout: 'common;touch;\n' });
});

test('the commands that replace those of bem-tools build a level of its own', async () => {
  const project = createProject({
    'blocks/.bem/level.js': `throw new Error('This file is never run.');`,
    'blocks/menu/__title/menu__title.css': '',
    'blocks/menu/menu.deps.js': `({ shouldDeps: { elem: 'item' } })`,
    'index.bemdecl.js': `exports.blocks = [{ name: 'menu' }];`,
  });
  for (const line of exampleOf('bem-tools').trim().split('\n')) {
    expect(await bem(project, ...line.split(' ').slice(2))).toMatchObject({ status: 0, stderr: '' });
  }
  expect(project.read('index.css')).toBe('@import url("./blocks/menu/__item/menu__item.css");\n');
  expect(project.read('index.deps.js')).toContain('"elem":"item"');
});
