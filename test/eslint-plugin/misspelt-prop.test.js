import { createProject } from '../support/project';
import { linterFor } from './lint';

const HEAD = `import { decl, declMod, type Above } from 'bem-strata';\n`;
const project = createProject({
  'common.blocks/Control/Control.tsx': `${HEAD}export default decl({ block: 'Control', tag: (props) => props.focusable });`,
  'common.blocks/Button/Button.tsx': `${HEAD}import Control from 'b:Control';
    interface Props { variant?: string; size?: string }
    export default decl(Control, { block: 'Button', content: ({ label }: Props) => label }, { defaultProps: { delay: 1 } });`,
  'common.blocks/Card/Card.tsx': `${HEAD}import type { Props } from '../../types';
    import { format } from '../../format';
    export default decl<Props>({ block: 'Card', content: format });`,
  'types/index.ts': `export * from './card.js'; export * from './missing';`,
  'types/card.ts': `import { Themed } from './themed'; export interface Props extends Themed { variant?: string }`,
  'types/themed.d.ts': `export * from './card'; export interface Themed { theme?: string }`,
  'format.ts': `export const format = ({ node }: { node: string }) => node;`,
  'touch.blocks/Button/_pressed/Button_pressed.css': '',
  'desktop.blocks/Button/_side/Button_side.css': '',
});
const lint = (code) =>
  linterFor(project, { 'no-misspelt-prop': 'error' })('desktop.blocks/Button/Button.tsx', HEAD + code);

test.each([
  [`declMod({ varient: 'x' }, { block: 'Button' as Above<unknown> });`, 'varient', 'variant'],
  [`declMod({ 'presed': true }, { block: 'Button' });`, `'presed'`, 'pressed'],
  [`declMod({ on: true }, { block: 'Button' }, { defaultProps: { focusible: true } });`, 'focusible', 'focusable'],
  [`decl({ block: 'Button' }, { defaultProps: { lable: 'x' } });`, 'lable', 'label'],
  [`decl({ block: 'Button' }, { defaultProps: { dealy: 2 } });`, 'dealy', 'delay'],
  [`decl({ block: 'Button', content: ({ hint }) => hint }, { defaultProps: { Hint: 'x' } });`, 'Hint', 'hint'],
  [
    `import type * as T from '../../types'; decl<T.Props>({ block: 'Button' }, { defaultProps: { thme: 'x' } });`,
    'thme',
    'theme',
  ],
])('%s is a near miss', async (code, wrong, meant) => {
  const { texts, suggested } = await lint(code);
  expect([texts, suggested]).toEqual([
    [expect.stringContaining(`Did you mean "${meant}"?`)],
    [HEAD + code.replace(wrong, meant)],
  ]);
});

test.each([
  `declMod({ variant: 'x', pressed: true, loading: true }, { block: 'Button' });`,
  `declMod({ side: 'left' }, { block: 'Button' });`,
  `decl({ block: 'Button', content: ({ labels }) => labels }, { defaultProps: { labels: [], delay: 2 } });`,
  `declMod({ varient: 'x' }, { block: 'Other' });`,
])('%s is fine', async (code) => expect((await lint(code)).texts).toEqual([]));

test('the props below include those of imported types, but not the names in other imports', async () => {
  const code = `${HEAD}declMod({ varient: 'x', thme: 'y', mode: 'z' }, { block: 'Card' });`;
  const { texts } = await linterFor(project, { 'no-misspelt-prop': 'error' })('desktop.blocks/Card/Card.tsx', code);

  expect(texts).toEqual([expect.stringContaining('"variant"?'), expect.stringContaining('"theme"?')]);
});
