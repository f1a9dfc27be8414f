const path = require('node:path');
const { project } = require('./config-project');

describe('sources', () => {
  test('each source wins over the ones before it', () => {
    const files = [
      ...['.config/bem/config', '.config/bem.json', '.bem/config.js', '.bemrc'].map((name) => `../home/${name}`),
      ...['../.bemrc', '.bem/config', '.bemrc', '.bemrc.json', '.bemrc.js', 'named.json'],
    ];
    const levelsWith = (count, env) => {
      const app = project(...files.map((_, index) => `p${index}.blocks`));
      files.slice(0, count).forEach((file, index) => app.write({ [file]: { platform: `p${index}` } }));
      return app.levels({}, { env: count === files.length ? { bem_config: 'named.json', ...env } : env });
    };
    files.forEach((_, index) => expect(levelsWith(index + 1)).toEqual([`p${index}.blocks`]));
    expect(levelsWith(files.length, { bem_platform: 'p0' })).toEqual(['p0.blocks']);
    expect(() => levelsWith(0, { bem_config: 'absent' })).toThrow('bem_config: There is no file');
  });

  test('objects merge by path, lists replace, and each path is relative to its file', () => {
    const app = project('../outer', 'inner').write({
      '../.bemrc': { levels: { outer: {}, 'app/flat': { scheme: 'flat' } } },
      '.bem/config': { levels: { inner: {}, './flat': { naming: 'origin' } } },
      'flat/Menu.css': '',
    });
    expect(app.levels()).toEqual(['../outer', 'flat', 'inner']);
    expect(app.write({ '.bemrc': { levels: ['inner'] } }).levels()).toEqual(['inner']);
  });

  test('variables add to sets and namings', () => {
    const file = 'common.blocks/Menu/Item/Menu--Item.css';
    const app = project('common.blocks', 'tv.blocks').write({
      '.bemrc': { sets: { a: 'common' }, naming: { preset: 'react' } },
      [file]: '',
    });
    const env = { bem_sets__b: 'tv a@', bem_platform: 'b', bem_naming__delims__elem: '--', bem_techs: '["css"]' };
    expect(app.levels({}, { env })).toEqual(['tv.blocks', 'common.blocks']);
    expect(app.filesOf('b:Menu e:Item', {}, { env })).toEqual([file]);
  });

  test('nothing above the root is read', () => {
    const app = project('common.blocks').write({ '.bemrc': { root: true }, '../.bemrc': '{', '../home/.bemrc': '{' });
    expect(app.levels()).toEqual(['common.blocks']);
  });

  test('a subfolder gets the same levels, with a config and without', () => {
    const app = project('common.blocks', 'themes/dark', 'kit/common.blocks').write({ 'src/pages/.keep': '' });
    expect(app.levels({}, { cwd: 'src/pages' })).toEqual(['common.blocks']);
    app.write({ '.bemrc': { levels: [{ layer: 'common' }, 'themes/*'], libs: { kit: { path: 'kit' } } } });
    expect(app.levels({}, { cwd: 'src/pages' })).toEqual(['kit/common.blocks', 'common.blocks', 'themes/dark']);
  });
});

describe('the text of a file', () => {
  const data = "// Уровни\n{\n  levels: ['блоки',], /* one */\n}\n";
  const script = `const levels = ['блоки'];\nmodule.exports = { levels };\n`;
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['comments and trailing commas', data],
    ['a BOM and CRLF', `\uFEFF${data.replaceAll('\n', '\r\n')}`],
    ['UTF-16', utf16(`\uFEFF${script}`)],
    ['UTF-16 without a BOM', utf16(data)],
    ['big-endian UTF-16', utf16(`\uFEFF${data}`).swap16()],
    ['a code page in a comment', Buffer.concat([Buffer.from('// caf\xe9\n', 'latin1'), Buffer.from(data)])],
    ['CommonJS', script],
    ['named exports', "exports.levels = [require('node:path').join(__dirname, 'блоки')];"],
    ['a bare expression', "{ levels: ['бло' + 'ки'] };"],
    ['a last expression', "const name = 'блоки';\n({ levels: [name] }); // the end"],
  ])('may have %s', (_, content) => {
    expect(project('блоки').write({ '.bemrc': content }).levels()).toEqual(['блоки']);
  });

  test('may be empty but for comments', () => {
    expect(project('common.blocks').write({ '.bemrc': '// later\n' }).levels()).toEqual(['common.blocks']);
  });

  test('is read afresh with what it requires, in an ES module package too', () => {
    const app = project('a', 'b', 'c').write({
      'package.json': { type: 'module' },
      '.bemrc.js': "module.exports = { levels: require('./shared/levels') };",
      'shared/levels.js': "module.exports = ['a', require('./top.json')];",
      'shared/top.json': '"b"',
    });
    expect(app.levels()).toEqual(['a', 'b']);
    expect(app.write({ 'shared/top.json': '"c"' }).levels()).toEqual(['a', 'c']);
  });

  test.each([
    ['.bemrc', '{\r\n  "root": true\r\n  "levels": []\r\n}', ':3:3: Syntax error'],
    ['.bemrc', '{\n  levels: [\n\n', ':2: Syntax error'],
    ['.bemrc', 'const a = 1;\nmodule.exports = {\n  a\n  b: 2 };', ':4: Syntax error'],
    ['.bemrc', '{\n  levels: [common],\n}', ':2: The file failed when it was run: common is not defined'],
    [
      '.bemrc.js',
      "const a = 1;\n\nrequire('./absent');",
      ":3: The file failed when it was run: Cannot find module './absent'",
    ],
    [
      '.bemrc.js',
      '\nexport default {};',
      ":2: Syntax error: Unexpected token 'export'.\nThis file is read as CommonJS",
    ],
    ['.bemrc.js', 'const config = {};', ': The file exports nothing'],
    ['.bemrc.json', "{ levels: ['a' + 'b'] }", ':1:16: Syntax error'],
    ['.bemrc', Buffer.from("{\n  levels: ['caf\xe9'] }", 'latin1'), ':2: The text is not UTF-8'],
  ])('broken %s number %# is reported with its place', (name, content, message) => {
    const app = project('common.blocks').write({ [name]: content });
    expect(() => app.levels()).toThrow(path.join(app.dir, name) + message);
  });
});
