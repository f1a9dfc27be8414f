// One project with every kind of import, compiled against what `bem types` writes.
const { types } = require('bem-strata/tools');
const { createTypedProject, declaration, tsc } = require('./run');

const modifier = (block, predicate, before = '', fields = '') =>
  `import { declMod } from 'bem-strata';\n${before}\nexport default declMod(${predicate}, { block: '${block}', ${fields} });`;

const LIBRARY = 'node_modules/kit/common.blocks';
const FILES = {
  '.bemrc': `{ root: true, libs: { kit: {} } }`,
  'node_modules/kit/package.json': '{ "type": "module" }',
  [`${LIBRARY}/Chip/Chip.js`]: `export default null;`,
  [`${LIBRARY}/Chip/Chip.d.ts`]: `import type { Tone } from 'e:Dot';
    declare const tone: Tone; export default tone; export declare const tones: Tone[];`,
  [`${LIBRARY}/Chip/Dot/Chip-Dot.js`]: '',
  [`${LIBRARY}/Chip/Dot/Chip-Dot.d.ts`]: `export type Tone = 'red' | 'blue';`,

  'common.blocks/Button/Button.tsx': declaration(
    'Button',
    `import Self from 'm:theme=action'; import Text from 'e:Text'; import Icon from 'e:Icon'; export const lower = 1;`,
    `content(props: { label?: string }) { return <><Self /><Text any="thing" /><Icon />{props.label}</>; }`,
  ),
  'common.blocks/Button/_theme/Button_theme_action.tsx': modifier(
    'Button',
    `{ theme: 'action' }`,
    `import Button from 'b:Button';`,
    `content() { return <Button />; }`,
  ),
  'common.blocks/Button/_size/Button_size_s.css': '',
  'common.blocks/Button/Text/Button-Text.tsx': `export default () => null;`,
  'common.blocks/Button/Icon/Button-Icon.css': '',
  'common.blocks/Button/Button.css': '',
  'desktop.blocks/Button/_hovered/Button_hovered.ts': modifier(
    'Button',
    '{ hovered: true }',
    '',
    `content(props: { delay?: 1 }) { return props.delay; }`,
  ),
  'desktop.blocks/Tip/Tip.tsx': `import Arrow from 'e:Arrow'; export default () => <Arrow />;`,
  'desktop.blocks/Tip/Arrow/Tip-Arrow.css': '',
  'touch.blocks/Button/Button.ts': declaration(
    'Button',
    `import type { ElementType } from 'react';
    import { shared, type Shape } from './parts.js';
    export * from './more.js';
    export { shared as delete, type Shape };
    export { useState as useValue } from 'react';
    export const { first, rest: [second] } = { first: 1, rest: ['a'] as const };
    export function pick<T>(item: T): T { return item; }
    export enum Kind { Plain }
    export class Box<T extends Shape = Shape> { item?: T; }
    export interface Props<T extends ElementType = 'a', K extends keyof Shape = 'side'> { as: T; key: K }
    type Hidden = { id: number };
    export type Row<T extends Hidden> = { row: T; index: number };`,
  ),
  'touch.blocks/Button/parts.ts': `export const shared = 'shared'; export interface Shape { side: number }`,
  'touch.blocks/Button/more.ts': `export * from './Button.js'; export type More = 'more'; export const more = true;`,

  'common.blocks/Ping/Ping.tsx': declaration(
    'Ping',
    `import Pong from 'b:Pong'; import Text from 'e:Text'; import { createElement } from 'react';`,
    `content() { return [createElement(Pong), <Text />]; }`,
  ),
  'common.blocks/Ping/Text/Ping-Text.css': '',
  'common.blocks/Pong/Pong.tsx': declaration('Pong', `import Ping from 'b:Ping';`, `content() { return <Ping />; }`),
  'common.blocks/Tab/Tab.ts': declaration('Tab', `import 'm:wide';`, `content(props: { id: 1 }) { return props.id; }`),
  'common.blocks/Tab/_wide/Tab_wide.ts': modifier(
    'Tab',
    '{ wide: true }',
    `import type Tab from 'b:Tab'; import type { ComponentProps } from 'react';`,
    `content(props: ComponentProps<typeof Tab>) { return props.id satisfies 1; }`,
  ),
  'common.blocks/Row/Row.ts': declaration('Row', '', `content(props: { id: 1 }) { return props.id; }`),
  'touch.blocks/Row/Row.ts': declaration(
    'Row',
    `import type Row from 'b:Row'; import type { ComponentProps } from 'react';`,
    `content(props: ComponentProps<typeof Row> & { more?: 2 }) { return props.more; }`,
  ),
  'common.blocks/Old/Old.js': declaration('Old', 'export const legacy = 1;'),
  'common.blocks/format/format.js': `exports.pad = () => ''; exports.default = String;`,
  'common.blocks/sum/sum.ts': `export const sum = (a: number, b: number) => a + b;`,

  'src/main.tsx': `
    import Button, { Box, Kind, first, second, pick, more, useValue, delete as removed } from "b:Button  m:size=s m:hovered";
    import type { More, Props, Row, Shape } from 'b:Button';
    import { lower } from 'm:size=s b:Button';
    import Old, { legacy } from 'b:Old';
    import format, { pad } from 'b:format';
    import Tab from 'b:Tab m:wide';
    import Row2 from 'b:Row';
    import { tones } from 'b:Chip';
    import 'b:Button t:css';
    export { default as Ping } from 'b:Ping';
    export * from 'b:sum';

    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    export const exact: true[] = [
      true as Same<typeof first, number>,
      true as Same<typeof second, 'a'>,
      true as Same<typeof more, true>,
      true as Same<typeof lower, 1>,
      true as Same<typeof removed, 'shared'>,
      true as Same<typeof tones, ('red' | 'blue')[]>,
      true as Same<typeof useValue, typeof import('react').useState>,
      true as Same<More, 'more'>,
      true as Same<Props['as'], 'a'>,
      true as Same<Box['item'], Shape | undefined>,
      true as Same<Row<{ id: 1 }>['index'], number>,
      true as Same<ReturnType<typeof import('b:sum t:js').sum>, number>,
    ];
    // @ts-expect-error The constraint holds.
    export type Wrong = Props<5>;
    export const values: [Kind, Box, 'x'] = [Kind.Plain, new Box(), pick('x')];
    export const loose = [format(1), pad(), legacy, <Old any="thing" />];
    export const lazy = import('b:Pong m:lazy').then(({ default: Pong }) => <Pong lazy />);
    export const shared = <Button size="s" hovered theme="action" label="Save" />;
    export const selfTyped = [<Tab id={1} wide />, <Row2 id={1} more={2} />];
    // @ts-expect-error Only desktop's modifier has this prop.
    export const foreignProp = <Button hovered delay={1} />;
    // @ts-expect-error Nothing imports this value.
    export const unknownValue = <Button size="l" />;
    // @ts-expect-error The lower level still counts.
    export const wrongId = <Row2 id={2} />;`,
  'common.blocks/Pong/_lazy/Pong_lazy.css': '',
};

