const { spawnSync } = require('node:child_process');
const bem = require('bem-strata/vite');
const { codeBlocks } = require('../../support/doc-examples');
const { createProject } = require('../../support/project');
const { ENV, installPackage, linked } = require('./vite-server');

const load = (head, tag) => `${head} export function load(): string { ${tag} return escape('real'); }`;
const DI = `import { di } from 'bem-strata/inject';`;
const config = codeBlocks('docs/injection.md').find(({ code }) => code.includes('vitest.config')).code;

const project = createProject({
  ...linked('vite', 'vitest'),
  'vitest.config.mjs': config.replace('inject: true', `inject: { exclude: [/mocks/] }`),
  '.bemrc': '{ "libs": { "kit": {} } }',
  'node_modules/kit/package.json': '{ "name": "kit", "type": "module" }',
  'node_modules/kit/common.blocks/Icon/Icon.js': `import { decl } from 'bem-strata';
    export const glyph = () => 'real';
    export default decl({ block: 'Icon', content: () => glyph() });`,
  'common.blocks/Card/Card.tsx': `import { decl } from 'bem-strata'; import Icon from 'b:Icon';
    export default decl({ block: 'Card', content: (): unknown => <Icon /> });`,
  'word.ts': `export const word = () => 'real';
    export const say = () => <string>word();
    export function ignored() {
      // di-ignore
      return word();
    }

    export function fail(): never { word();   throw new Error('failed'); }`,
  'mocks.js': `import { word } from './word'; export const excluded = () => word();`,
  'remote.js': `export const remote = () => 'real';`,
  'tagged.ts': load(DI, 'di(escape);'),
  'plain.ts': load('', ''),
  'misplaced.js': `${DI}\ndi(escape);`,
  'broken.js': 'export const a = 1 2;',
  'all.test.jsx': `import { renderToStaticMarkup as html } from 'react-dom/server';
    import { expect, test, vi } from 'vitest';
    import { DiProvider, injectable, runWithDi } from 'bem-strata/inject';
    import Card from 'b:Card'; import Icon, { glyph } from 'b:Icon';
    import { excluded } from './mocks'; import { remote } from './remote'; import { load } from './tagged';
    import { fail, ignored, say, word } from './word';
    vi.mock('./remote', () => ({ remote: vi.fn(() => 'mocked') }));
    const faked = (real, thunk) => runWithDi(thunk, [injectable(real, () => 'fake')]);

    test('block', () => expect(html(<DiProvider use={[injectable(Icon, () => <hr />)]}><Card /></DiProvider>))
      .toBe('<div class="Card"><hr/></div>'));
    test('library', () => expect(faked(glyph, () => html(<Icon />))).toBe('<div class="Icon">fake</div>'));
    test('tag', () => expect(faked(escape, load)).toBe('fake'));
    test('left out', () => expect(faked(word, () => [say(), ignored(), excluded()])).toEqual(['fake', 'real', 'real']));
    test('vi.mock', () => expect(remote()).toBe('mocked'));
    test('stack', () => fail());
    test('misplaced', () => import('./misplaced'));
    test('broken', () => import('./broken'));`,
  'build.mjs': `import { build } from 'vite'; import bem from 'bem-strata/vite';
    async function bundle(entry, inject) {
      const lib = { entry, formats: ['es'], fileName: 'out' };
      const options = { lib, write: false, rolldownOptions: { output: { minify: true } } };
      const [{ output }] = await build({ mode: 'test', logLevel: 'silent', plugins: [bem({ inject })], build: options });
      return output[0].code;
    }
    console.log(JSON.stringify([await bundle('tagged.ts', true), await bundle('plain.ts', false)]));`,
});
installPackage(project);
const node = (args, env) => spawnSync(process.execPath, args, { cwd: project.root, env, encoding: 'utf8' });

describe('under Vitest, with no Babel in the project', () => {
  let results, stderr;
  beforeAll(() => {
    ({ stderr } = node(['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--outputFile=report.json'], ENV));
    const [{ assertionResults, message }] = JSON.parse(project.read('report.json')).testResults;
    if (assertionResults.length === 0) throw new Error(message);
    results = Object.fromEntries(assertionResults.map((each) => [each.title, each.failureMessages[0] ?? each.status]));
  });

  test.each([
    ['a BEM import is replaced', 'block'],
    ['a value is replaced inside a block library', 'library'],
    ['a tag makes a global replaceable', 'tag'],
    ['"exclude" and di-ignore keep values real', 'left out'],
    ['vi.mock still comes before the imports', 'vi.mock'],
  ])('%s', (_behaviour, title) => expect(results[title]).toBe('passed'));

  test('a stack names the line and column that were written', () => expect(results.stack).toContain('word.ts:8:53'));

  test('a misplaced tag is an error at its place', () => {
    expect(results.misplaced).toContain('misplaced.js:2:1: di(…) tags variables for one function.');
  });

  test('a file with a syntax error is named, and still fails', () => {
    expect(stderr).toContain('broken.js: Injection skips this file, because it cannot be parsed');
    expect(results.broken).not.toBe('passed');
  });
});

test('a build has the bytes of one written without injection, even when a test starts it', () => {
  const [tagged, plain] = JSON.parse(node(['build.mjs'], { ...ENV, NODE_ENV: 'test', VITEST: 'true' }).stdout);
  expect(plain).toContain('escape');
  expect(tagged).toBe(plain);
});

test.each(['yes', { exclude: 'mocks' }, { exlude: [] }])('inject: %j is refused', (inject) => {
  expect(() => bem({ inject })).toThrow('options: "inject" must be true, false, or an object with only "exclude"');
});
