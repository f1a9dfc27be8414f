const fs = require('node:fs');
const { createProject } = require('../support/project');
const { ENTRIES, FILES } = require('./fixture');
const { HOSTS, runEntry } = require('./hosts');

const BUTTON = 'common;@desktop;desktop;';
const div = (className, text = '') => `<div class="${className}">${text}</div>`;

describe.each(HOSTS)('$name', (host) => {
  let project, built, main;
  const stylesOf = (name) => Array.from(project.read(`out/${name}.css`).matchAll(/"<(.+?)>"/g), ([, path]) => path);

  beforeAll(async () => {
    project = createProject(FILES, { name: `my app's прòject` });
    const entries = host.bundles ? [...ENTRIES, 'tech.js'] : ENTRIES;
    built = await host.build(project.root, { entries, options: { platform: 'desktop' }, mode: 'production' });
    if (built.errors.length > 0) throw new Error(built.errors.join('\n\n'));
    main = runEntry(project.root, 'main');
  });

  test("builds without a warning, though one modifier is another platform's", () => {
    expect(built.warnings).toEqual([]);
  });

  test('a block has the layers of its levels and of its @platform files, in order', () => {
    expect(main.block).toBe(div('Button', BUTTON));
  });

  test('modifiers come entity by entity, and level by level within one', () => {
    expect(main.mods).toEqual([
      div('Button Button_loading Button_size_s', `${BUTTON}loading;size;s common;s desktop;`),
      div('Button Button_size_l', `${BUTTON}size;l;`),
    ]);
  });

  test("a short form takes its block, and m: its element, from the file's name; a full form is literal", () => {
    expect(main.elem).toBe(div('Button-Text Button-Text_bold', 'text;bold;'));
    expect(main.besideBlock).toEqual([true, true, true]);
  });

  test('import, export from and require() give one component, in JavaScript, TypeScript and Flow', () => {
    expect(main.same).toEqual([true, true, true, true, true, true]);
    expect(main.commonjs).toBe(div('Old', div('Button-Text', 'text;')));
  });

  test("a named export, and a plain module's default, come from the topmost file that has them", () => {
    expect(main.named).toEqual(['desktop', 'desktop', true]);
    expect(main.plain).toEqual([{ level: 'desktop' }, 13]);
    expect(main.reexported).toEqual(['desktop', 13, { level: 'desktop' }]);
    expect(main.required).toEqual(['desktop', 13]);
  });

  test("an entity with styles only renders its class, in its level's naming", () => {
    expect(main.stylesOnly).toEqual([div('Icon'), div('my-menu__item')]);
  });

  test("a modifier with styles only adds its class, in any store, unless the block's mods say otherwise", () => {
    expect(main.classOnly).toEqual([
      'Button Button_theme_dark',
      'Icon Icon_kind_star',
      'tab-bar tab-bar--wide',
      'own-store own-store--big',
      'Field Field_wide',
    ]);
  });

  test('a block may be absent when its modifier exists, and a file need not export its declaration', () => {
    expect(main.noBlock).toBe(div('Ghost Ghost_seen', 'seen;'));
    expect(main.noExport).toEqual([div('Quiet', 'common;desktop;'), div('Mute', 'common;')]);
  });

  test('import() adds a modifier to the same component, when it is called', () => {
    expect(main.lazy).toEqual([
      div('Button', BUTTON),
      true,
      div('Button Button_lazy', `${BUTTON}LAZY common;LAZY desktop;`),
    ]);
  });

  test('levels may have awkward paths, be linked or be flat', () => {
    expect(main.awkward).toEqual([div('Odd Odd_on', 'odd;loud;linked;flat;on;'), div('Кнопка', 'кнопка;')]);
  });

  test('notation in a string is left alone', () => {
    expect(main.text).toEqual(['b:InString', "import 'b:InString'", "require('b:InTemplate')"]);
  });

  test('nothing of another platform, another technology or an unused modifier is in the output', () => {
    const outputs = fs.readdirSync(project.path('out')).map((file) => project.read(`out/${file}`));
    expect(outputs.join()).toContain('s desktop');
    expect(outputs.join()).not.toMatch(/NEVER LOADED|<touch\.blocks/);
  });

  test("a block's script may import its own modifiers", () => {
    expect(runEntry(project.root, 'order')).toBe(
      div('Card Card_thin Card_flat Card_plain', 'common;desktop;thin;flat;'),
    );
  });

  test("a script never pulls in its own entity's scripts", () => {
    expect(runEntry(project.root, 'direct')).toEqual([
      div('Card Card_flat', 'common;flat;'),
      div('Tree', div('Tree', 'leaf;')),
    ]);
  });

  test.each(['Ping', 'Pong'])('blocks that import each other keep level order and wrappers, %s first', (first) => {
    const ping = (attrs, inside) => `<i><b><div ${attrs}>${inside}desktop;</div></b></i>`;
    const pong = (attrs, inside) => `<u><div ${attrs}>${inside}desktop;</div></u>`;
    const tree = (inside) => `<s>${div('Tree', `${inside}desktop;`)}</s>`;
    expect(runEntry(project.root, `${first}-first`)).toEqual([
      ping('class="Ping"', pong('title="Pong" class="Pong Pong_hot"', 'pong;')),
      pong('class="Pong"', ping('title="Ping" class="Ping Ping_hot"', 'ping;')),
      tree(tree('leaf;')),
    ]);
  });

  test('plain modules build on what lies below, and their named exports come up', () => {
    expect(runEntry(project.root, 'plain')).toEqual({
      component: '<b><i><p>Ann</p></i></b>',
      named: [['s', 'l'], 'round', 'round', 'part', 'flat'],
      passed: [['s', 'l'], 'own', 'part', 'common', 'function'],
      others: ['2', ['up', 'down'], true, 'common'],
      open: ['function', 'common'],
    });
  });

  test('plain modules and declarations build on each other, also in a cycle and through a whole namespace', () => {
    const list = (inside) => `<nav><ul>row;${inside}</ul></nav>`;
    expect(runEntry(project.root, 'mixed')).toEqual({
      rendered: [
        `<b>${div('Ring Ring_hot', 'common;@desktop;')}</b>`,
        '<a class="Link">link</a>',
        list(list('')),
        list(''),
      ],
      whole: Array(2).fill(['part', 'round', true]),
    });
  });

  test('t:js gives the component without its styles', () => {
    expect(runEntry(project.root, 'script')).toBe(div('Button', BUTTON));
    expect(fs.existsSync(project.path('out/script.css'))).toBe(false);
  });

  if (!host.bundles) return;

  test("CSS goes level by level, what a script imports first, and a block's before its modifiers'", () => {
    expect(stylesOf('order')).toEqual([
      'common.blocks/Button/Button.css',
      'desktop.blocks/Button/Button.css',
      'common.blocks/Button/_size/Button_size.css',
      'desktop.blocks/Button/_size/Button_size.css',
      'common.blocks/Button/_size/Button_size_s.css',
      'common.blocks/Icon/Icon.css',
      'common.blocks/Badge/Badge.css',
      'common.blocks/Card/Card.css',
      'desktop.blocks/Card/Card.css',
      'common.blocks/Card/_thin/Card_thin.css',
      'common.blocks/Card/_flat/Card_flat.css',
      'common.blocks/Card/_plain/Card_plain.css',
    ]);
    const eager = stylesOf('main').filter((path) => !(host.repeatsLazyCss && path.includes('_lazy')));
    expect(eager.slice(-2)).toEqual(['odd level', 'elsewhere/Odd/Odd.css']);
  });

  test.each(['Ping', 'Pong'])("in a cycle a block's CSS is still before its modifier's, %s first", (first) => {
    for (const block of ['Ping', 'Pong']) {
      expect(stylesOf(`${first}-first`).filter((path) => path.includes(block))).toEqual([
        `common.blocks/${block}/${block}.css`,
        `common.blocks/${block}/_hot/${block}_hot.css`,
      ]);
    }
  });

  test('plain modules keep their styles, in order, and need no runtime', () => {
    expect(stylesOf('plain')).toEqual([
      'common.blocks/Avatar/Avatar.css',
      'desktop.blocks/Avatar/Avatar.css',
      'common.blocks/Avatar/_big/Avatar_big.css',
    ]);
    // `require()` gives the component itself, which takes a helper.
    expect(project.read('out/plain.js').includes('applyDecls')).toBe(Boolean(host.seesRequire));
  });

  test('t:css gives the styles alone', () => {
    expect(stylesOf('tech')).toEqual(['common.blocks/Frame/Frame.css']);
  });

  test('import() is one chunk of its own', () => {
    const holding = (text) =>
      fs.readdirSync(project.path('out')).filter((file) => project.read(`out/${file}`).includes(text));
    expect(holding('LAZY common')).toEqual([expect.stringMatching(/^chunk-.*js$/)]);
    expect(holding('LAZY desktop')).toEqual(holding('LAZY common'));
    expect(holding('<common.blocks/Button/_lazy')).toEqual([
      expect.stringMatching(/^chunk-.*css$/),
      // esbuild puts the styles of a chunk into the entry's too, as it does for any `import()`.
      ...(host.repeatsLazyCss ? ['main.css'] : []),
    ]);
  });
});
