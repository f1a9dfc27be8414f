// `below`, and named exports that come up from lower scripts, compiled against what `bem types` writes.
const { types } = require('bem-strata/tools');
const { createProject } = require('../support/project');
const { createTypedProject, declaration, tsc } = require('./run');

const KIT = 'node_modules/kit/common.blocks';
const SETS = `sets: { desktop: 'common brand desktop', touch: 'common brand touch', phone: 'common brand touch phone' }`;
const CONFIG = { '.bemrc': `{ root: true, libs: { kit: {} }, ${SETS} }`, 'node_modules/kit/package.json': '{}' };

const above = (block, specifier, fields) => `import { decl, type Above, type PropsOf } from 'bem-strata';
  import type Below from '${specifier}';
  export type Lower = PropsOf<typeof Below>;
  export default decl({ block: '${block}' as Above<typeof Below>, ${fields} });`;

const FILES = {
  ...CONFIG,
  'node_modules/icons/index.d.ts': `export declare const star: 'icons', only: 'icons'; export type Icon = 'icon';`,
  'src/same.d.ts': `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    declare function holds<Claim extends true>(): Claim;`,

  // A generic component through a library, two levels and a platform's file.
  [`${KIT}/Select/Select.js`]: `export default () => null; export const SIZES = ['s'];`,
  [`${KIT}/Select/Select.d.ts`]: `export interface Props<T = string> { items: T[]; onPick(item: T): void }
    export default function Select<T>(props: Props<T>): null;
    export declare const SIZES: readonly ['s'], Kind: 'kit', star: 'kit';
    export type Kind = 'kit type';`,
  [`${KIT}/Select/Select@desktop.js`]: `export { default } from 'b:Select below:kit'; export const wide = true;`,
  [`${KIT}/Select/Select@desktop.d.ts`]: `export { default, SIZES as KIT_SIZES } from 'b:Select below:kit';`,
  'common.blocks/Select/Select.tsx': `import Below, { type Props } from 'b:Select below:common';
    export type { Props };
    export * from 'b:Select below:common';
    export * from './parts.js';
    export const Kind = 'common';
    export default function Select<T>(props: Props<T>) { return <Below<T> {...props} />; }
    // @ts-expect-error The items and the handler must agree.
    <Below items={[1]} onPick={(item: string) => item} />;`,
  'common.blocks/Select/parts.ts': `export const part = 1; export type Tone = 'common';`,
  'brand.blocks/Select/Select.tsx': `import Below, { Kind, type Props as Base } from 'b:Select below';
    export * from 'icons';
    export interface Props<T = string> extends Base<T> { ring?: boolean }
    export const Tone = 'brand';
    export default function Select<T>({ ring, ...rest }: Props<T>) { return ring ? <Below {...rest} /> : null; }
    holds<Same<typeof Kind, 'common'>>();
    // @ts-expect-error This file's own prop is not below.
    <Below items={[1]} onPick={() => {}} ring />;`,
  'desktop.blocks/Select/Select.ts': `export const lazy = async () => (await import('b:Select below:desktop')).Tone;`,
  // Other platforms: one file shares a specifier with ours, and one lies over a file that this tsconfig leaves out.
  'touch.blocks/Select/Select.ts': `import { Tone } from 'b:Select below:desktop'; export const touch: 1 = Tone;`,
  'phone.blocks/Select/Select.ts': `export { touch as phone, type Props } from 'b:Select below:phone';`,
  'phone.blocks/parse/parse.ts': `import parse from 'b:parse below:phone'; holds<Same<ReturnType<typeof parse>, number>>();`,

  // Overloads, hooks and data, with JavaScript among them.
  'common.blocks/parse/parse.ts': `export default function parse(text: string): string;
    export default function parse(count: number): number;
    export default function parse(value: unknown) { return value; }
    export type Mode = 'strict'; export const Mode = 1;`,
  'brand.blocks/parse/parse.js': `export const Mode = 2, extra = 3;`,
  'desktop.blocks/parse/parse.ts': `export { default } from 'b:parse below';`,
  'common.blocks/useBox/useBox.ts': `export default <T,>(value: T) => ({ value });`,
  'brand.blocks/useBox/useBox.ts': `import useBelow from 'b:useBox below';
    export default <T,>(value: T) => ({ ...useBelow(value), brand: true });`,
  'common.blocks/tokens/tokens.js': `export default { gap: 1 }; export const unit = 'px';`,
  'brand.blocks/tokens/tokens.ts': `import below from 'b:tokens below'; export default { gap: Number(below.gap) };`,

  // Declarations, with a modifier that takes its types from the script that builds on what lies below.
  'common.blocks/Button/Button.ts': declaration(
    'Button',
    `import 'b:Button m:size=s|l'; export const SIZES = 2;`,
    `press(times: number) { return times; }, content(props: { label: string }) { return props.label; }`,
  ),
  'common.blocks/Button/_size/Button_size_s.css': '',
  'brand.blocks/Button/Button.ts': above(
    'Button',
    'b:Button below:brand',
    `attrs(props: { hint?: string }) {
      // @ts-expect-error The member below takes a number.
      this.press('twice');
      return { title: props.hint ?? this.props.label };
    }`,
  ),
  'brand.blocks/Button/_size/Button_size_l.ts': `import { declMod, type Above } from 'bem-strata';
    import type Button from '../Button.js';
    export default declMod({ size: 'l' }, { block: 'Button' as Above<typeof Button>, tag: 'b' });`,
  'brand.blocks/Button/Button@desktop.ts': above('Button', 'b:Button below', `content: ({ hint }) => hint?.trim()`),
  'desktop.blocks/Button/Button.ts': `export { default } from 'b:Button below:desktop';`,
  'desktop.blocks/Button/_wide/Button_wide.ts': `import { declMod } from 'bem-strata';
    export default declMod({ wide: true }, { block: 'Button' });`,
  // A lower script whose type is made from the whole entity.
  'common.blocks/Tree/Tree.ts': declaration(
    'Tree',
    `import type Tree from 'e:Node b:Tree'; import type Whole from 'b:Tree'; import type { ComponentProps } from 'react';`,
    `content(props: { node?: typeof Tree } & Pick<ComponentProps<typeof Whole>, 'cls'>) { return props.cls; }`,
  ),
  'common.blocks/Tree/Node/Tree-Node.css': '',
  'brand.blocks/Tree/Tree.ts': above('Tree', 'b:Tree below', `tag: 'ul'`),

  // Plain defaults above and below declarations.
  'common.blocks/Card/Card.ts': declaration('Card', '', `content(props: { id: 1 }) { return props.id; }`),
  'brand.blocks/Card/Card.tsx': `import { forwardRef, memo } from 'react'; import Below from 'b:Card below';
    export default memo(forwardRef<HTMLElement, { text: string }>((_, ref) => <b ref={ref}><Below id={1} /></b>));`,
  'desktop.blocks/Card/Card.ts': `export default { data: 1 };`,
  'common.blocks/Tag/Tag.ts': `import { memo } from 'react'; export default memo((_: { old: 1 }) => null);`,
  'brand.blocks/Tag/Tag.ts': declaration('Tag', '', `content(props: { id: 1 }) { return props.id; }`),

  // One specifier with two meanings.
  'common.blocks/theme/theme.ts': `export default { a: 1 }; export type Pair<T> = [T, T]; export const base = 'base';`,
  'brand.blocks/theme/theme.ts': `import below from 'b:theme below'; export { base as first } from 'b:theme below';
    export default { ...below, b: 2 };`,
  'desktop.blocks/theme/theme.ts': `import below, { first, type Pair } from 'b:theme below';
    export * from 'b:theme below'; export const pair: Pair<1> = [1, 1]; export default { ...below, first };`,

  'common.blocks/Link/_a/Link_a.ts': `export const a = 'a', both = 'a';`,
  'common.blocks/Link/_b/Link_b.ts': `export const both = 'b';`,

  'src/main.tsx': `
    import Select, { KIT_SIZES, Kind, SIZES, Tone, lazy, only, part, star, type Icon, type Props } from 'b:Select';
    // @ts-expect-error Only another platform has this name.
    import { touch } from 'b:Select';
    import parse, { Mode, extra } from 'b:parse';
    import useBox from 'b:useBox';
    import tokens, { unit } from 'b:tokens';
    import Button, { SIZES as COUNT, type Lower } from 'b:Button m:wide';
    import Card from 'b:Card';
    import Tag from 'b:Tag';
    import theme, { base, first, type Pair } from 'b:theme';
    import { a, both } from 'b:Link m:a m:b';

    <Select items={[1]} ring onPick={(item) => holds<Same<typeof item, number>>()} />;
    holds<Same<[typeof SIZES, typeof KIT_SIZES], [readonly ['s'], readonly ['s']]>>();
    holds<Same<[typeof Kind, Kind, typeof Tone, Tone], ['common', 'kit type', 'brand', 'common']>>();
    holds<Same<[typeof star, typeof only, typeof part, Icon], ['icons', 'icons', 1, 'icon']>>();
    holds<Same<[Props['items'], Props<1>['items'], Props['ring']], [string[], 1[], boolean | undefined]>>();
    holds<Same<ReturnType<typeof lazy>, Promise<string>>>();

    const results = [parse('a'), parse(1), useBox(1 as const).value, useBox(1).brand] as const;
    holds<Same<typeof results, readonly [string, number, 1, boolean]>>();
    holds<Same<[Mode, typeof Mode, typeof extra, typeof unit], ['strict', any, any, any]>>();
    holds<Same<typeof tokens, { gap: number }>>();

    <Button label="Save" hint="Ctrl+S" size="l" wide />;
    // @ts-expect-error The lowest script's prop is still required.
    <Button hint="Ctrl+S" />;
    holds<Same<[typeof COUNT, Lower['label'], Lower['size']], [2, string, 's' | 'l' | undefined]>>();

    holds<Same<typeof Card, typeof import('../brand.blocks/Card/Card.js').default>>();
    <Tag id={1} />;
    // @ts-expect-error The declaration has replaced the component below.
    <Tag id={1} old={1} />;

    theme.a.toFixed();
    holds<Same<[typeof base, typeof first, Pair<1>], ['base', 'base', [1, 1]]>>();
    holds<Same<[typeof a, typeof both], ['a', 'b']>>();`,
};

