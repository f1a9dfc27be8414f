const fs = require('node:fs');
const bem = require('bem-strata/webpack');
const { explain, types } = require('bem-strata/tools');
const webpack = require('webpack');
const { createTypedProject, eventually, tsc } = require('../cli/run');
const { createProject } = require('../support/project');
const { layer, modLayer } = require('./fixture');
const { HOSTS, runEntry } = require('./hosts');
const { webpackConfig } = require('./webpack-build');

const styles = (...paths) => Object.fromEntries(paths.map((path) => [path, `.rule { content: "<${path}>"; }`]));
const entry = (imports) => `${imports}
  import { renderToStaticMarkup as html } from 'react-dom/server';
  console.log(JSON.stringify([html(<Tag busy size="s" theme="dark" active />), html(<Ghost seen />)]));`;

const ORDER = [
  'common.blocks/Icon/Icon.css',
  'common.blocks/Tag/Tag.css',
  'desktop.blocks/Tag/Tag.css',
  'common.blocks/Tag/_theme/Tag_theme_dark.css',
  'desktop.blocks/Tag/_size/Tag_size.css',
  'common.blocks/Tag/_size/Tag_size_l.css',
  'common.blocks/Tag/_size/Tag_size_s.css',
  'common.blocks/Tag/_active/Tag_active.css',
  'desktop.blocks/Tag/Close/Tag-Close.css',
  'common.blocks/Tag/Label/Tag-Label.css',
  'common.blocks/Tag/Label/_bold/Tag-Label_bold.css',
];
const FILES = {
  '.bemrc': `{ wholeBlocks: true, modOrder: ['theme', 'size'] }`,
  'common.blocks/Tag/Tag.js': layer('Tag', 'tag', `import 'm:busy';\nexport const SIZE = 's';`),
  'common.blocks/Tag/_busy/Tag_busy.js': modLayer('Tag', { busy: true }, 'busy', `import 'b:Icon';`),
  'common.blocks/Tag/_active/Tag_active.js': modLayer('Tag', { active: true }, 'active'),
  // It takes a name from its block while the block's import is still loading.
  'desktop.blocks/Tag/_size/Tag_size_s.js': modLayer(
    'Tag',
    { size: 's' },
    's',
    `import Tag, { SIZE } from 'b:Tag';
    if (!Tag || !SIZE) throw new Error('Too early');`,
  ),
  'common.blocks/Ghost/_seen/Ghost_seen.js': modLayer('Ghost', { seen: true }, 'seen'),
  'common.blocks/Tag/Input/Tag-Input.js': layer('Tag/Input', 'input'),
  ...styles(...ORDER, 'common.blocks/Tag/Input/Tag-Input.css', 'touch.blocks/Tag/_wide/Tag_wide.css'),
  ...styles('common.blocks/Tag/_size/Tag_size_s copy.css'),
  'bare.js': entry(`import Tag from 'b:Tag';\nimport Ghost from 'b:Ghost';`),
  'named.js': entry(`import Tag from 'b:Tag m:active m:size=s m:sise';\nimport Ghost from 'b:Ghost m:seen';`),
};

// One row for each way of loading: generated modules, and expansion in place.
const ROWS = HOSTS.filter(({ name }) => /^(plugin, ES|Babel plugin in webpack, ES|Vite|esbuild|Jest)/.test(name));

test.each(ROWS)('$name: every import of an entity brings all of it, in one order', async (host) => {
  const project = createProject(FILES);
  const { errors, warnings } = await host.build(project.root, {
    entries: ['bare.js', 'named.js'],
    options: { platform: 'desktop' },
  });
  expect({ errors, warnings }).toEqual({
    errors: [],
    warnings: [expect.stringContaining('"b:Tag m:sise" has no file')],
  });
  for (const name of ['bare', 'named']) {
    expect(runEntry(project.root, name)).toEqual([
      '<div class="Tag Tag_size_s Tag_active Tag_busy Tag_theme_dark">tag;s;active;busy;</div>',
      '<div class="Ghost Ghost_seen">seen;</div>',
    ]);
    const css = host.bundles ? project.read(`out/${name}.css`) : undefined;
    if (css) expect(Array.from(css.matchAll(/"<(.+?)>"/g), ([, path]) => path)).toEqual(ORDER);
  }
});

