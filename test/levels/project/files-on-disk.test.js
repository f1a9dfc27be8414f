// Which files an import finds, as the Babel plugin lists them.
const babel = require('@babel/core');
const bem = require('bem-strata/babel');
const { createProject } = require('../../support/project');

function filesFor(specifier, files, { importer = 'main.js', level = {}, ...options } = {}) {
  const project = createProject(Object.fromEntries(files.map((file) => [`level/${file}`, ''])));
  const { ast } = babel.transformSync(`import ${JSON.stringify(specifier)};`, {
    cwd: project.root,
    filename: project.path(importer),
    configFile: false,
    ast: true,
    plugins: [[bem, { levels: { level }, ...options }]],
  });
  const sources = ast.program.body.flatMap(({ source }) => source?.value ?? []);
  return sources.filter((source) => source.startsWith('.')).map((source) => source.replace(/^\.+\/level\//, ''));
}

const CUSTOM = { delims: { elem: '--', mod: { name: '__', val: '-' } }, fs: { delims: { elem: '', mod: 'is-' } } };

test.each([
  [{}, ['b/e/b-e.js', 'b/e/_m/b-e_m.js', 'b/e/_m/b-e_m_v.js']],
  [{}, ['b/__e/b__e.js', 'b/__e/_m/b__e_m.js', 'b/__e/_m/b__e_m_v.js']],
  [{}, ['b/__e/b__e.js', 'b/__e/--m/b__e--m.js', 'b/__e/--m/b__e--m_v.js']],
  [{}, ['b/b-e.js', 'b/b-e_m.js', 'b/b-e_m_v.js']],
  [{}, ['b-e.js', 'b-e_m.js', 'b-e_m_v.js']],
  [{ naming: 'origin', scheme: 'flat' }, ['b__e.js', 'b__e_m.js', 'b__e_m_v.js']],
  [{ naming: 'two-dashes', scheme: 'mixed' }, ['b/b__e.js', 'b/b__e--m.js', 'b/b__e--m_v.js']],
  [{ naming: CUSTOM }, ['b/e/b--e.js', 'b/e/is-m/b--e__m.js', 'b/e/is-m/b--e__m-v.js']],
])('a level with the options %j may hold %j', (level, files) => {
  expect(filesFor('b:b e:e m:m=v', files, { level })).toEqual(files);
  const fromElem = filesFor('m:m=v', files, { level, importer: `level/${files[0].replace('.js', '.test.js')}` });
  expect(fromElem.map((file) => file.split('/').at(-1))).toEqual(files.map((file) => file.split('/').at(-1)));
});

test('a file is skipped when its name disagrees with its folders, or with the stated scheme or naming', () => {
  const files = ['B/B.js', 'B/_m/B_m.js', 'B/_n/B_m.js', 'A/B.js', 'B/B_m.js', 'B.js', 'B/--m/B--m.js'];
  expect(filesFor('b:B m:m', files, { level: { scheme: 'nested', naming: 'react' } })).toEqual(files.slice(0, 2));
});

test('names with hyphens are read by their folders', () => {
  const files = [
    'my-menu/__sub-item/my-menu__sub-item.js',
    'my-menu/__sub-item/_mode/my-menu__sub-item_mode_radio-check.js',
  ];
  expect(filesFor('b:my-menu e:sub-item m:mode=radio-check', files)).toEqual(files);
});

test('a short form in a file outside the levels goes by its name', () => {
  expect(filesFor('e:Text', ['Button/Text/Button-Text.js'], { importer: 'stories/Button_size_s.stories.js' })).toEqual([
    'Button/Text/Button-Text.js',
  ]);
});

test('techs and techMap choose the files, and t: overrides techs', () => {
  const files = ['B/B.mjs', 'B/B.post.css', 'B/B.js', 'B/B.css', 'B/B.md'];
  const options = { techs: ['js', 'css'], techMap: { js: ['mjs'], css: ['post.css'] } };
  expect(filesFor('b:B', files, options)).toEqual(['B/B.mjs', 'B/B.post.css']);
  expect(filesFor('b:B t:md', files, options)).toEqual(['B/B.md']);
});
