const path = require('node:path');
const { create, explain } = require('bem-strata/tools');
const bemEsbuild = require('bem-strata/esbuild');
const esbuild = require('esbuild');
const { esbuildOptions } = require('../hosts/esbuild-host');
const { createProject, linkTo } = require('../support/project');
const { bem, createTypedProject, tsc } = require('./run');

const BLOCKS = {
  'brand.blocks/': '',
  'common.blocks/Avatar/Avatar.tsx': `import { forwardRef } from 'react';
    export default forwardRef<HTMLElement, { name: string }>(({ name }, ref) => <i ref={ref}>{name}</i>);`,
  'common.blocks/Avatar/Avatar@brand.tsx': `import Below from 'b:Avatar below';\nexport default Below;`,
  'common.blocks/Card/Title/Card-Title.tsx': `import { decl } from 'bem-strata';
    export default decl({ block: 'Card', elem: 'Title', content: ({ text }: { text: string }) => text });`,
  'common.blocks/Badge/Badge.tsx': `export function Badge({ count }: { count: number }) { return <u>{count}</u>; }`,
  'common.blocks/useTwice/useTwice.ts': 'export default (value: number) => value * 2;',
  'common.blocks/Tokens/Tokens.ts': 'export default { gap: 4 };',
  'common.blocks/Keys/Keys.ts': 'export const ENTER = 13;',
  'common.blocks/formatSum/formatSum.ts': 'export default (sum: number, unit: string) => sum + unit;',
  'common.blocks/first/first.ts': 'export default function first<Item>(items: Item[]) { return items[0]; }',
  'common.blocks/Store/Store.ts': 'export default class Store { items = ["S"]; }',
  'common.blocks/Tabs/Tabs.tsx': `function Tabs(_: object) { return <nav />; }
    Tabs.Panel = () => <p />;
    export default Tabs;`,
  'common.blocks/Pick/Pick.tsx': `function Root<Item>({ item, show }: { item: Item; show(item: Item): string }) { return show(item); }
    export const Pick = Object.assign(Root, { None: () => <hr /> });`,
  'main.tsx': `import { renderToStaticMarkup } from 'react-dom/server';
    import Avatar from 'b:Avatar';
    import Title from 'b:Card e:Title';
    import { Badge } from 'b:Badge';
    import useTwice from 'b:useTwice';
    import tokens from 'b:Tokens';
    import { ENTER } from 'b:Keys';
    import formatSum from 'b:formatSum';
    import first from 'b:first';
    import Store from 'b:Store';
    import Tabs from 'b:Tabs';
    import { Pick } from 'b:Pick';
    // @ts-expect-error: the name is required
    export const wrong = <Avatar />;
    export default renderToStaticMarkup(
      <><Avatar name="A" /><Title text="T" /><Badge count={useTwice(tokens.gap + ENTER)} />
        <Tabs /><Tabs.Panel /><Pick.None />
        <Pick item={1} show={(sum) => formatSum(sum, first(new Store().items).toLowerCase())} /></>,
    );`,
};
const NAMES = [
  'Avatar',
  'Card-Title',
  'Badge',
  'useTwice',
  'Tokens',
  'Keys',
  'formatSum',
  'first',
  'Store',
  'Tabs',
  'Pick',
];
const MARKUP = '<i>A</i><div class="Card-Title">T</div><u>34</u><nav></nav><p></p><hr/>1s';

async function render(project) {
  const settings = { entryPoints: ['main.tsx'], plugins: [bemEsbuild({ platform: 'brand' })], write: false };
  const { outputFiles, warnings } = await esbuild.build(esbuildOptions(project.root, settings));
  const module = { exports: {} };
  new Function('require', 'module', outputFiles[0].text)(require, module);
  return [module.exports.default, warnings];
}

test('the scripts of --wrap compile, change nothing so far, and show in explain', async () => {
  const project = createTypedProject({
    ...BLOCKS,
    'node_modules/@types/react-dom': linkTo(path.dirname(require.resolve('@types/react-dom/package.json'))),
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, jsx: 'react-jsx', module: 'preserve', noEmit: true, skipLibCheck: true },
    }),
  });
  const { status, stdout } = await bem(project, 'create', ...NAMES, '-l', 'brand', '--wrap');
  expect([status, stdout.trim().split('\n').length]).toEqual([0, NAMES.length]);
  expect(project.read('brand.blocks/Avatar/Avatar.tsx')).toContain(`import Below from 'b:Avatar below:brand';`);
  expect(project.read('brand.blocks/Card/Title/Card-Title.tsx')).toContain(`decl<object, Above<typeof Below>>(`);
  expect(await render(project)).toEqual([MARKUP, []]);
  expect(await bem(project, 'types', '--platform', 'brand')).toMatchObject({ status: 0, stderr: '' });
  expect(await tsc(project, 'typescript-7')).toMatchObject({ status: 0, stdout: '' });
  expect((await bem(project, 'explain', 'b:Avatar', '--platform', 'brand')).stdout).toMatch(
    /Avatar@brand.tsx +\(builds on common.blocks.Avatar.Avatar.tsx\)\n.*Avatar.tsx +\(builds on .*Avatar@brand.tsx\)/,
  );
});

test('in JavaScript without JSX, and on React 18, the scripts run and pass the ref on', async () => {
  const project = createProject({ ...BLOCKS, 'node_modules/react': linkTo(path.dirname(require.resolve('react-18'))) });
  create({ cwd: project.root, names: NAMES, level: 'brand', forceTech: 'jsx', wrap: true });
  expect(project.read('brand.blocks/Avatar/Avatar.jsx')).toContain('<Below {...props} ref={ref} />');
  project.write({ 'brand.blocks/Avatar': null });
  create({ cwd: project.root, names: 'Avatar.js', level: 'brand', wrap: true });
  expect(project.read('brand.blocks/Avatar/Avatar.js')).toContain('createElement(Below, { ...props, ref })');
  expect(await render(project)).toEqual([MARKUP, []]);
});

test.each(['\t', '\u00a0'])('the import gets a label if another script has %j before its "below"', (space) => {
  const project = createProject({
    ...BLOCKS,
    'common.blocks/Avatar/Avatar@brand.tsx': `export { default } from 'b:Avatar${space}below';`,
  });
  create({ cwd: project.root, names: 'Avatar', level: 'brand', wrap: true });
  expect(project.read('brand.blocks/Avatar/Avatar.tsx')).toContain(`from 'b:Avatar below:brand';`);
});

test.each([
  [{ names: 'Avatr', level: 'brand' }, 'No platform has a script of "b:Avatr" under the level brand.blocks.'],
  [{ names: 'Tokens.ts', level: 'common', force: true }, 'under the level common.blocks.'],
  [{ names: 'Avatar_big', level: 'brand' }, '"b:Avatar m:big" is a modifier.'],
])('%j is refused', (options, cause) => {
  expect(() => create({ cwd: createProject(BLOCKS).root, wrap: true, ...options })).toThrow(cause);
});

test('explain tells a replacement, and what "below" loads for a file', () => {
  const project = createProject({ ...BLOCKS, 'brand.blocks/Tokens/Tokens.ts': 'export default {};' });
  const options = { cwd: project.root, platform: 'brand' };
  const lower = project.path('common.blocks/Tokens/Tokens.ts');
  expect(explain('b:Tokens', options).files.map(({ replaces }) => replaces)).toEqual([undefined, lower]);
  const { files } = explain('b:Tokens below', { ...options, from: 'brand.blocks/Tokens/Tokens.ts' });
  expect(files.map((file) => file.path)).toEqual([lower]);
});
