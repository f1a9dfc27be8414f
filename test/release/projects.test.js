const path = require('node:path');
const { transformFileSync } = require('@babel/core');
const { create, explain, types } = require('bem-strata/tools');
const { run } = require('../support/packed');
const { createProject } = require('../support/project');
const { compile } = require('../types/typed-project');
const { bem, installed, recorded } = require('./recorded');

const pathsIn = (project, paths) => paths.map((each) => path.relative(project.root, each).replaceAll(path.sep, '/'));

function filesOf(project, specifier, options) {
  const { files, warnings } = explain(specifier, { cwd: project.root, ...options });
  expect(warnings).toEqual([]);
  return pathsIn(
    project,
    files.map((file) => file.path),
  );
}

describe('a project from the released `bem init`', () => {
  const open = (files) => createProject({ ...recorded('init'), ...installed('@types/react', 'vite'), ...files });

  test.each([
    ['the default platform', undefined, 'desktop'],
    ['touch', 'touch', 'touch'],
  ])('its .bemrc gives the levels of %s', (_, platform, layer) => {
    expect(filesOf(open(), 'b:Counter', { platform })).toEqual([
      'common.blocks/Counter/Counter.tsx',
      `${layer}.blocks/Counter/Counter.tsx`,
      'common.blocks/Counter/Counter.css',
      `${layer}.blocks/Counter/Counter.css`,
    ]);
  });

  test.each(['tsconfig.json', 'tsconfig.touch.json'])('%s compiles with the stored types of imports', async (file) => {
    const project = open({
      'common.blocks/mistakes.tsx': `
        import Counter from 'b:Counter';
        import Page from 'b:Page';
        // @ts-expect-error The start is a number.
        <Counter start="1" />;
        // @ts-expect-error The title is required.
        <Page />;`,
    });
    expect(await compile(project, 7, '-p', file)).toBe('');
  });

  test.each([
    ['desktop', undefined, 'bem-env.d.ts'],
    ['touch', 'types/touch.d.ts', 'types/touch.d.ts'],
  ])('`bem types` takes the stored file of %s for its own, and refreshes it', (platform, out, file) => {
    const project = open({ 'common.blocks/added.ts': "export { default } from 'b:Counter m:big';" });
    project.write({ 'common.blocks/Counter/_big/Counter_big.css': '' });

    expect(types({ cwd: project.root, platform, out })).toMatchObject({ file: project.path(file), errors: [] });
    expect(project.read(file)).toContain("'b:Counter m:big'");
  });

  test('`bem make` builds its page', async () => {
    const project = open();
    await bem(project, 'make', 'touch.bundles/index');

    expect(project.read('dist/touch/index.html')).toContain('class="Counter-Button">Tap me<');
  });
});

describe('files from the released `bem create`', () => {
  test('a .bem/level.json gives its level a naming, a scheme and technologies', async () => {
    const project = createProject(recorded('created'));
    const { created } = await create({ cwd: project.root, level: 'themes/dark', block: 'tabs', mod: 'size', val: 's' });

    expect(pathsIn(project, created)).toEqual(['themes/dark/tabs--size_s.scss']);
    expect(filesOf(project, 'b:tabs m:size=s t:scss', { levels: ['themes/dark'] })).toEqual([
      'themes/dark/tabs--size_s.scss',
    ]);
  });

  test('a block, a modifier and keysets load', async () => {
    const files = recorded('created');
    const keyset = 'common.blocks/Attach/Attach.i18n/en.js';
    const project = createProject({
      ...files,
      'package.json': '{ "type": "module" }',
      // The keyset is written empty, for its user to fill.
      [keyset]: files[keyset].replace('{}', "{ choose: 'Choose a file' }"),
      'source.js': `
        import { createElement } from 'react';
        import { renderToStaticMarkup } from 'react-dom/server';
        import Attach from 'b:Attach m:wide';
        import i18n from 'b:Attach t:i18n';
        console.log(renderToStaticMarkup(createElement(Attach, { wide: true }, i18n('choose'))));`,
    });
    const options = { cwd: project.root, configFile: false, plugins: [require('bem-strata/babel')] };
    project.write({ 'main.js': transformFileSync(project.path('source.js'), options).code });

    expect(await run(project.root, process.execPath, 'main.js')).toBe(
      '<div class="Attach Attach_wide">Choose a file</div>\n',
    );
  });
});
