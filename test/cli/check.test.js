const { check, explain } = require('bem-strata/tools');
const { layer } = require('../hosts/fixture');
const { codeBlocks } = require('../support/doc-examples');
const { createProject, linkTo } = require('../support/project');
const { bem } = require('./run');

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));
const common = (...paths) => empty(...paths.map((path) => `common.blocks/${path}`));
const BASE = { ...common('Card/Card.css'), 'desktop.blocks/': '', 'touch.blocks/': '', 'main.js': `import 'b:Card';` };
const SETS = { '.bemrc': `{ sets: { desktop: 'common desktop', touch: 'common touch' } }` };
const renders = (code) => ({ 'common.blocks/Card/Card.js': layer('Card', '', `const Label = () => ${code};`) });
const library = (files) => ({
  '.bemrc': `{ libs: { kit: {} } }`,
  ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/kit/${path}`, text])),
});

// The files, the one that is named, and a part of the fix. A build of b:Card for desktop names them too.
const STRAYS = [
  [common('Card/index.tsx'), 'Card/index.tsx', 'Move it to common.blocks/Card/Card.tsx.'],
  [common('Card/styles.css'), 'Card/styles.css', 'Merge it into common.blocks/Card/Card.css'],
  [common('Card/card@desktop.tsx'), 'Card/card@desktop.tsx', 'common.blocks/Card/Card@desktop.tsx'],
  [common('Card/Crad.tsx'), 'Card/Crad.tsx', 'common.blocks/Card/Card.tsx'],
  [common('Card/Title/Title.tsx'), 'Title/Title.tsx', 'common.blocks/Card/Title/Card-Title.tsx'],
  [common('Card/size/Card_size_s.css'), 'size/Card_size_s.css', 'common.blocks/Card/_size/Card_size_s.css'],
  [common('Card/_size/size_s.css'), '_size/size_s.css', 'common.blocks/Card/_size/Card_size_s.css'],
  [empty('desktop.blocks/card/Card.tsx'), 'card/Card.tsx', 'desktop.blocks/Card/Card.tsx'],
  [empty('desktop.blocks/card/card.tsx'), 'card/card.tsx', 'desktop.blocks/Card/Card.tsx'],
  [common('Card/Card@dekstop.css'), 'Card@dekstop.css', 'Card@desktop.css'],
  [common('Card/Card@destop.css'), 'Card@destop.css', 'Move it to common.blocks/Card/Card@desktop.css'],
  [common('Card/Card@dekstop.js', 'Card/Card@desktop.js'), 'Card@dekstop.js', 'Merge it into'],
  [common('Card/card.tsx', 'Card/Card.js'), 'card.tsx', 'Merge it into common.blocks/Card/Card.js.'],
  [common('Card/index.scss'), 'index.scss', `Card/Card.scss. Add the option techMap: { css: ['css', 'scss'] }`],
  [common('Card/card.less'), 'card.less', 'Move it to common.blocks/Card/Card.less. Add'],
  [common('Card/Index.tsx'), 'Index.tsx', 'Move it to common.blocks/Card/Card.tsx.'],
  [common('Card/src/Card.tsx'), 'src/Card.tsx', 'Move it to common.blocks/Card/Card.tsx.'],
  [common('Card/Item/index.tsx', 'Card/Item/Card-Item.css'), 'Item/index.tsx', 'Card/Item/Card-Item.tsx.'],
  [common('Card/Card.desktop.tsx'), 'Card.desktop.tsx', 'Move it to common.blocks/Card/Card@desktop.tsx.'],
  [empty('desktop.blocks/Card/Card.CSS'), 'Card.CSS', 'Move it to desktop.blocks/Card/Card.css.'],
  [common('Card/_size/s.css', 'Card/_size/Card_size_m.css'), '_size/s.css', 'Card/_size/Card_size_s.css'],
  [common('Card/_size/Card--size_s.css'), 'Card--size_s.css', 'Card/_size/Card_size_s.css'],
  [
    common('Card/i18n/en.json', 'Card/Card.i18n/ru.json'),
    'Card/i18n/en.json',
    'Move it to common.blocks/Card/Card.i18n/en.json.',
  ],
  [
    empty('common.blocks/Card/Card.i18n/en.json', 'desktop.blocks/Card/card.i18n/en.json'),
    'card.i18n/en.json',
    'Move it to desktop.blocks/Card/Card.i18n/en.json.',
  ],
  [empty('Desktop.Blocks/Card/Card.css'), 'Desktop.Blocks', 'Merge it into desktop.blocks.'],
  [empty('desktop-blocks/Card/Card.css'), 'desktop-blocks', 'Merge it into desktop.blocks.'],
  [{ 'touch.blocks/': null, ...empty('touch.block/Card/Card.css') }, 'touch.block', 'Move it to touch.blocks.'],
  [empty('desktop.blocks/Card/Card.scss'), 'Card.scss', `techMap: { css: ['css', 'scss'] }`],
  [common('Card/Card.mjs'), 'Card.mjs', `js: ['js', 'jsx', 'ts', 'tsx', 'mjs']`],
  [
    { ...common('Card/Card.module.css'), 'common.blocks/Card/Card.test.js': `import './Card.module.css';` },
    'Card.module.css',
    'by its path',
  ],
  [{ ...SETS, ...empty('Desktop.blocks/Card/Card.css') }, 'Desktop.blocks', 'desktop.blocks'],
  [empty('.bemrc.cjs'), '.bemrc.cjs', '.bemrc.js'],
  [
    { '.bemrc': `{ levels: ['common.blocks', 'desktop.blocks'] }`, 'desktop.blocks/': null },
    'desktop.blocks',
    '.gitkeep',
  ],
  [
    library(empty('common.blocks/Icon/Icon.css', 'design/common.blocks/Card/Card.css')),
    'kit/design/common.blocks',
    'levels: […',
  ],
  [
    { ...renders('<Bem elem="Label" />'), ...empty('desktop.blocks/Card/Label/Card-Label.tsx') },
    'Card-Label.tsx',
    'Import "b:Card e:Label"',
  ],
  [
    {
      ...library({ 'common.blocks/Card/Card.js': `exports.default = () => (0, jsx)(_bem.Bem, { elem: "Label" });` }),
      ...empty('desktop.blocks/Card/Label/Card-Label.tsx'),
    },
    'Card-Label.tsx',
    'Import "b:Card e:Label"',
  ],
  [
    {
      ...library({
        'common.blocks/Card/Card.js': '',
        'node_modules/bem-react-core/package.json': '{ "name": "bem-react-core" }',
      }),
      'node_modules/bem-react-core': linkTo(require.resolve('bem-strata/package.json').slice(0, -13)),
    },
    'kit/common.blocks',
    '"overrides": { "bem-react-core": "$bem-react-core" } to package.json, remove package-lock.json and node_modules',
  ],
];
// Only the whole project shows these.
const OTHER_PROBLEMS = [
  [common('counter/Counter.tsx'), 'counter/Counter.tsx', 'common.blocks/Counter/Counter.tsx'],
  [common('forms/Input/Input.tsx'), 'forms/Input/Input.tsx', 'Move it to common.blocks/Input/Input.tsx.'],
  [common('forms/Input/_s/Input_s.css'), 'Input_s.css', 'Move it to common.blocks/Input/_s/Input_s.css.'],
  [common('Card/Card.deps.yml'), 'Card.deps.yml', 'common.blocks/Card/Card.deps.js'],
  [{ ...renders('<Bem elem="Label" />'), ...common('Card/Label/Card-Label.css') }, 'Card-Label.css', 'wholeBlocks'],
  [empty('touch.blocks/Card/index.js'), 'touch.blocks/Card/index.js', 'touch.blocks/Card/Card.js'],
  [empty('desktop.bundles/About/about.tsx'), 'About/about.tsx', 'About.tsx'],
  [empty('desktop.bundles/flat.tsx'), 'flat.tsx', 'Move it to flat/flat.tsx.'],
  [empty('desktop.bundles/a.tsx', 'desktop.bundles/a/a.tsx'), 'bundles/a.tsx', 'Merge it into'],
  [{ 'src/a.js': `import 'b:Crad';` }, 'src/a.js', 'Did you mean "b:Card"?'],
  [{ ...empty('touch.blocks/Sheet/Sheet.css'), 'src/a.js': `import 'b:Sheet';` }, 'src/a.js', 'Only other platforms'],
  [{ 'touch.blocks/Card/Card.js': `import 'm:size';` }, 'touch.blocks/Card/Card.js', 'create the file'],
];
const rowsOf = (rows) => rows.map(([files, place, fix]) => ({ files, place, fix }));
const named = ({ place, fix }) => [
  expect.objectContaining({ place: expect.stringContaining(place), fix: expect.stringContaining(fix) }),
];

test.each(rowsOf(STRAYS))('$place is named by check and explain, with "$fix"', (row) => {
  const { root: cwd } = createProject({ ...BASE, ...row.files });
  expect(check({ cwd }).problems).toEqual(named(row));
  expect(explain('b:Card', { cwd, platform: 'desktop' }).strays).toEqual(named(row));
});

test.each(rowsOf(OTHER_PROBLEMS))('$place is named by check, with "$fix"', (row) => {
  expect(check({ cwd: createProject({ ...BASE, ...row.files }).root }).problems).toEqual(named(row));
});

test('tests, stories, docs, images, litter, helpers and files imported by path are fine', () => {
  const { root: cwd } = createProject({
    ...BASE,
    ...common(
      'Card/Card.test.tsx',
      'Card/Card.stories.tsx',
      'Card/Card.md',
      'Card/README.md',
      'Card/Card.svg',
      'Card/Card.d.ts',
    ),
    ...common(
      'Card/Card copy.tsx',
      'Card/Card 2.css',
      'Card/.Card.tsx.swp',
      'Card/Card.tsx~',
      'Card/Card.css.orig',
      'Card/.DS_Store',
    ),
    ...common(
      'Card/utils.ts',
      'Card/hooks/index.ts',
      'Card/__tests__/Card.tsx',
      'Card/__mocks__/Card.tsx',
      'Card/Card.tests/a.js',
    ),
    ...common(
      'Card/index.ts',
      'Card/Card.scss',
      'Card/Card.module.css',
      'Card/Cards.tsx',
      'Card/Card@tv.css',
      'Menu/index.tsx',
    ),
    ...common('Menu/Menu.module.scss', 'Menu/styles.css', 'Grid/Grid.less', 'Card/Title/Card-Title.js'),
    ...common('Card/tests/Card.js', 'Card/stories/Card.js', 'Card/docs/Card.js', 'Card/visual/Card.js'),
    ...common('Card/Tests/Card_size_s.js', 'Card/i18n/en.json', 'Card/Title/index.ts', 'Card/Card@itouch.css'),
    ...common(
      'Card/_size/sizes.ts',
      'Card/_size/_size.scss',
      'Menu/styles.scss',
      'Card/Card.touch.ts',
      'Card/style.less',
    ),
    ...empty('touch.blocks/Card/tests/Card.js', 'code-blocks/Card/Card.js', 'touch.bundles/Layout.tsx'),
    'common.blocks/Card/Card.tsx': `import './Card.touch'; import './style.less'; import './Card.module.css'; import Cards from './Cards.js'; import 'e:Title'; <Bem elem="Title" />;`,
    'common.blocks/Menu/Menu.css': `@import './styles.css';`,
    'src/app.tsx': `import '../common.blocks/Menu'; import '@/Menu/Menu.module.scss'; import 'b:Grid t:less';`,
    'touch.blocks/Sheet/Sheet.css': '',
    'touch.bundles/index/index.tsx': `import 'b:Sheet'; import '../Layout';`,
  });
  expect(check({ cwd })).toEqual({ platforms: ['desktop', 'touch'], problems: [], notes: [] });
});

test('a missing level is only a warning where the folder of a like name is listed too', () => {
  const { root: cwd } = createProject({
    ...common('Card/Card.css'),
    'brand-a.blocks/': '',
    '.bemrc': `{ levels: ['common.blocks', 'brand-a.blocks', 'brand-b.blocks'] }`,
  });
  const options = { cwd, platform: 'brand-b' };
  expect(explain('b:Card', options).strays).toEqual(named({ place: 'brand-b.blocks', fix: '.gitkeep' }));
  expect(() => explain('b:Card', { ...options, levels: ['common.blocks', 'brand-b.blocks'] })).toThrow('Did you mean');
});

test('an element or a modifier that no platform imports is a note, and none under wholeBlocks', async () => {
  const project = createProject({
    ...BASE,
    ...common('Card/_wide/Card_wide.css', 'Card/_flat/Card_flat.css', 'Card/Title/Card-Title.css'),
    'touch.blocks/Card/Card.js': `import 'm:flat';`,
  });
  const { status, stdout } = await bem(project, 'check');
  expect([status, stdout.match(/(?<=Nothing imports ").*(?=")|No problems.*/g)]).toEqual([
    0,
    ['b:Card e:Title', 'b:Card m:wide', 'No problems on desktop, touch.'],
  ]);
  expect(check({ cwd: project.root, wholeBlocks: true }).notes).toEqual([]);
});

test('an import by path that misses an upper level is a note', () => {
  const { root: cwd } = createProject({
    ...BASE,
    ...common('Card/Card.tsx', 'Menu/Menu.tsx', 'Menu/Menu.css', 'Link/Link.tsx'),
    ...empty('touch.blocks/Card/Card.css', 'desktop.blocks/Link/Link.tsx', 'node_modules/kit/Card.js'),
    'common.blocks/Link/index.ts': `export * from './Link';`,
    'common.blocks/Card/_wide/Card_wide.tsx': `import '../Card';`,
    'src/page.tsx': `import Card from '@/common.blocks/Card/Card';\nimport '../common.blocks/Link';`,
    'src/fine.tsx': `import type Card from '@/Card/Card'; import 'kit/Card'; import '../common.blocks/Menu/Menu';`,
    'src/page.test.tsx': `import '../common.blocks/Card/Card';`,
  });
  const { problems, notes } = check({ cwd, wholeBlocks: true });
  expect([problems, notes.map(({ place }) => place)]).toEqual([[], ['common.blocks/Link/index.ts', 'src/page.tsx']]);
  expect(notes[1]).toMatchObject({
    line: 1,
    column: 18,
    cause: '"@/common.blocks/Card/Card" is a path, so it does not load touch.blocks/Card/Card.css.',
    fix: 'Import "b:Card" to get the files of all levels.',
  });
});

test('a default import of plain modules that have only named exports is a problem', () => {
  const { root: cwd } = createProject({
    ...BASE,
    'common.blocks/Link/Link.jsx': `export const SIZES = []; export const Link = () => <a />;`,
    'touch.blocks/Link/Link.jsx': `import Below from 'b:Link below'; export const Link = () => <Below />;`,
    'common.blocks/Menu/Menu.jsx': `export default () => <ul />;`,
    'touch.blocks/Menu/Menu.jsx': `export const SIZES = [];`,
    'page.jsx': `import Link from 'b:Link'; <Link />;`,
    'fine.jsx': `import { Link } from 'b:Link'; import Menu from 'b:Menu'; import Card from 'b:Card'; [Link, Menu, Card];`,
  });
  expect(check({ cwd }).problems.map(({ place, fix }) => [place, fix])).toEqual([
    ['page.jsx', "Import it by name: import { Link } from 'b:Link'."],
    ['touch.blocks/Link/Link.jsx', "Import it by name: import { Link } from 'b:Link below'."],
  ]);
});

test('the output is as documented, and the exit code is 1', async () => {
  const project = createProject({ ...BASE, ...common('Card/index.tsx'), ...empty('touch.blocks/Card/Card.scss') });
  const { code } = codeBlocks('docs/cli.md').find((block) => block.code.includes('problems on'));
  const { status, stdout, stderr } = await bem(project, 'check');
  expect([status, stderr + stdout]).toEqual([1, code]);
  const explained = await bem(project, 'explain', 'b:Card');
  expect(explained.stdout).toMatch(/Cannot load:\n.*Card\/index.tsx: .*\n +Move it/);
  expect(explained.stdout).not.toContain('Leaves out no file');
});

test('an import that finds nothing points to the file that seems meant', () => {
  const { root: cwd } = createProject(common('Menu/index.tsx'));
  expect(() => explain('b:Menu', { cwd })).toThrow(
    'index.tsx seems meant for it. Move it to common.blocks/Menu/Menu.tsx.',
  );
});
