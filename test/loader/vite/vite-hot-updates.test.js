const { describeInBrowser } = require('../../support/browser');
const { createProject } = require('../../support/project');
const fixture = require('../hot-fixture');
const { installPackage, linked, serve } = require('./vite-server');

const { FIRST_EDIT, MIDDLE, at, cyclic, host, label, modifier, script } = fixture;

/** Vite reads JSX only in a file that is named so. */
const asJsx = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name.replace(/^(?!node_modules).*\.js$/, '$&x'),
      typeof text === 'string' ? text.replace(/\b(word|app)\.js'/g, `$1.jsx'`) : text,
    ]),
  );

const commonJsPackage = (name) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0' }),
  [`node_modules/${name}/index.js`]: `module.exports = () => '${name}';`,
});
const badge = (text) =>
  script(`import shout from 'shout';
    const Mark = () => <b>{shout()} ${text}</b>;
    export default decl({ block: 'Badge', content() { return <>{this.__base(...arguments)} <Mark /></>; } });`);

// Only level files import these packages, so a scan that stopped at BEM imports would miss them.
const FILES = {
  ...fixture.FILES,
  ...linked('vite', '@vitejs/plugin-react'),
  ...commonJsPackage('shout'),
  ...commonJsPackage('whisper'),
  ...commonJsPackage('mumble'),
  'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0" }',
  'node_modules/kit/blocks/Badge/Badge.js': `import { decl } from 'bem-strata'; import whisper from 'whisper';
    export default decl({ block: 'Badge', content: whisper() });`,
  'node_modules/kit/blocks/Chip/Chip.js': `Object.defineProperty(exports, '__esModule', { value: true });
    const Badge = require('b:Badge');
    const content = () => [require('../../text.js').text, require('react').createElement(Badge, { key: 1 })];
    exports.default = require('bem-strata').decl({ block: 'Chip', content });
    exports.mark = '!';`,
  'node_modules/kit/text.js': `exports.text = require('mumble')() + ' ';`,
  'node_modules/widget/package.json': '{ "name": "widget", "version": "1.0.0", "type": "module" }',
  'node_modules/widget/index.js': `import { decl } from 'bem-strata';
    export { default as Badge } from 'b:Badge';
    decl({ block: 'Badge', attrs: { title: 'widget' } });`,
  [at('Badge')]: badge('app'),
  ...fixture.HOST_FILES,
  [at('Ping')]: cyclic('Ping', 'Pong', 'ping'),
  [at('Pong')]: cyclic('Pong', 'Ping', 'pong'),
  'more.js': `import { createRoot } from 'react-dom/client';
    import Chip, { mark } from 'b:Chip';
    import Host from 'b:Host';
    import Ping from 'b:Ping';
    import { Badge } from 'widget';
    createRoot(document.querySelector('footer')).render(<><Chip />{mark}<Badge /><Host /><Ping deep /></>);`,
  'index.html': `<!doctype html><link rel="icon" href="data:,"><div id="root"></div><footer></footer>
    <script type="module" src="/main.jsx"></script><script type="module" src="/more.jsx"></script>`,
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  'typed.ts': `export { default } from 'b:Field';`,
  '.bemrc': `{ root: true, levels: ['node_modules/kit/blocks', 'common.blocks', 'desktop.blocks'] }`,
};

const SET_UPS = [
  ['installed, beside @vitejs/plugin-react', { isInstalled: true, hasFastRefresh: true }],
  ['linked, alone', {}],
];

// The tests of a set-up share one dev server, and each goes on from the files that the one before has left.
describeInBrowser("Vite's dev server", (openPage) => {
  describe.each(SET_UPS)('with the package %s', (_, { isInstalled, hasFastRefresh }) => {
    let project, server, page, problems;

    beforeAll(async () => {
      project = createProject({
        ...asJsx(FILES),
        'vite.config.mjs': `import react from '@vitejs/plugin-react'; import bem from 'bem-strata/vite';
          export default { plugins: [bem(), ${hasFastRefresh ? 'react()' : ''}], resolve: { dedupe: ['react'] } };`,
      });
      if (isInstalled) installPackage(project);
      server = await serve(project);
    });
    afterAll(() => server?.stop());

    async function expectTexts(expected) {
      for (const [selector, text] of Object.entries(expected)) {
        const shows = (args) => document.querySelector(args[0])?.textContent === args[1];
        await page.waitForFunction(shows, [selector, text], { timeout: 10_000 }).catch((cause) => {
          throw new Error(`${selector} does not show "${text}".\n${problems.join('\n')}\n${server.log()}`, { cause });
        });
      }
    }

    /** Vite's watcher drops a change that follows another of the same file within 50 ms. */
    async function save(changes) {
      await page.waitForTimeout(150);
      project.write(asJsx(changes));
    }

    async function edit(changes, expected) {
      await save(changes);
      await expectTexts(expected);
    }

    async function editUntilError(changes, message) {
      const logged = page.waitForEvent('console', (event) => event.text().includes(message));
      await save(changes);
      await logged;
    }

    /** The text lives in the state of a component, so it goes with a reload and with a remount. */
    async function open() {
      ({ page, problems } = await openPage(server.url));
      await expectTexts({ '.Field': '' });
      await page.fill('.Field', 'typed');
    }

    test('libraries share the store, the first load is the only one, and edits keep state', async () => {
      await open();
      await expectTexts({ '.Chip': 'mumble whisper shout app', 'footer > .Badge[title=widget]': 'whisper shout app' });
      await page.click('a');
      await page.click('.Counter');
      await page.click('.Wrapped');
      await page.click('.Forwarded');
      await expectTexts({ aside: 'common x top lazy' });

      await edit(
        {
          ...FIRST_EDIT.changes,
          [at('Badge')]: badge('edited'),
          [at('Pong')]: cyclic('Pong', 'Ping', 'edited'),
          [at('Host')]: host('b:Tag'),
        },
        {
          ...FIRST_EDIT.texts,
          '.Chip': 'mumble whisper shout edited',
          '.Pong': 'edited',
          '.Tag:not(.Tag_plain)': 'tag',
        },
      );
      await edit(
        {
          'word.js': `export const word = 'new';`,
          'common.blocks/Label/Label.css': '.Label { order: 2; }',
          [at('Host')]: host('b:Tag m:on m:plain'),
          ...(hasFastRefresh && { 'app.js': fixture.app('Second') }),
        },
        { main: 'one x y new A b-new', '.Tag_plain': 'on', h1: hasFastRefresh ? 'Second' : 'First' },
      );
      await page.waitForFunction(() => getComputedStyle(document.querySelector('.Label')).order === '2');

      expect([await page.inputValue('.Field'), problems]).toEqual(['typed', []]);
      expect(server.log()).not.toMatch(/optimized|reload|Failed/);
    });

    if (!isInstalled) return;

    if (hasFastRefresh) {
      test('Fast Refresh keeps the state of plain components that build on each other', async () => {
        await open();
        await page.click('.Plain button');
        for (const [changes, texts] of fixture.PLAIN_EDITS) await edit(changes, texts);
        expect([await page.inputValue('.Field'), problems]).toEqual(['typed', []]);
      });
    }

    test('a broken file leaves the page as it was, and its fix applies', async () => {
      await open();
      await editUntilError({ [at('Label')]: 'export default decl({' }, 'Failed to reload');
      await edit({ [at('Label')]: label('parsed') }, { main: 'parsed x y new A b-new' });

      await editUntilError({ [at('Label')]: `${label('half')} throw new Error('in a level');` }, 'in a level');
      await editUntilError({ 'word.js': `export const word = 'top';` }, 'Failed to reload');
      await expectTexts({ main: 'parsed x y new A b-new' });
      await edit({ [at('Label')]: label('ran') }, { main: 'ran x y top A b-top' });
      expect(await page.inputValue('.Field')).toBe('typed');
    });

    test('a failed render, a level file that comes or goes, and a new config end in the right page', async () => {
      await open();
      const crashed = page.waitForEvent('pageerror');
      project.write(asJsx({ [MIDDLE]: script(`decl({ block: 'Label', content() { throw new Error('render'); } });`) }));
      await crashed;
      await edit(
        { 'common.blocks/Label/_a/Label_a.js': modifier('a', `'a'`), [MIDDLE]: null },
        { main: 'ran top a b-top' },
      );
      await edit({ 'desktop.blocks/Label/_a/Label_a.js': modifier('a', `'added'`) }, { main: 'ran top a added b-top' });
      await edit({ '.bemrc': FILES['.bemrc'].replace(`, 'desktop.blocks'`, '') }, { main: 'ran a b-top' });
    });

    test('a missing block is shown in the page until it is created, and then has its types', async () => {
      project.write(asJsx({ [at('Host')]: host('b:Late') }));
      ({ page, problems } = await openPage(server.url));
      await page.getByText('common.blocks/Host/Host.jsx:3:17: The block "b:Late" has no file on any level.').waitFor();
      expect(project.read('bem-env.d.ts')).not.toContain('Late/Late');

      await edit(
        { 'common.blocks/Late/Late.tsx': script(`export default decl({ block: 'Late', content: 'late' });`) },
        { '.Late': 'late' },
      );
      const hasTypes = () => project.read('bem-env.d.ts').includes('Late/Late');
      for (let tries = 0; tries < 100 && !hasTypes(); tries++) await page.waitForTimeout(50);
      expect(hasTypes()).toBe(true);
    });
  });
});
