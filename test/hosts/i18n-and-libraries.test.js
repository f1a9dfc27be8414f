// One build per host, of an app with keysets, generators and two packed libraries. The docs' examples are a part of it.
const fs = require('node:fs');
const path = require('node:path');
const { types } = require('bem-strata/tools');
const { createTypedProject, tsc } = require('../cli/run');
const { codeBlocks } = require('../support/doc-examples');
const { run } = require('../support/packed');
const { linkTo } = require('../support/project');
const { HOSTS, runEntry } = require('./hosts');

const ROOT = path.join(__dirname, '../..');
const filesOf = (page) =>
  Object.fromEntries(codeBlocks(page).map(({ code }) => [code.split(/\s/)[1], code.slice(code.indexOf('\n') + 1)]));
const I18N = filesOf('docs/i18n.md');
const LIBRARIES = Object.entries(filesOf('docs/libraries.md'));
const KIT = LIBRARIES.filter(([name]) => name.startsWith('kit/'));
const USE = Object.fromEntries(LIBRARIES.filter(([name]) => !name.startsWith('kit/')));
const documented = {};
new Function('module', filesOf('docs/config.md')['.bemrc.js'])(documented);

/** The CommonJS library is the documented one under other names, without `"type": "module"`. */
const asCommonJs = (text) =>
  text.replaceAll('Badge', 'Chip').replace('@acme/kit', '@acme/old').replace('"type": "module",', '');

async function pack(rewrite) {
  const kit = createTypedProject({
    ...Object.fromEntries(KIT.map(([name, text]) => [rewrite(name.slice('kit/'.length)), rewrite(text)])),
    'node_modules/.bin/bem': `#!/usr/bin/env node\nrequire(${JSON.stringify(path.join(ROOT, 'dist/cli/bem.js'))});`,
    'node_modules/.bin/tsc': linkTo(path.join(ROOT, 'node_modules/typescript-7/bin/tsc')),
  });
  fs.chmodSync(kit.path('node_modules/.bin/bem'), 0o755);
  await run(kit.root, 'npm', 'pack', '--no-update-notifier');
  return kit.path(fs.readdirSync(kit.root).find((name) => name.endsWith('.tgz')));
}

const declaration = (block, fields = '') => `decl({ block: '${block}', ${fields} })`;
const DECL = `import { decl } from 'bem-strata';`;
const APP = {
  ...I18N,
  ...USE,
  'common.blocks/Chip/Dot/Chip-Dot.js': asCommonJs(USE['common.blocks/Badge/Dot/Badge-Dot.js']),
  'common.blocks/Attach/Attach.i18n/en.js': `export default { Attach: { choose: 'OTHER_LANGUAGE' } };`,
  'desktop.blocks/Attach/Attach.i18n/de.js': `export default { Attach: { choose: 'OTHER_PLATFORM' } };`,
  'common.blocks/Attach/Attach.js': `${DECL} import i18n from 't:i18n';
    export default ${declaration('Attach', `content: i18n('choose')`)};`,
  'common.blocks/Attach/Hint/Attach-Hint.i18n/de.js': `module.exports = {
    Attach__Hint: { a: 'A', empty: '', both(params, i18n) { return this('Attach__Hint', 'a') + i18n('Unit', 'kb'); } },
    Unit: { kb: 'kB' },
  };`,
  'touch.blocks/Attach-Hint.i18n/de.js': `export const Unit = { kb: 'KB' };`,
  'common.blocks/Words/Words.i18n/de.js': `export default { Words: { yes: 'Ja' } };`,
  'common.blocks/Quiet/Quiet.js': `${DECL} // No createBem here.\n${declaration('Quiet', `tag: 'q'`)};`,
  'common.blocks/Quiet/Quiet.i18n/de.js': `export default { Quiet: { text: 'NEVER_IMPORTED' } };`,
  'common.blocks/Map/Map.data.js': `module.exports = { zoom: 1, layer: 'roads' };`,
  'touch.blocks/Map/Map.data.js': `module.exports = { zoom: 2 };`,
  'common.blocks/Quiet/Quiet.log.js': `export default 'SKIPPED_BY_GENERATOR';`,
  'touch.blocks/Quiet/Quiet.log.js': `export default 'touch';`,
  'log.js': `export const log = []; export const note = (text) => log.push(text);`,
};

const OPTIONS = {
  platform: 'touch',
  langs: ['en', 'de'],
  techMap: { json: 'data.js', log: 'log.js' },
  generators: {
    ...documented.exports.generators,
    log: ([, { path: file, cell }]) => `require('./log.js').note('${cell.entity.id} ' + require('${file}').default)`,
    css: null,
  },
};