const advice = (problems) => problems.map(({ place, fix }) => [place, fix]);

test.each([
  ['typescript', { module: 'node16' }],
  ['typescript-7', { module: 'esnext', moduleResolution: 'bundler', verbatimModuleSyntax: true }],
])('%s knows what lies below each script, with %j', async (compiler, options) => {
  const compilerOptions = { strict: true, noEmit: true, jsx: 'react-jsx', types: [], lib: ['es2022'], ...options };
  const tsconfig = JSON.stringify({ compilerOptions, exclude: ['node_modules', 'touch.blocks'] });
  const project = createTypedProject({ ...FILES, 'tsconfig.json': tsconfig });
  const { errors, warnings } = types({ cwd: project.root, platform: 'desktop' });
  expect(errors).toEqual([]);
  expect(advice(warnings)).toEqual([
    ['brand.blocks/theme/theme.ts', 'Write "b:theme below:brand" here.'],
    ['brand.blocks/theme/theme.ts', 'Write "b:theme below:brand" here.'],
    ['desktop.blocks/theme/theme.ts', 'Write "b:theme below:desktop" here.'],
    ['desktop.blocks/theme/theme.ts', 'Write "b:theme below:desktop" here.'],
  ]);
  expect(await tsc(project, compiler)).toMatchObject({ stdout: '', status: 0 });
});

