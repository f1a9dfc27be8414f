const fs = require('node:fs');
const path = require('node:path');
const { project } = require('./config-project');

const [COMMON, DESKTOP, TOUCH] = ['common.blocks', 'desktop.blocks', 'touch.blocks'];
const layered = [{ layer: 'common' }, { layer: 'desktop' }, { layer: 'touch' }];
const sets = { desktop: 'common desktop', touch: 'common touch' };

describe('the choice of levels', () => {
  test.each([
    ['no config and no platform', null, {}, [COMMON]],
    ['levels without sets or a platform', { levels: [TOUCH, COMMON, 'src'] }, {}, [TOUCH, COMMON, 'src']],
    ['layers without sets', { levels: layered }, { platform: 'touch' }, [COMMON, TOUCH]],
    ['shared levels and any platform', { levels: ['src'] }, { platform: 'tv' }, ['src']],
    ['sets without levels', { sets: { tv: 'common touch desktop' } }, {}, [COMMON, TOUCH, DESKTOP]],
    ['sets over folder names', { levels: [TOUCH, COMMON, 'src'], sets }, { platform: 'touch' }, [COMMON, TOUCH]],
    ['a level without a layer', { levels: [...layered, 'a/common.blocks'], sets: { x: 'common' } }, {}, [COMMON]],
    ['a default layer', { layer: 'x', levels: ['src', ...layered], sets: { y: 'touch x' } }, {}, [TOUCH, 'src']],
    ['repeats in a set', { sets: { ...sets, x: 'touch@  desktop@' } }, { platform: 'x' }, [COMMON, TOUCH, DESKTOP]],
    [
      'object forms',
      { sets: { a: { layer: 'touch' }, b: [{ set: 'a' }, 'common'] } },
      { platform: 'b' },
      [TOUCH, COMMON],
    ],
    ['a layer that is empty for now', { sets: { x: 'common deskpad desktop' } }, {}, [COMMON, DESKTOP]],
    ['a platform in the file', { sets, platform: 'touch' }, {}, [COMMON, TOUCH]],
    ['an inline platform over the file', { sets, platform: 'touch' }, { platform: 'desktop' }, [COMMON, DESKTOP]],
    ['inline levels over the file', { levels: layered, sets, libs: { absent: {} } }, { levels: ['./src/'] }, ['src']],
    ['inline layers', null, { levels: [...layered, 'src'], platform: 'touch' }, [COMMON, TOUCH, 'src']],
    [
      'a level absent for another platform',
      { levels: [...layered, { layer: 'tv' }] },
      { platform: 'touch' },
      [COMMON, TOUCH],
    ],
    ['Windows separators', { levels: ['.\\a\\common.blocks\\', 'a\\b\\*'] }, {}, ['a/common.blocks', 'a/b/x.blocks']],
    [
      'deep globs',
      { levels: ['a/**/*.blocks', '{touch,desktop}.blocks'] },
      {},
      ['a/common.blocks', 'a/b/x.blocks', DESKTOP, TOUCH],
    ],
    ['a glob that is empty for now', { levels: ['src', 'a/*.themes'] }, {}, ['src']],
    ['a name that looks like a glob', { levels: ['[id] (é)'] }, {}, ['[id] (é)']],
    ['decomposed accents', { levels: ['[id] (é)/../é'.normalize('NFD')] }, {}, ['é']],
    [
      'a pattern',
      { levels: [{ layer: 'x' }], naming: { fs: { pattern: 'a/b/${layer?${layer}.}blocks/${entity}.${tech}' } } },
      {},
      ['a/b/x.blocks'],
    ],
    [
      "other tools' keys",
      { levels: { src: { default: true, mine: 1 } }, platforms: [], tests: 1, $schema: '' },
      {},
      ['src'],
    ],
  ])('%s', (_, config, options, expected) => {
    const app = project(COMMON, DESKTOP, TOUCH, 'src', 'a/common.blocks', 'a/b/x.blocks', '[id] (é)', 'é');
    if (config) app.write({ '.bemrc': config });
    expect(app.levels(options)).toEqual(expected);
  });

  test('BEM_PLATFORM wins over the file and loses to the option', () => {
    const app = project(COMMON, DESKTOP, TOUCH).write({ '.bemrc': { platform: 'desktop' } });
    const env = { BEM_PLATFORM: 'touch ' };
    expect(app.levels({}, { env })).toEqual([COMMON, TOUCH]);
    expect(app.levels({ platform: 'desktop' }, { env })).toEqual([COMMON, DESKTOP]);
  });

  test('a linked level counts once', () => {
    const app = project(COMMON, '../shared');
    for (const link of [TOUCH, 'again'])
      fs.symlinkSync(path.join(app.dir, '../shared'), path.join(app.dir, link), 'junction');
    const real = (levels) => levels.map((level) => path.basename(fs.realpathSync(path.join(app.dir, level))));
    expect(real(app.levels({ platform: 'touch' }))).toEqual([COMMON, 'shared']);
    expect(real(app.levels({ levels: [TOUCH, COMMON, 'again'] }))).toEqual(['shared', COMMON]);
  });

  test('layers may live in file names alone', () => {
    const file = (layer) => `${COMMON}/Menu/Menu@${layer}.css`;
    const app = project(COMMON).write({ [file('touch')]: '', [file('phone')]: '', [file('desktop')]: '' });
    expect(app.levels({ platform: 'touch' })).toEqual([COMMON, file('touch')]);
    expect(() => app.levels({ platform: 'tuoch' })).toThrow('Did you mean "touch"?');
    app.write({ '.bemrc': { sets: { phone: 'common touch' } } });
    expect(app.levels()).toEqual([COMMON, file('touch'), file('phone')]);
  });
});

