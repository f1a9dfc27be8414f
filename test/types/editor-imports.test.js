const { startEditor } = require('./tsserver');
const { createTypedProject } = require('./typed-project');

const script = (fields, comment = '') =>
  `import { decl } from 'bem-strata';\n\n${comment}\nexport default decl<{ label: string }>({ ${fields} });`;
const BUTTON = 'common.blocks/Button/Button.tsx';

let editor;
beforeAll(() => {
  const files = {
    [BUTTON]: script("block: 'Button'", '/** Starts an action. */'),
    'common.blocks/Card/Card.tsx': script("block: 'Card'"),
    'desktop.blocks/Card/Title/Card-Title.css': '',
    'touch.blocks/Sheet/Sheet.tsx': script("block: 'Sheet'"),
    'use.tsx': "import 'b:Button';",
  };
  editor = startEditor(createTypedProject(files, { platform: 'desktop', options: { paths: {} } }));
});
afterAll(() => editor.stop());

const USE = `import Button from 'b:Button';\n<But│ton label="a" />;`;

test("the hint for an imported block has its declaration's comment", async () => {
  expect((await editor.hover('use.tsx', USE)).documentation).toBe('Starts an action.');
});

test('go to definition on an imported block reaches its level file', async () => {
  const files = (await editor.definitions('use.tsx', USE)).map(({ file }) => file);
  expect(files).toContain(BUTTON);
  expect(files).not.toContain('bem-env.d.ts');
});

test("an import is offered this platform's blocks and elements, imported yet or not", async () => {
  const offered = await editor.completions('use.tsx', "import Card from 'b:│';");
  expect(offered.filter((name) => name.startsWith('b:')).sort()).toEqual(['b:Button', 'b:Card', 'b:Card e:Title']);
});

test('a new import has its type at once', async () => {
  const errors = await editor.errors('use.tsx', "import Card from 'b:Card';\n<Card label={1} />;");
  expect(errors).toEqual([expect.stringContaining("'number' is not assignable to type 'string'")]);
});