test("another platform's file may take names from a block that only its platform has", async () => {
  const compilerOptions = { strict: true, noEmit: true, types: [], module: 'esnext', moduleResolution: 'bundler' };
  const project = createTypedProject({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'common.blocks/Card/Card.css': '',
    'desktop.blocks/Card/Card.css': '',
    'touch.blocks/Badge/Badge.ts': 'export const Badge = 1; export interface Props<T> { tone: T }',
    'touch.blocks/Card/Card.ts': `import { Badge, type Props } from 'b:Badge';
      // @ts-expect-error No platform has this name.
      import { Bagde } from 'b:Badge';
      export const props: Props<number> = { tone: Badge };`,
  });
  expect(types({ cwd: project.root, platform: 'desktop' })).toMatchObject({ errors: [], warnings: [] });
  expect(await tsc(project, 'typescript-7')).toMatchObject({ stdout: '', status: 0 });
});

test('a block with only named exports has no default one to render, while CommonJS does', async () => {
  const compilerOptions = { strict: true, noEmit: true, jsx: 'react-jsx', types: [], module: 'preserve' };
  const project = createTypedProject({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'common.blocks/Badge/Badge.tsx': 'export const Badge = () => null;',
    'common.blocks/Old/Old.tsx': 'const Old = () => null; export = Old;',
    'src/main.tsx': `import Mistaken, { Badge } from 'b:Badge';
      import Old from 'b:Old';
      export default [<Badge />, <Old />];
      // @ts-expect-error It is undefined when the code runs.
      <Mistaken />;`,
  });
  expect(types({ cwd: project.root })).toMatchObject({ errors: [], warnings: [] });
  expect(await tsc(project, 'typescript-7')).toMatchObject({ stdout: '', status: 0 });
});

