import { transformSync } from '@babel/core';
import { createProject } from '../support/project';
import { linterFor } from './lint';

const FILES = {
  'common.blocks/Button/Button.css': '',
  'common.blocks/Button/Icon/Button-Icon.css': '',
  'common.blocks/Button/_size/Button_size_small.css': '',
  'desktop.blocks/Hover/Hover.css': '',
  'touch.blocks/Swipe/Swipe.css': '',
};
const SETS = { '.bemrc': "{ root: true, sets: { desktop: 'common desktop', touch: 'common touch' } }" };
const IMPORTS = { 'no-unresolved-import': 'error' };

describe('no-unresolved-import', () => {
  const project = createProject(FILES);
  const lint = linterFor(project, IMPORTS, { settings: { platform: 'desktop' } });

  test.each(['b:Buton', 'b:Swipe', 'b:../x', 'b:Button e:icon'])("%s gets the build's message", async (specifier) => {
    const code = `import X from '${specifier}';`;
    const { texts } = await lint('src/a.js', code);
    const plugins = [[require.resolve('bem-strata/babel'), { platform: 'desktop' }]];
    const options = { cwd: project.root, filename: project.path('src/a.js'), configFile: false, plugins };
    expect(texts).toHaveLength(1);
    const [cause, fix] = texts[0].split(/(?<=\.) (?=Did|Only other|Write)/);
    expect(() => transformSync(code, options)).toThrow(`${cause}\n${fix}`);
  });

  test('every form of import is checked at its string, and types and other strings are not', async () => {
    const code = `\uFEFFimport 'b:No';\nexport * from 'b:No';\nrequire('b:No');\nimport(\`b:No\`);
      import type T from 'b:No'; const text = 'b:No'; import 'b:Button m:size=small';`;
    const { messages } = await lint('src/a.ts', code);
    expect(messages.map(({ line, column }) => `${line}:${column}`)).toEqual(['1:8', '2:15', '3:9', '4:8']);
  });

  test.each([
    ['b:button m:size', ['b:Button m:size']],
    ['e:Icom', ['e:Icon']],
    ['m:size=smal t:css', ['m:size=small t:css']],
    ['b:Swipe', []],
  ])('%s gets the suggestions %j', async (specifier, expected) => {
    const { suggested } = await lint('common.blocks/Button/Button.js', `import "${specifier}";`);
    expect(suggested).toEqual(expected.map((each) => `import "${each}";`));
  });

  describe.each([
    ['folders', {}],
    ['sets', SETS],
  ])('with platforms from %s', (_, config) => {
    const project = createProject({ ...FILES, ...config, 'common.blocks/Tap/Tap@touch.css': '' });

    test.each([
      [undefined, 'src/a.js', ['No']],
      [undefined, 'common.blocks/A/A.js', ['No']],
      [undefined, 'desktop.blocks/A/A.js', ['Swipe', 'Tap', 'No']],
      [undefined, 'common.blocks/A/A@touch.js', ['Hover', 'No']],
      ['desktop', 'common.blocks/A/A.js', ['Swipe', 'Tap', 'No']],
      ['desktop', 'touch.blocks/A/A.js', ['Hover', 'No']],
    ])('on the platform %s, %s lacks %j', async (platform, file, expected) => {
      const blocks = ['Button', 'Hover', 'Swipe', 'Tap', 'No'];
      const lint = linterFor(project, IMPORTS, { settings: { platform } });
      const { messages } = await lint(file, blocks.map((block) => `import 'b:${block}';`).join('\n'));
      expect(messages.map(({ line }) => blocks[line - 1])).toEqual(expected);
    });
  });

  test('one ESLint sees files, platforms and configs come and go', async () => {
    const project = createProject(FILES);
    const lint = linterFor(project, IMPORTS);
    for (const [changes, count] of [
      [{}, 1],
      [{ 'common.blocks/New/New.css': '' }, 0],
      [{ 'common.blocks/New': null }, 1],
      [{ 'common.blocks/New/New@watch.css': '' }, 0],
      [{ 'common.blocks/New': null, 'tv.blocks/New/New.css': '' }, 0],
      [SETS, 1],
    ]) {
      project.write(changes);
      expect([changes, (await lint('a.js', "import 'b:New';")).messages.length]).toEqual([changes, count]);
    }
  });

  test('a file gets the project around it, and inline levels are counted from where ESLint runs', async () => {
    const project = createProject({ 'app/common.blocks/A/A.css': '', 'lib/B/B.css': '' });
    const code = "import 'b:A';\nimport 'b:B';";
    expect((await linterFor(project, IMPORTS)('app/src/a.js', code)).messages).toMatchObject([{ line: 2 }]);
    const inline = linterFor(project, IMPORTS, { settings: { levels: ['lib'] } });
    expect((await inline('app/src/a.js', code)).messages).toMatchObject([{ line: 1 }]);
  });

  test.each([
    [{ platform: 'tuch' }, SETS, 'Unknown platform "tuch"'],
    [{ platfrom: 'touch' }, SETS, 'platfrom'],
    [undefined, { '.bemrc': '{ levels: ' }, '.bemrc'],
  ])('a mistake in the config is one message: %j %j', async (settings, files, text) => {
    const lint = linterFor(createProject({ ...FILES, ...files }), IMPORTS, { settings });
    expect((await lint('a.js', "import 'b:A'; import 'b:B';")).texts).toEqual([expect.stringContaining(text)]);
    expect((await lint('a.js', "import 'react';")).texts).toEqual([]);
  });
});