test.each([
  ['typescript', 'commonjs', { module: 'node16' }],
  ['typescript-7', 'commonjs', { module: 'node16' }],
  ['typescript-7', 'module', { module: 'node16' }],
  ['typescript-7', 'module', { module: 'esnext', moduleResolution: 'bundler', verbatimModuleSyntax: true }],
  ['typescript-7', 'commonjs', { module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true }],
])('%s accepts the types in a %s package with %j', async (compiler, type, options) => {
  const compilerOptions = { strict: true, noEmit: true, jsx: 'react-jsx', types: [], lib: ['es2022'], ...options };
  const project = createTypedProject(
    { ...FILES, 'package.json': JSON.stringify({ type }), 'tsconfig.json': JSON.stringify({ compilerOptions }) },
    { name: "it's #1" },
  );
  const { errors, warnings } = types({ cwd: project.root, platform: 'touch' });
  expect(errors).toEqual([]);
  expect(warnings.map(({ place, fix }) => [place, fix])).toEqual([
    ['touch.blocks/Row/Row.ts', 'Import the type from "b:Row below".'],
    ['common.blocks/Button/Button.tsx', 'Write "b:Button e:Text" here.'],
    ['common.blocks/Ping/Ping.tsx', 'Write "b:Ping e:Text" here.'],
  ]);
  expect(await tsc(project, compiler)).toMatchObject({ stdout: '', status: 0 });
});
