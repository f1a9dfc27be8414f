const fs = require('node:fs');
const path = require('node:path');
const JSON5 = require('json5');
const { codeBlocks } = require('../../support/doc-examples');
const { project } = require('./config-project');

const page = fs.readFileSync(path.join(__dirname, '../../../docs/config.md'), 'utf8');

// The example of a generator is built in test/hosts/i18n-and-libraries.test.js.
const examples = codeBlocks('docs/config.md')
  .filter(({ language }) => language !== 'cjs')
  .map(({ code: text }) => ({
    kind: text.split('\n')[0].replace('// ', ''),
    text,
    platforms: [...text.matchAll(/^\/\/ ([\w-]+): (.+)$/gm)].map(([, name, levels]) => [name, levels.split(', ')]),
    file: /^\/\/ (b:.+) is (.+)$/m.exec(text)?.slice(1),
  }));

/** The rows of the table whose header starts with these cells, with each cell as the list of its code spans. */
function table(header) {
  const rows = page
    .slice(page.indexOf(`| ${header} |`))
    .split('\n\n')[0]
    .split('\n')
    .slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1)
      .map((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code)),
  );
}

test('every example on the page states a result', () => {
  expect(examples.filter(({ platforms, file }) => platforms.length === 0 && !file)).toEqual([]);
});

test.each(examples)('example %# gives what its comments say', ({ kind, text, platforms, file }) => {
  const app = project();
  const options = kind === 'options' ? JSON5.parse(text) : {};
  if (kind !== 'options') app.write({ [kind]: text });
  // The levels of all the examples exist in each, so that taking too many shows. The flat ones hold the file itself.
  for (const level of examples.flatMap((example) => example.platforms.flatMap(([, levels]) => levels))) {
    app.write({ [/^(themes|vendor\/old)/.test(level) ? `${level}/Menu.css` : `${level}/Menu/Menu.css`]: '' });
  }
  for (const [platform, levels] of platforms) {
    expect(app.levels(platform === 'any' ? options : { platform, ...options })).toEqual(levels);
  }
  if (file) expect(app.write({ [file[1]]: '' }).filesOf(`${file[0]} t:css`, options)).toEqual([file[1]]);
});

const namings = table('naming | element').flatMap(([names, ...cells]) => names.map((name) => [name, ...cells.flat()]));

test.each(namings)('the naming %s names files as in the table', (naming, elem, mod, elemDir, modDir) => {
  const files = [`common.blocks/Menu/${elemDir}/${elem}.css`, `common.blocks/Menu/${modDir}/${mod}.css`];
  const app = project().write({ [files[0]]: '', [files[1]]: '' });
  expect(['e:Item', 'm:size=s'].flatMap((part) => app.filesOf(`b:Menu ${part} t:css`, { naming }))).toEqual(files);
});

const schemes = table('scheme | block').map((cells) => cells.flat());

test.each(schemes)('the scheme %s lays files out as in the table', (scheme, ...files) => {
  const app = project().write(Object.fromEntries(files.map((file) => [`level/${file}`, ''])));
  const options = { levels: { level: { scheme } } };
  const found = ['b:Menu', 'b:Menu e:Item m:size=s'].flatMap((entity) => app.filesOf(`${entity} t:css`, options));
  expect(found).toEqual(files.map((file) => `level/${file}`));
});