describe('libraries', () => {
  const [KIT, BARE] = ['../node_modules/@acme/kit', 'vendor/bare'];
  const [BASE, WIDE, NARROW] = ['base', 'wide', 'narrow'].map((level) => `${KIT}/${level}`);
  const kit = { '@acme/kit': {} };
  const bare = { bare: { path: BARE } };
  const withLibraries = () =>
    project(COMMON, TOUCH, BASE, WIDE, NARROW, ...[COMMON, DESKTOP, TOUCH].map((level) => `${BARE}/${level}`)).write({
      [`${KIT}/.bemrc.js`]: `module.exports = ${JSON.stringify({
        levels: { base: { layer: 'common' }, wide: { layer: 'desktop' }, narrow: { layer: 'touch' } },
        sets,
      })};`,
    });

  test.each([
    [
      'no sets',
      { libs: { ...kit, ...bare }, platform: 'touch' },
      [BASE, NARROW, `${BARE}/${COMMON}`, `${BARE}/${TOUCH}`, COMMON, TOUCH],
    ],
    ['no platform', { libs: kit }, [BASE, COMMON]],
    ['the set of the same name', { libs: kit, sets: { touch: 'common @acme/kit' } }, [COMMON, BASE, NARROW]],
    ["the strongest layer's set", { libs: kit, sets: { phone: '@acme/kit touch' } }, [BASE, NARROW, TOUCH]],
    ['a named set', { libs: kit, sets: { tv: 'desktop@acme/kit common' } }, [BASE, WIDE, COMMON]],
    ['one layer', { libs: kit, sets: { tv: '@acme/kit/desktop common' } }, [WIDE, COMMON]],
    ['an undeclared library', { sets: { tv: { library: '@acme/kit', set: 'touch' } } }, [BASE, NARROW]],
    [
      'a set of a library without config',
      { libs: bare, sets: { tv: 'desktop@bare' } },
      [`${BARE}/${COMMON}`, `${BARE}/${DESKTOP}`],
    ],
    ["another set's library", { libs: { absent: {} }, sets: { a: 'common', b: '@absent' }, platform: 'a' }, [COMMON]],
  ])('%s', (_, config, expected) => {
    expect(withLibraries().write({ '.bemrc': config }).levels()).toEqual(expected);
  });

  test("a library has its own libraries, and not the project's layout", () => {
    const app = withLibraries().write({
      '.bemrc': { libs: bare, levels: ['flat'], scheme: 'flat' },
      'flat/Menu.css': '',
      [`${BARE}/.bemrc`]: { libs: kit },
    });
    expect(app.levels()).toEqual([BASE, `${BARE}/${COMMON}`, 'flat']);
  });

  test.each([
    [{ libs: { absent: {} } }, /library "absent".* is not in node_modules/],
    [{ libs: { bare: { path: 'vendor/bar' } } }, /library .*bar does not exist.\nDid you mean "bare"/],
    [{ libs: { empty: { path: 'vendor' } } }, /library "empty" has no levels/],
    [{ libs: { self: { path: '.' } } }, /Libraries use each other in a cycle/],
    [
      { libs: kit, sets: { a: 'tuch@acme/kit' } },
      /set "tuch", which the library "@acme\/kit" does not have.\nDid you mean "touch"/,
    ],
    [{ libs: kit, sets: { a: '@acme/kit/tv' } }, /"@acme\/kit" has no level for it/],
  ])('%j is an error', (config, message) => {
    expect(() => withLibraries().write({ '.bemrc': config }).levels()).toThrow(message);
  });
});