describe.each([true, false])('with wholeBlocks: %s', (wholeBlocks) => {
  const order = [
    ...['common', 'desktop'].map((level) => `${level}.blocks/Tag/Tag.css`),
    ...['a', 'b'].map((mod) => `common.blocks/Tag/_${mod}/Tag_${mod}.css`),
    ...['Menu/Menu.css', 'Menu/_a/Menu_a.css'].map((file) => `common.blocks/${file}`),
  ];
  const files = {
    ...styles(...order),
    'common.blocks/Tag/Tag.js': layer('Tag', 'tag'),
    'desktop.blocks/Tag/Tag.js': layer('Tag', 'desktop', `import './Tag.css';`),
    'common.blocks/Tag/_b/Tag_b.js': modLayer('Tag', { b: true }, 'b', `import './Tag_b.css';`),
    'common.blocks/Menu/Menu.js': layer('Menu', 'menu', `import 'm:a';`),
    'common.blocks/Menu/_a/Menu_a.js': modLayer('Menu', { a: true }, 'a', `import './Menu_a.css';`),
    'main.js': `import 'b:Tag m:a m:b';\nimport 'b:Menu';`,
  };

  test.each(ROWS.filter(({ bundles }) => bundles))(
    '$name: styles that scripts import keep their turn',
    async (host) => {
      const project = createProject(files);
      await host.build(project.root, { entries: ['main.js'], options: { platform: 'desktop', wholeBlocks } });
      expect(Array.from(project.read('out/main.css').matchAll(/"<(.+?)>"/g), ([, path]) => path)).toEqual(order);
    },
  );
});

describe('the files of an import', () => {
  const project = createProject(FILES);
  const namesOf = (files) => files.map(({ path }) => path.split(/[\\/]/).at(-1));
  const explained = (specifier, options) => explain(specifier, { cwd: project.root, platform: 'desktop', ...options });

  test("t:css is whole too, and another platform's modifier is listed as left out", () => {
    expect(explained('b:Tag t:css').files.map(({ path }) => path)).toEqual(ORDER.slice(1).map(project.path));
    expect(namesOf(explained('b:Tag').leftOut)).toEqual(['Tag_wide.css']);
  });

  test('an element brings its own modifiers only', () => {
    expect(namesOf(explained('b:Tag e:Label').files)).toEqual(['Tag-Label.css', 'Tag-Label_bold.css']);
  });

  test('without wholeBlocks, modOrder orders the modifiers that one import names', () => {
    const { files } = explained('b:Tag m:active m:size=l m:theme=dark t:css', { wholeBlocks: false });
    expect(namesOf(files).slice(2)).toEqual(['Tag_theme_dark.css', 'Tag_size.css', 'Tag_size_l.css', 'Tag_active.css']);
  });

  test.each([
    [{ wholeBlocks: 'yes' }, /wholeBlocks[^]*true or false/],
    [{ modOrder: 'size' }, /modOrder[^]*\['size', 'theme'\]/],
  ])('%j is refused', (options, message) => expect(() => explained('b:Tag', options)).toThrow(message));
});

test('the types have all modifiers, also under a plain wrapper', async () => {
  const project = createTypedProject({
    '.bemrc': '{ wholeBlocks: true }',
    'tsconfig.json': `{ "compilerOptions": { "strict": true, "jsx": "react-jsx", "module": "preserve", "noEmit": true, "skipLibCheck": true } }`,
    'common.blocks/Tag/Tag.tsx': `import { decl } from 'bem-strata';\nexport default decl({ block: 'Tag' });`,
    'common.blocks/Tag/_busy/Tag_busy.tsx': `import { declMod, type Above } from 'bem-strata';
      import type Tag from 'b:Tag';
      export default declMod({ busy: true }, { block: 'Tag' as Above<typeof Tag> });`,
    'common.blocks/Tag/_size/Tag_size_s.css': '',
    'common.blocks/Chip/Chip.tsx': `import { decl } from 'bem-strata';\nexport default decl({ block: 'Chip' });`,
    'common.blocks/Chip/_size/Chip_size_s.css': '',
    'common.blocks/Chip/_busy/Chip_busy.tsx': `import { declMod } from 'bem-strata';
      export default declMod({ busy: true }, { block: 'Chip' });`,
    'desktop.blocks/Chip/Chip.tsx': `import type { ComponentProps } from 'react';
      import Below from 'b:Chip below';
      export default (props: ComponentProps<typeof Below>) => <Below {...props} />;`,
    'main.tsx': `import Chip from 'b:Chip';
      import Tag from 'b:Tag m:size=s';
      export const right = [<Chip busy size="s" />, <Tag busy size="s" />];
      // @ts-expect-error: no level has this value
      export const wrong = <Chip size="l" />;`,
  });
  expect(types({ cwd: project.root, platform: 'desktop' }).errors).toEqual([]);
  expect(await tsc(project, 'typescript-7')).toMatchObject({ status: 0, stdout: '' });
});

test('a watcher notices a new modifier, on a nested and on a flat level', async () => {
  const project = createProject({ ...styles('nested/Tag/Tag.css', 'flat/Tag.css'), 'main.js': `import 'b:Tag';` });
  const plugins = [bem({ levels: ['nested', 'flat'], wholeBlocks: true })];
  const watcher = webpack(webpackConfig(project.root, { entries: ['main.js'], plugins })).watch({}, () => {});
  try {
    for (const path of ['flat/Tag.css', 'nested/Tag/_size/Tag_size_s.css', 'flat/Tag_wide.css']) {
      if (!fs.existsSync(project.path(path))) project.write(styles(path));
      await eventually(() => expect(project.read('out/main.css')).toContain(path));
    }
  } finally {
    await new Promise((done) => watcher.close(done));
  }
});
