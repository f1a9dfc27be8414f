const { startEditor } = require('./tsserver');
const { createTypedProject, filesIn } = require('./typed-project');

const levels = Object.entries(filesIn('test/types/project')).filter(([file]) => /^(\.bemrc|\w+\.blocks\/)/.test(file));
const BUTTON = `import Button from 'b:Button m:size=s m:type=link';\n`;

let editor;
beforeAll(() => {
  editor = startEditor(
    createTypedProject({ ...Object.fromEntries(levels), 'use.tsx': BUTTON }, { platform: 'desktop' }),
  );
});
afterAll(() => editor.stop());

test.each([
  ['label', 'common.blocks/Button/Button.tsx'],
  ['tabIndex', 'common.blocks/Button/Button.tsx'],
  ['tooltip', 'desktop.blocks/Button/Button.tsx'],
  ['type', 'common.blocks/Button/_type/Button_type_link.ts'],
  ['href', 'common.blocks/Button/_type/Button_type_link.ts'],
])('go to definition on the prop %s reaches %s', async (prop, file) => {
  const use = `<Button label="a" tabIndex={1} tooltip="b" type="link" href="c" />;`.replace(` ${prop}=`, ` │${prop}=`);
  const found = await editor.definitions('use.tsx', BUTTON + use);

  expect(found).toEqual([{ file, line: expect.any(Number) }]);
  expect(Object.fromEntries(levels)[file].split('\n')[found[0].line - 1]).toContain(prop);
});