describe('namings and technologies', () => {
  const dashes = { delims: { elem: '--', mod: '_' } };

  test.each([
    [
      'a level over the option',
      { levels: { l: { naming: 'origin', scheme: 'nested' } } },
      { naming: 'react' },
      'Menu/__Item/Menu__Item',
    ],
    ['the option over the file', { levels: ['l'], naming: 'origin' }, { naming: 'react' }, 'Menu/Item/Menu-Item'],
    ['top-level defaults', { levels: ['l'], naming: 'origin', scheme: 'flat' }, {}, 'Menu__Item'],
    [
      'the file for an inline level',
      { levels: { l: { naming: 'origin', scheme: 'flat' } } },
      { levels: ['./l'] },
      'Menu__Item',
    ],
    ['custom delimiters', { levels: ['l'] }, { naming: dashes }, 'Menu/--Item/Menu--Item'],
    [
      'custom folders',
      { levels: ['l'] },
      { naming: { ...dashes, fs: { delims: { elem: '' } } } },
      'Menu/Item/Menu--Item',
    ],
    ["a naming's scheme", { levels: ['l'] }, { naming: { fs: { scheme: 'flat' }, wordPattern: /\w+?/ } }, 'Menu__Item'],
    ['delimiters at the top', { levels: ['l'] }, { naming: { elem: '--', mod: '_' } }, 'Menu/--Item/Menu--Item'],
    [
      "webpack-bem-loader's form",
      { levels: ['l'] },
      { naming: { naming: dashes, elemDirDelim: '' }, langs: ['en'] },
      'Menu/Item/Menu--Item',
    ],
    ['schemeOptions alone', { levels: { l: { schemeOptions: 'react' } } }, {}, 'Menu/Item/Menu-Item'],
    [
      'own prefixes',
      { levels: { l: { naming: dashes, schemeOptions: { elemDirDelim: '' } } } },
      {},
      'Menu/Item/Menu--Item',
    ],
  ])('%s', (_, config, options, expected) => {
    const names = [
      'Menu/__Item/Menu__Item',
      'Menu/Item/Menu-Item',
      'Menu/--Item/Menu--Item',
      'Menu/Item/Menu--Item',
      'Menu__Item',
    ];
    const app = project().write({
      '.bemrc': config,
      ...Object.fromEntries(names.map((name) => [`l/${name}.css`, ''])),
    });
    expect(app.filesOf('b:Menu e:Item t:css', options)).toEqual([`l/${expected}.css`]);
  });

  test('techs are replaced, and techMap merges by technology', () => {
    const file = (extension) => `${COMMON}/Menu/Menu.${extension}`;
    const app = project(COMMON).write({
      '.bemrc': { techs: ['css'], techMap: { css: '.post.css', js: ['es'] } },
      ...Object.fromEntries(['post.css', 'es', 'react.js'].map((extension) => [file(extension), ''])),
    });
    expect(app.filesOf('b:Menu')).toEqual([file('post.css')]);
    const inline = { techs: ['js', 'css'], techMap: { js: ['react.js'] } };
    expect(app.filesOf('b:Menu', inline).sort()).toEqual([file('post.css'), file('react.js')]);
  });
});

