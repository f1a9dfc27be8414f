const { explain } = require('bem-strata/tools');
const { codeBlocks } = require('../support/doc-examples');
const { createProject } = require('../support/project');
const { bem, declaration } = require('./run');

const project = createProject({
  'common.blocks/Button/Button.tsx': declaration('Button', `import 'm:focused';`),
  'common.blocks/Button/Button.css': '',
  'common.blocks/Button/Button@desktop.css': '',
  'common.blocks/Button/Button.test.tsx': '',
  'common.blocks/Button/_focused/Button_focused.tsx': '',
  'common.blocks/Button/_size/Button_size_s.css': '',
  'common.blocks/Button/Text/Button-Text.css': '',
  'desktop.blocks/Button/Button.tsx': declaration('Button'),
  'desktop.blocks/Button/_size/Button_size_l.css': '',
  'touch.blocks/Button/Button.tsx': declaration('Button'),
  'touch.blocks/Button/_size/Button_size_s.css': '',
});

test('the output is as documented', async () => {
  const { code } = codeBlocks('docs/cli.md').find((block) => block.code.includes('Loads, in order'));
  const printed = await bem(project, 'explain', 'b:Button m:size=s', '--platform', 'touch');
  expect(printed).toEqual({ status: 0, stdout: code, stderr: '' });
});

test('a short form takes its block from the given file', () => {
  expect(explain('e:Text', { cwd: project.root, from: 'common.blocks/Button/Button.tsx' })).toMatchObject({
    specifier: 'b:Button e:Text',
    files: [{ path: project.path('common.blocks/Button/Text/Button-Text.css'), level: project.path('common.blocks') }],
  });
});

test.each([
  [['b:Buton'], 1, /^error: b:Buton: .*\nDid you mean "b:Button"\?\n$/],
  [['e:Text'], 1, /Name the block/],
  [['b:Button', 'm:size=xl'], 0, /^warning: .*has no file/],
  [[], 2, /missing required argument/],
])('bem explain %j exits with %i', async (args, status, message) => {
  expect(await bem(project, 'explain', ...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test.each(['types', 'explain'])('the help of %s has examples', async (command) => {
  const stdout = expect.stringContaining(`Examples:\n  bem ${command} `);
  expect(await bem(project, command, '--help')).toMatchObject({ status: 0, stdout });
});