const main = (blocks) => `import { renderToStaticMarkup as html } from 'react-dom/server';
  import texts from './texts.js';
  import { log } from './log.js';
  import Attach from 'b:Attach';
  import Quiet from 'b:Quiet';
  import hint from 'b:Attach e:Hint t:i18n';
  import words from 'b:Words';
  import settings from 'b:Map t:json';
  ${blocks.map((block) => `import ${block} from 'b:${block}';`).join('\n')}
  console.log(JSON.stringify({
    texts, log, settings,
    hint: ['both', 'empty', 'toString'].map((key) => hint(key)),
    word: words('yes'),
    own: html(<Attach />),
    quiet: html(<Quiet />),
    libraries: [${blocks.map((block) => `html(<${block} count={3} />)`)}],
  }));`;

let app;
beforeAll(async () => {
  app = createTypedProject({ ...APP, '.bemrc': USE['.bemrc'].replace('{} }', `{}, '@acme/old': {} }`) });
  await Promise.all(
    Object.entries({ kit: (text) => text, old: asCommonJs }).map(async ([name, rewrite]) => {
      app.write({ [`node_modules/@acme/${name}/`]: '' });
      await run(app.path(`node_modules/@acme/${name}`), 'tar', '-xzf', await pack(rewrite), '--strip-components=1');
    }),
  );
  process.env.BEM_LANG = 'de';
});
afterAll(() => delete process.env.BEM_LANG);

describe.each(HOSTS)('$name', (host) => {
  // These rows compile node_modules to CommonJS too, which a "type": "module" package cannot be.
  const blocks = host.name.includes('CommonJS') ? ['Chip'] : ['Badge', 'Chip'];
  let printed;

  beforeAll(async () => {
    app.write({ 'main.js': main(blocks) });
    const options = { ...OPTIONS, techs: ['js', ...(host.bundles ? ['css'] : []), 'i18n', 'log'] };
    const { errors, warnings } = await host.build(app.root, { entries: ['main.js'], options });
    expect([...errors, ...warnings]).toEqual([]);
    printed = runEntry(app.root, 'main');
  });

  test('keysets merge key by key, in the chosen language', () => {
    expect(printed).toMatchObject({
      texts: JSON.parse(I18N['texts.js'].match(/\/\/ touch: (.*)/)[1]),
      own: '<div class="Attach">Foto aufnehmen</div>',
      hint: ['AKB', '', 'Attach-Hint:toString'],
      word: 'Ja',
    });
  });

  test('generators give a value, or only run', () => {
    expect(printed).toMatchObject({ settings: { zoom: 2, layer: 'roads' }, log: ['Quiet touch'] });
  });

  test('a declaration that is not exported counts, whatever else its script mentions', () => {
    expect(printed.quiet).toBe('<q class="Quiet"></q>');
  });

  test("a packed library's own imports get the app's layers", () => {
    const markup = USE['badge.js'].match(/\/\/ (<.*)/)[1];
    expect(printed.libraries).toEqual(blocks.map((block) => markup.replaceAll('Badge', block)));
  });

  if (host.bundles) {
    test('the bundle holds only what is used', () => {
      const names = fs.readdirSync(app.path('out')).filter((name) => /\.[cm]?js$/.test(name));
      const code = names.map((name) => app.read(`out/${name}`)).join('');
      expect(code).toContain('Foto aufnehmen');
      expect(code).not.toMatch(/OTHER_LANGUAGE|OTHER_PLATFORM|NEVER_IMPORTED|SKIPPED_BY_GENERATOR/);
    });
  }
});

test('packed libraries and keysets are typed for the app', async () => {
  const compilerOptions = { strict: true, noEmit: true, jsx: 'react-jsx', module: 'preserve', types: [] };
  app.write({
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['typed'] }),
    'typed/use.tsx': [
      `import Badge, { type BadgeProps } from 'b:Badge'; import Chip from 'b:Chip'; import i18n from 'b:Attach t:i18n';`,
      `const props: BadgeProps = { count: 1 }; <Badge {...props} />; <Chip count={i18n('count', { n: 1 }).length} />;`,
      '<Badge count="1" />;',
      `<Chip count={i18n('choose')} />;`,
      'i18n(1);',
    ].join('\n'),
  });
  const { errors, warnings } = types({ cwd: app.root, ...OPTIONS, techs: ['js', 'css', 'i18n'] });
  expect([...errors, ...warnings]).toEqual([]);

  const { stdout } = await tsc(app, 'typescript-7');
  expect(stdout.match(/^\S+?\(\d+/gm)).toEqual([3, 4, 5].map((line) => `typed/use.tsx(${line}`));
});