describe('what bem types says of "below"', () => {
  const wrapper = (specifier) => `export { default } from '${specifier}';`;
  const run = (files) => {
    const levels = ['common', 'brand', 'desktop', 'touch', 'phone'].map((name) => [`${name}.blocks/Z/Z.css`, '']);
    const lowest = { [`${KIT}/A/A.ts`]: 'export default 1;' };
    const project = createProject({ ...CONFIG, ...Object.fromEntries(levels), ...lowest, ...files });
    return { ...types({ cwd: project.root, platform: 'desktop' }), text: project.read('bem-env.d.ts') };
  };

  test("each of the project's files gets a label of its own, and a library's or another platform's gets none", () => {
    const { warnings } = run({
      [`${KIT}/A/A@desktop.js`]: wrapper('b:A below'),
      [`${KIT}/A/A@desktop.d.ts`]: wrapper('b:A below'),
      'common.blocks/A/A.js': wrapper('b:A below'),
      'common.blocks/A/A@desktop.ts': wrapper('b:A below'),
      'brand.blocks/A/A.ts': wrapper('b:A below:common'),
      'brand.blocks/A/A@desktop.ts': wrapper('b:A below'),
      'desktop.blocks/A/A.ts': wrapper('b:A below'),
      'touch.blocks/A/A.ts': wrapper('b:A below'),
    });
    expect(advice(warnings)).toEqual([
      ['common.blocks/A/A.js', 'Write "b:A below:common-2" here.'],
      ['common.blocks/A/A@desktop.ts', 'Write "b:A below:desktop" here.'],
      ['brand.blocks/A/A@desktop.ts', 'Write "b:A below:brand-desktop" here.'],
      ['desktop.blocks/A/A.ts', 'Write "b:A below:desktop-2" here.'],
    ]);
    expect(warnings[0].cause).toContain(`means something else in ${KIT}/A/A@desktop.js and `);
  });

  test('a label that was copied is changed in the copy only', () => {
    const copied = wrapper('b:A below:brand');
    const { warnings } = run({ 'brand.blocks/A/A.ts': copied, 'desktop.blocks/A/A.ts': copied });
    expect(advice(warnings)).toEqual([['desktop.blocks/A/A.ts', 'Write "b:A below:desktop" here.']]);
  });

  test('JavaScript that TypeScript does not read takes no specifier away', () => {
    const { warnings } = run({
      [`${KIT}/A/A@desktop.js`]: wrapper('b:A below'),
      [`${KIT}/A/A@desktop.d.ts`]: 'export default 2;',
      'brand.blocks/A/A.ts': wrapper('b:A below'),
    });
    expect(warnings).toEqual([]);
  });

  test('with nothing below, or outside the script, it is an error and has no type', () => {
    const { errors, text } = run({
      'common.blocks/A/_on/A_on.ts': wrapper('b:A below'),
      'common.blocks/B/B.ts': wrapper('b:B below'),
      'src/main.ts': wrapper('b:A below'),
    });
    expect(errors).toMatchObject([
      { place: 'common.blocks/A/_on/A_on.ts', line: 1, cause: expect.stringContaining('works only in a script of') },
      { place: 'common.blocks/B/B.ts', line: 1, cause: expect.stringContaining('Nothing lies below') },
      { place: 'src/main.ts', line: 1, cause: expect.stringContaining('works only in a script of') },
    ]);
    expect(text).not.toContain(' below');
  });
});
