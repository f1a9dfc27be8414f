const { describeInBrowser } = require('../../support/browser');
const { createProject } = require('../../support/project');
const { serve } = require('./dev-server');
const fixture = require('../hot-fixture');

const { FIRST_EDIT, MIDDLE, at, counter, field, heir, host, label, modifier, unexported, wrapped } = fixture;

const SET_UPS = [
  ['the plugin beside Fast Refresh, on React 19', { host: 'plugin', fastRefresh: true }],
  ['the loader beside Fast Refresh, on React 18', { host: 'loader', fastRefresh: true, react: 18 }],
  ['the plugin alone', { host: 'plugin' }],
];

// The tests of a set-up share one dev server, and each goes on from the files that the one before has left.
describeInBrowser('hot updates', (openPage) => {
  let project;
  let server;
  let page;
  let problems;

  /** Waits for each selector to show its text, and fails with what it shows instead. */
  async function expectTexts(expected) {
    const matches = (texts) =>
      Object.entries(texts).every(([selector, text]) => document.querySelector(selector)?.textContent === text);
    await page.waitForFunction(matches, expected).catch(() => {});
    for (const [selector, text] of Object.entries(expected)) {
      expect([selector, await page.locator(selector).allTextContents()]).toEqual([selector, [text]]);
    }
  }

  async function edit(changes, expected) {
    project.write(changes);
    await expectTexts(expected);
  }

  describe.each(SET_UPS)('with %s', (_, setUp) => {
    beforeAll(async () => {
      project = createProject(fixture.FILES);
      server = await serve(project, setUp);
    });
    afterAll(() => server?.stop());

    async function editUntilError(changes, message) {
      const logged = page.waitForEvent('console', (event) => event.text().includes(message));
      project.write(changes);
      await logged;
    }

    /** The text lives in the state of a component, so it goes with a reload and with a remount. */
    async function open() {
      ({ page, problems } = await openPage(server.url));
      expect(problems).toEqual([]);
      await page.fill('.Field', 'typed');
    }
    const expectTyped = async (text = 'typed') => expect(await page.inputValue('.Field')).toBe(text);

    test('a lazy modifier applies to the same component, and components have the names of entities', async () => {
      await open();
      await expectTexts({ aside: 'common x top' });
      await page.click('a');
      await expectTexts({ aside: 'common x top lazy' });

      const namesAbove = (selector) =>
        page.$eval(selector, (node) => {
          const names = [];
          const key = Object.keys(node).find((name) => name.startsWith('__reactFiber'));
          for (let fiber = node[key].return; fiber.type?.name !== 'App'; fiber = fiber.return) {
            if (fiber.type) names.unshift(fiber.elementType.displayName ?? fiber.type.displayName ?? fiber.type.name);
          }
          return names;
        });
      expect(await namesAbove('.Field')).toEqual(['Field']);
      expect(await namesAbove('.Counter')).toEqual(['Counter', 'Counter.useHooks', 'Counter.hot']);
      expect(await namesAbove('.Wrapped')).toEqual(['WithCount(Wrapped)', 'Wrapped.hot', 'Wrapped']);
      expect(problems).toEqual([]);
    });

    if (setUp.fastRefresh) {
      test('Fast Refresh keeps the state of plain components that build on each other', async () => {
        await open();
        await page.click('.Plain button');
        for (const [changes, texts] of fixture.PLAIN_EDITS) await edit(changes, texts);
        expect([await page.inputValue('.Field'), problems]).toEqual(['typed', []]);
      });
    }

    test('edits replace layers in place, and state stays', async () => {
      await open();
      await page.click('.Counter');
      await page.click('.Wrapped');
      await page.click('.Forwarded');

      await edit(FIRST_EDIT.changes, FIRST_EDIT.texts);

      await edit(
        {
          [at('Label')]: label('two'),
          [MIDDLE]: '',
          'word.js': `export const word = 'new';`,
          [at('Field')]: field({
            change: 'value.toUpperCase()',
            init: `this.state.hint = 'hint'; this.getHint = () => this.state.hint;`,
            title: 'this.getHint()',
          }),
          // Other hooks start afresh.
          [at('Counter')]: counter('more', 'useRef();'),
          [at('Wrapped')]: wrapped('more', 'useEffect(() => {});'),
        },
        { main: 'two new A b-new', '.Field[title=hint]:not(.more)': '', '.Counter': 'more 0', '.Wrapped': 'more 0' },
      );
      expect(await page.evaluate(() => ['extra' in window.Field, 'extra' in window.Field.prototype])).toEqual([
        false,
        false,
      ]);

      await edit(
        {
          [at('Label')]: label('three'),
          [MIDDLE]: fixture.script(`decl({ block: 'Label', mods: { plain: false }, ${fixture.says(`'z'`)} });`),
          [at('Heir')]: heir('Other'),
          'common.blocks/Label/Label.css': '.Label { order: 2; }',
          ...(setUp.fastRefresh && { 'app.js': fixture.app('Second') }),
        },
        {
          'main .Label:not(.Label_plain)': 'three z new A b-new',
          section: 'other heir',
          h1: setUp.fastRefresh ? 'Second' : 'First',
        },
      );
      await page.waitForFunction(() => getComputedStyle(document.querySelector('.Label')).order === '2');

      await page.press('.Field', 'End');
      await page.locator('.Field').pressSequentially('!');
      await expectTyped('TYPED!');
      expect(problems).toEqual([]);
    });

    test('a broken file leaves the page as it was, and its fix applies', async () => {
      await open();
      await expectTyped('TYPED');
      const compiled = () => new Promise((resolve) => server.onBuild(resolve));
      const broken = compiled();
      project.write({ [at('Label')]: 'export default decl({' });
      await broken;
      await edit({ [at('Label')]: label('parsed') }, { main: 'parsed z new A b-new' });

      await editUntilError({ [at('Label')]: `${label('half')} throw new Error('in a level');` }, 'in a level');
      await editUntilError({ 'word.js': `export const word = ''; throw new Error('in a module');` }, 'in a module');
      await expectTexts({ main: 'parsed z new A b-new' });
      await edit(
        { [at('Label')]: label('ran'), 'word.js': `export const word = 'top';` },
        { main: 'ran z top A b-top' },
      );
      await expectTyped('TYPED');
    });

    test('a failed render, and a level file that comes or goes, end in the right page', async () => {
      await open();
      const crashed = page.waitForEvent('pageerror');
      project.write({
        [MIDDLE]: fixture.script(`decl({ block: 'Label', content() { throw new Error('render'); } });`),
      });
      await crashed;
      await edit({ [MIDDLE]: unexported('x') }, { main: 'ran x top A b-top' });

      await edit({ [MIDDLE]: null }, { main: 'ran top A b-top' });
      await edit({ 'desktop.blocks/Label/_a/Label_a.js': modifier('a', `'added'`) }, { main: 'ran top A added b-top' });
    });
  });

  describe('in awkward projects', () => {
    const { script } = fixture;
    const cyclic = (block, other, text, exports = '') =>
      fixture.cyclic(block, other, text, `import 'm:own'; ${exports}`);
    const inClass = (text) =>
      script(
        `export default decl({ block: 'Classy' }, (Inner) => class extends Inner { render() { return <p>${text}</p>; } });`,
      );
    const awaiting = (text) =>
      `import { decl } from 'bem-strata'; await 0; decl({ block: 'Late', content: '${text}' });`;

    beforeAll(async () => {
      project = createProject({
        [at('Ping')]: cyclic('Ping', 'Pong', 'ping'),
        [at('Pong')]: cyclic('Pong', 'Ping', 'pong'),
        'common.blocks/Ping/_own/Ping_own.css': '',
        'common.blocks/Pong/_own/Pong_own.css': '',
        [at('Classy', 'desktop')]: inClass('class'),
        [at('Late')]: awaiting('late'),
        ...fixture.HOST_FILES,
        'main.js': `import { createRoot } from 'react-dom/client';
          import Classy from 'b:Classy';
          import Ping from 'b:Ping';
          const Host = require('b:Host');
          import('b:Late').then(({ default: Late }) =>
            createRoot(document.getElementById('root')).render(<><input /><Ping deep /><Classy /><Host /><Late /></>));`,
      });
      server = await serve(project, { host: 'plugin' });
    });
    afterAll(() => server?.stop());

    test('cycles, require() and dropped imports update in place, and what cannot be replaced reloads', async () => {
      ({ page, problems } = await openPage(server.url));
      await page.fill('input', 'typed');
      await expectTexts({ '.Tag_plain': 'on' });
      await edit(
        { [at('Pong')]: cyclic('Pong', 'Ping', 'edited'), [at('Host')]: host('b:Tag') },
        { '.Pong': 'edited', '.Tag:not(.Tag_plain)': 'tag' },
      );
      expect([await page.inputValue('input'), problems]).toEqual(['typed', []]);

      await edit({ [at('Classy', 'desktop')]: inClass('edited') }, { p: 'edited' });
      await edit({ [at('Late')]: awaiting('edited') }, { '.Late': 'edited' });
      const named = 'export const helper = () => {};';
      for (const text of ['once', 'twice']) {
        await edit(
          { [at('Ping')]: cyclic('Ping', 'Pong', text, named), [at('Pong')]: cyclic('Pong', 'Ping', text, named) },
          { '.Pong': text },
        );
      }
    });
  });

  test('with another copy of the package, an edit reloads and does not stack a layer', async () => {
    project = createProject({
      [at('Label')]: label('one'),
      'desktop.blocks/': '',
      'main.js': `import { createRoot } from 'react-dom/client';
        import Label from 'b:Label';
        createRoot(document.getElementById('root')).render(<Label />);`,
    });
    server = await serve(project, { host: 'plugin', alias: { 'bem-strata$': require.resolve('bem-strata') } });
    try {
      ({ page } = await openPage(server.url));
      await expectTexts({ '.Label': 'one' });
      await edit({ [at('Label')]: label('two') }, { '.Label': 'two' });
    } finally {
      await server.stop();
    }
  });
});