describe('entity-matches-path', () => {
  const rules = { 'entity-matches-path': 'error' };
  const lint = linterFor(createProject({ ...FILES, ...SETS }), rules, { fix: true });
  const BLOCK = 'common.blocks/Button/Button';
  const ELEM = 'touch.blocks/Button/Icon/Button-Icon';

  test.each([
    [`${BLOCK}.js`, "decl({ block: 'Link' })", "decl({ block: 'Button' })"],
    [`${BLOCK}@touch.js`, 'bem.decl([A, B], { block: "Link" })', 'bem.decl([A, B], { block: "Button" })'],
    [`${BLOCK}.tsx`, "decl({ block: 'Link' as Above<A> })", "decl({ block: 'Button' as Above<A> })"],
    [`${BLOCK}.js`, "decl({ block: 'Button', elem: 'A', tag: 'a' })", "decl({ block: 'Button', tag: 'a' })"],
    [`${ELEM}.js`, "decl({ block: 'Button', elem: 'A' })", "decl({ block: 'Button', elem: 'Icon' })"],
    [`${ELEM}.js`, "decl({\n  block: 'Button',\n})", "decl({\n  block: 'Button',\n  elem: 'Icon',\n})"],
    [
      'common.blocks/my-list/__item/_done/my-list__item_done.js',
      "import { declMod as mod } from './bem'; mod({ block: 'x' }, { block: 'list', elem: 'item' })",
      "import { declMod as mod } from './bem'; mod({ block: 'x' }, { block: 'my-list', elem: 'item' })",
    ],
    [
      `${BLOCK}.js`,
      "decl({ block: 'Button' }); export default decl({ block: 'Link' })",
      "decl({ block: 'Button' }); export default decl({ block: 'Button' })",
    ],
  ])('in %s, %j gets a suggestion and no fix', async (file, code, expected) => {
    expect(await lint(file, code)).toMatchObject({ output: code, suggested: [expected] });
  });

  test.each([
    [`${BLOCK}.tsx`, "decl({ block: 'Button' as Above<typeof Button>, mix: { block: 'Link' } })"],
    [`${BLOCK}.js`, "decl({ block: 'Button', elem: 'Private' }); export default decl({ block: 'Button' })"],
    [`${BLOCK}.js`, "decl({ block: name }); scroll({ block: 'nearest' })"],
    [`${ELEM}.js`, "decl({ ...shared, block: 'Button' })"],
    [`${BLOCK}.test.js`, "decl({ block: 'Link' })"],
    [`${BLOCK}.tests/Button.js`, "decl({ block: 'Link' })"],
    ['common.blocks/Button/__tests__/Button.js', "decl({ block: 'Link' })"],
    ['common.blocks/Button/fixture.js', "decl({ block: 'Link' })"],
    ['src/Button/Button.js', "decl({ block: 'Link' })"],
  ])('in %s, %j passes', async (file, code) => {
    expect((await lint(file, code)).texts).toEqual([]);
  });

  test('a project with no levels passes', async () => {
    expect((await linterFor(createProject(), rules)('Button.js', "decl({ block: 'Link' })")).texts).toEqual([]);
  });
});
