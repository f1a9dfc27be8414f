// Generated imports and file names: each gives a result or one of our errors.
const fs = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const { explain } = require('bem-strata/tools');
const { createProject } = require('../../support/project');

const SETTINGS = { seed: 1, numRuns: 400 };
const textOf = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));

/** The explanation, or the problem of a `BemError`. Any other error fails the test. */
function answer(project, specifier, options) {
  try {
    return explain(specifier, { cwd: project.root, platform: 'touch', ...options });
  } catch (error) {
    if (error.name !== 'BemError') throw error;
    return { problem: error.problem };
  }
}

function check(project, specifier, options) {
  const { problem, warnings = [problem], files, specifier: full } = answer(project, specifier, options);
  for (const each of warnings) {
    expect(each).toEqual({ place: expect.any(String), cause: expect.any(String), fix: expect.any(String) });
    const [, proposed] = each.fix.match(/^Did you mean "(.*)"\?/s) ?? [];
    if (proposed) expect([proposed, answer(project, proposed, options).problem]).toEqual([proposed, undefined]);
  }
  if (problem) return [];
  // Bundlers pass the full form on, and read it again in no file.
  expect(answer(project, full, { ...options, from: undefined })).toMatchObject({ specifier: full, files });
  return files;
}

test('any import, in a file of any name, gives files or an error', () => {
  const project = createProject({
    'common.blocks/Button/Button.js': '',
    'common.blocks/Button/Text/Button-Text.css': '',
    'common.blocks/Button/_size/Button_size_s.js': '',
    'common.blocks/Button/_size/Button_size_l .js': '',
    'common.blocks/Button/Button.i18n/en.js': '',
    'common.blocks/[id].css': '',
    'common.blocks/Menu .css': '',
    'touch.blocks/Button/Button.css': '',
  });
  const words = ['Button', 'Buton', 'Menu', 'Text', 'size', 'size=s', 'size=l', 'css', 'js', 'i18n', '[id]'];
  const odd = ['__proto__', 'constructor', 'é', '😀', '\ud800', 'x'.repeat(5000), ...'=|:./\\_-@$"\0\t\n '];
  const name = fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 4 }, textOf([...words, ...odd], 3));
  const token = fc.tuple(fc.constantFrom('b:', 'e:', 'm:', 'm:', 't:', ''), name).map((parts) => parts.join(''));
  const start = fc.constantFrom([], ['b:Button']);
  const specifier = fc.tuple(start, fc.array(token, { maxLength: 2 })).map((tokens) => tokens.flat().join(' '));
  const from = name.map((stem) => `src/${stem}.js`);

  let found = 0;
  const examples = [
    ['m:size', 'src/[id].js'],
    ['b:Menu', 'src/a.js'],
    ['b:Button m:size=l', 'src/a.js'],
  ];
  fc.assert(
    fc.property(specifier, from, (text, file) => void (found += check(project, text, { from: file }).length)),
    { ...SETTINGS, examples },
  );
  expect(found).toBeGreaterThan(50);
});

test('a file of any name is loaded only if it is named after the entity', () => {
  const project = createProject({ 'level/': '' });
  const ending = fc.oneof(
    fc.constantFrom('', '-e', '__e', '_m', '--m', '_m_v', '-e_m'),
    textOf(['e', 'm', 'v', '-', '_', '@', '@touch', '.', ' ', 'é', '#'], 4),
  );
  const folder = fc.constantFrom('', 'B', 'B/e', 'B/__e', 'B/_m', 'B/--m', 'B/e/_m', 'B/_', 'B/e/_m/v', 'B.js');
  const file = fc.tuple(folder, ending, fc.constantFrom('.js', '.css', '.test.js', ''));
  const level = fc.constantFrom({}, { naming: 'origin' }, { naming: 'two-dashes' }, { scheme: 'flat' });
  const SPELLINGS = /^B(-e|__e)?((_|--)m(_v)?)?(@touch)?\.(js|css)$/;

  let found = 0;
  const holds = ([folders, rest, extension], layout) => {
    project.write({ [path.posix.join('level', folders, `B${rest}${extension}`)]: '' });
    try {
      for (const specifier of ['b:B m:m=v', 'b:B e:e m:m=v']) {
        const files = check(project, specifier, { levels: { level: layout } });
        for (const each of files) expect(path.basename(each.path)).toMatch(SPELLINGS);
        found += files.length;
      }
    } finally {
      for (const name of fs.readdirSync(project.path('level'))) project.write({ [`level/${name}`]: null });
    }
  };
  fc.assert(fc.property(file, level, holds), { ...SETTINGS, examples: [[['B', '@touch@v', '.js'], {}]] });
  expect(found).toBeGreaterThan(10);
});