describe('mistakes', () => {
  test.each([
    [{ platfrom: 'touch' }, 'options: Unknown option "platfrom".\nDid you mean "platform"?'],
    [{ levels: { src: { sheme: 'flat' } } }, 'Unknown option "levels.src.sheme".\nDid you mean "scheme"?'],
    [{ levels: 'src' }, `"levels" cannot be 'src'.\nGive a list of paths`],
    [{ levels: [COMMON, 1] }, '"levels[1]" cannot be 1.'],
    [{ levels: [{}] }, 'Give the level a "path" or a "layer"'],
    [{ levels: [] }, '"levels" gives no folder'],
    [{ techs: 'js' }, `"techs" cannot be 'js'`],
    [{ techMap: { js: [] } }, '"techMap.js" cannot be []'],
    [{ naming: 'raect' }, 'Unknown naming "raect" in "naming".\nDid you mean "react"?'],
    [{ naming: { delims: { elem: '' } } }, `"naming.delims.elem" cannot be ''`],
    [{ naming: { wordPattern: '[' } }, 'Give a valid regular expression'],
    [{ naming: { fs: { pattern: '${tech}/${entity}' } } }, '"naming.fs.pattern" cannot be'],
    [{ levels: { src: { scheme: 'deep' } } }, 'Use one of "nested", "flat", "mixed".'],
    [{ platform: 'tv' }, 'Unknown platform "tv".\nThe platforms are "desktop", "touch".'],
    [{ platform: 'Touch' }, 'only the letter case is off'],
    [{ platform: 'tuch', levels: [COMMON, TOUCH] }, 'Unknown platform "tuch"'],
    [{ levels: ['comon.blocks'] }, 'comon.blocks does not exist.\nDid you mean "common.blocks"?'],
    [{ levels: ['Common.blocks/Menu'] }, 'differs only in letter case'],
    [{ levels: [COMMON, 'themes/*'] }, 'does not exist'],
    [{ levels: [`${COMMON}/Menu/Menu.css`] }, 'is a file, not a folder'],
  ])('the options %j', (options, message) => {
    expect(() => project(COMMON, DESKTOP, TOUCH).levels(options)).toThrow(message);
  });

  test.each([
    [{ levles: [] }, 'Unknown option "levles".\nDid you mean "levels"?'],
    [[], 'The config cannot be []'],
    [{ sets }, 'No platform is chosen, and there are several: "desktop", "touch".'],
    [{ sets, platform: 'tv' }, 'Unknown platform "tv".\nThe platforms are "desktop", "touch".'],
    [{ levels: layered, platform: 'tv' }, 'Unknown platform "tv"'],
    [{ sets: { a: 'b@', b: 'c@', c: 'b@' }, platform: 'a' }, 'Sets include each other in a cycle: b → c → b.'],
    [{ sets: { a: 'b@' } }, '"sets.a" names the set "b", which this config does not have.'],
    [{ sets: { a: 'common dekstop' } }, 'The layer "dekstop" of "sets.a" has no level'],
    [{ sets: { a: 'common @' } }, '"@" in "sets.a" is not a layer'],
    [{ sets: { a: 1 } }, '"sets.a" cannot be 1'],
    [{ levels: [`${COMMON}/Menu`], sets: { a: 'common' } }, 'The set "a" has no levels.'],
  ])('the file %j', (config, message) => {
    expect(() => project(COMMON, DESKTOP, TOUCH).write({ '.bemrc': config }).levels()).toThrow(`.bemrc: ${message}`);
  });

  test.each([{}, { sets: { a: 'common' } }])('levels in src that the file %j does not list', (config) => {
    const inSource = project(`src/${COMMON}`).write({ '.bemrc': config });
    expect(() => inSource.levels()).toThrow("Write levels: ['src/*.blocks'] in .bemrc.");
    expect(inSource.write({ '.bemrc': { ...config, levels: ['src/*.blocks'] } }).levels()).toEqual([`src/${COMMON}`]);
  });

  test('a project without levels, or with the common one in another case', () => {
    expect(() => project().levels({ platform: 'touch' })).toThrow('There are no levels');
    expect(() => project('Common.blocks', TOUCH).levels({ platform: 'touch' })).toThrow('differs only in letter case');
  });
});
