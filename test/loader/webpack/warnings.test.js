// Mistakes that would otherwise leave a wrong or a blank page, and no word about why.
const { spawnSync } = require('node:child_process');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const { LOADER, runWebpack, webpackConfig } = require('../../hosts/webpack-build');
const { createProject } = require('../../support/project');

const declare = (call) => `import { decl, declMod } from 'bem-strata';\nexport default ${call};`;

test('a misspelt block on a level or in a modifier is named once, in development only', async () => {
  const project = createProject({
    'common.blocks/Button/Button.js': declare(`decl({ block: 'Button' })`),
    'desktop.blocks/Button/Button.js': declare(`decl({ block: 'Buton' })`),
    'common.blocks/Link/Link.js': declare(`decl({ block: 'Link' })`),
    'common.blocks/Link/_on/Link_on.js': declare(`declMod({ on: true }, { block: 'link' })`),
    'common.blocks/Menu/Menu.js': declare(`decl({ block: 'Menu' })`),
    'desktop.blocks/Menu/Menu.js': declare(`decl({ block: 'Dropdown' })`),
    'main.js': `import 'b:Button'; import 'b:Link m:on'; import 'b:Link m:on t:js'; import 'b:Menu';`,
  });
  const warningsIn = async (mode) => {
    await runWebpack(
      webpackConfig(project.root, { entries: ['main.js'], plugins: [bem({ platform: 'desktop' })], mode }),
    );
    return spawnSync(process.execPath, [project.path('out/main.js')], { encoding: 'utf8' }).stderr.split('\n');
  };

  expect(await warningsIn('development')).toEqual([
    expect.stringContaining('the files of b:Button declare both "Button" and "Buton"'),
    expect.stringContaining('the files of b:Link declare both "Link" and "link"'),
    '',
  ]);
  expect(await warningsIn('production')).toEqual(['']);
});

describe("webpack's faulty minifier", () => {
  const project = createProject({
    'common.blocks/Button/Button.css': '',
    'app/node_modules/react-dom/cjs/react-dom-client.production.js': 'console.log(1);',
    'app/page.js': `import 'b:Button t:css'; import 'react-dom/cjs/react-dom-client.production.js';`,
    'app/library.js': `import 'b:Button t:css';`,
  });
  const options = { levels: ['common.blocks'] };
  const plugin = { plugins: [bem(options)] };

  test.each([
    ['the plugin', plugin, 1],
    ['the loader', { use: [{ loader: LOADER, options }] }, 1],
    ['no compressor', { ...plugin, optimization: { minimize: { javascript: { compress: false } } } }, 0],
    ['another minimizer', { ...plugin, optimization: { minimizer: [new webpack.DefinePlugin({})] } }, 0],
    ['no react-dom', { ...plugin, entries: ['app/library.js'] }, 0],
  ])('is warned of only where it does harm: %s', async (_name, settings, count) => {
    const base = { entries: ['app/page.js'], mode: 'production', target: 'web', externals: {}, optimization: {} };
    const { errors, warnings } = await runWebpack(webpackConfig(project.root, { ...base, ...settings }));
    expect(errors).toEqual([]);
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining('the minifier of webpack 5.114.1 breaks')));
  });
});
