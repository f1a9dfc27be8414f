const { startEditor } = require('./tsserver');
const { createTypedProject, filesIn } = require('./typed-project');

const levels = Object.entries(filesIn('test/types/project')).filter(([file]) => /^(\.bemrc|\w+\.blocks\/)/.test(file));
const BUTTON = `import Button from 'b:Button m:size=s m:type=link';\n`;

const files = {
  ...Object.fromEntries(levels),
  'common.blocks/Forwarded/Forwarded.ts': `import { decl, forward } from 'bem-strata';
    export default decl<{ label: string }, { tag: 'a' }>({ block: 'Forwarded', tag: 'a' }, forward);`,
  'use.tsx': `${BUTTON}import 'b:Forwarded';`,
};

let editor;
beforeAll(() => {
  editor = startEditor(createTypedProject(files, { platform: 'desktop' }));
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
  expect(files[file].split('\n')[found[0].line - 1]).toContain(prop);
});

describe.each([
  ['a class', BUTTON],
  ['a component with forward', `import Button from 'b:Forwarded';\n`],
])('an import of %s', (_kind, imported) => {
  test('has a hint of one line', async () => {
    const { text } = await editor.hover('use.tsx', `${imported}<But│ton label="a" />;`);

    expect(text).toMatch(/const Button: \w+<Block>/);
    expect(text.length).toBeLessThan(200);
  });

  test('gives a short error for a misspelt prop', async () => {
    const errors = await editor.errors('use.tsx', `${imported}<Button label="a" tabindex={1} />;`);

    expect(errors).toEqual([expect.stringContaining("Did you mean 'tabIndex'?")]);
    expect(errors[0].length).toBeLessThan(300);
  });
});

test('a block with styles only gives a short error too', async () => {
  const errors = await editor.errors('use.tsx', `import Badge from 'b:Badge';\n<Badge classname="a" />;`);

  expect(errors).toEqual([expect.stringContaining("Did you mean 'className'?")]);
  expect(errors[0].length).toBeLessThan(300);
});

const FIELDS = `tag attrs style mods mix addMix cls content replace wrap addBemClassName elem state useHooks willInit
  willMount didMount willReceiveProps shouldUpdate willUpdate didUpdate willUnmount didCatch getSnapshotBeforeUpdate
  getChildContext render componentDidMount shouldComponentUpdate UNSAFE_componentWillMount`.split(/\s+/);
const STATICS = `defaultProps ownProps modOrder displayName contextType contextTypes childContextTypes propTypes
  getDerivedStateFromProps getDerivedStateFromError`.split(/\s+/);
const DECL = `import { decl, declMod } from 'bem-strata';\n${BUTTON}`;

test.each([
  [`decl({ block: 'X', │ })`, FIELDS],
  [`decl(Button, { block: 'X', │ })`, FIELDS],
  [`declMod({ a: true }, { block: 'X', │ })`, FIELDS],
  [`decl<{ a: string }>({ block: 'X', │ })`, FIELDS],
  [`declMod<{ a: true }>({ a: true }, { block: 'X', │ })`, FIELDS],
  [`decl({ block: 'X' }, { │ })`, STATICS],
  [`declMod({ a: true }, { block: 'X' }, { │ })`, STATICS],
  [`decl<{ a: string }>({ block: 'X' }, { │ })`, STATICS],
])('%s offers the known names, each with its documentation', async (call, names) => {
  const offered = await editor.completions('use.tsx', DECL + call);
  const docs = await editor.completionDocs('use.tsx', DECL + call, offered);

  expect(offered).toEqual(expect.arrayContaining(names));
  expect(offered.filter((name) => !docs[name])).toEqual([]);
});

test.each([
  `decl({ block: 'X', tag: 'button', attrs: { │ } })`,
  `decl({ block: 'X', tag: 'button', attrs: () => ({ │ }) })`,
  `decl({ block: 'X', tag: 'button', attrs() { return { title: this.block, │ }; } })`,
  `decl<object, { tag: 'button' }>({ block: 'X', tag: 'button', attrs: (props) => ({ │ }) })`,
])('%s offers the attributes of a button', async (call) => {
  const offered = await editor.completions('use.tsx', DECL + call);

  expect(offered).toEqual(expect.arrayContaining(['disabled', '"aria-label"', 'onClick']));
  expect(offered).not.toContain('href');
});

test('attrs are checked for the tag', async () => {
  const errorsOf = (attrs) => editor.errors('use.tsx', `${DECL}decl({ block: 'X', tag: 'button', attrs: ${attrs} });`);

  expect(await errorsOf(`{ type: 'sbmit' }`)).toEqual([expect.stringContaining('sbmit')]);
  expect(await errorsOf(`{ onClick: 1 }`)).toEqual([expect.stringContaining('MouseEventHandler')]);
  expect(await errorsOf(`{ type: 'submit', 'data-id': 1 }`)).toEqual([]);
});
