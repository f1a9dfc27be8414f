import { relative } from 'node:path';
import { init } from 'bem-strata/tools';
import { createProject } from '../support/project';
import { linterFor, marksIn } from './lint';

const RULES = { 'no-missing-base': 'error' };
const decl = (fields, block = 'A') => `export default decl({ block: '${block}', ${fields} });`;
const declMod = (predicate, fields) => `export default declMod(${predicate}, { block: 'A', ${fields} });`;

const project = createProject({
  'common.blocks/A/A.ts': decl(`tag: 'a', content: 'x', attrs: ({ id }: Props) => ({ id, role: 'link' }),
    willInit() { this.a = 1; }, componentDidMount() { on(); }, didUpdate: update, willUnmount() {}, addMix: MIX`),
  'common.blocks/A/A.test.js': decl('style: { top: 0 }'),
  'common.blocks/A/_size/A_size.js': declMod("{ size: '*' }", 'didCatch() { log(); }'),
  'common.blocks/A/_size/A_size_s.js': declMod("{ size: 's' }", 'style: { width: 1 }'),
  'common.blocks/Built/Built.js':
    "exports.default = (0, _bem.decl)({ block: 'Built', mods: function () { return x; } });",
  'common.blocks/Heir/Heir.js': `import A from 'b:A'; export default decl([A], { block: 'Heir' });`,
  'common.blocks/Broken/Broken.js': 'decl({ block: ',
  'desktop.blocks/A/A.js': decl('getChildContext: () => ({ wide: true })'),
  'touch.blocks/': '',
});
const lint = linterFor(project, RULES);
const TOUCH = 'touch.blocks/A/A.tsx';

async function lintOnce(file, code) {
  const result = await lint(file, code);
  project.write({ [file]: null });
  return result;
}

test.each([
  [TOUCH, decl(`✗attrs: { title: 't' }, ✗didMount() { this.f = this.f.bind(this); }, ✗addMix: { block: 'B' }`)],
  [TOUCH, decl(`tag: 'b', content: 'y', style: { left: 0 }, willUnmount() { off(); }, getChildContext: () => ({ a })`)],
  [TOUCH, decl(`attrs: { id: 1, role: 'button' }, didMount() {}, addMix: null`)],
  [TOUCH, decl(`attrs: shared, didMount() { start(this); }, willInit() { const { __base } = this; }`)],
  [TOUCH, `import { decl as d } from 'bem-strata'; d({ block: 'A' as Above<A>, ✗willInit() { go(); } });`],
  [TOUCH, `decl({ block: 'A', elem: 'E', attrs: { a } }); decl({ block: 'Built', mods: { a } });`],
  ['common.blocks/A/A@touch.js', decl('✗attrs: { a }')],
  [
    'common.blocks/A/_on/A_on.js',
    declMod('{ on: true }', '✗attrs: { a }, ✗getChildContext: () => ({ a }), style: { a }'),
  ],
  ['touch.blocks/A/_on/A_on.js', declMod('{ on: true }', 'getChildContext: () => ({ a }), ✗mods: { a }')],
  ['touch.blocks/A/_on/A_on.js', declMod('{ on: true }', 'mods: { on: false }, didCatch() { go(); }')],
  ['touch.blocks/A/_on/A_on.js', declMod('(props) => props.on', 'mods: { a }')],
  ['touch.blocks/A/_size/A_size_s.js', declMod('{ size: "s" }', '✗style: { a }, ✗didCatch() { go(); }')],
  ['touch.blocks/A/_size/A_size_l.js', declMod("{ size: 'l' }", 'style: { a }')],
  ['touch.blocks/Built/Built.js', decl('✗mods: { a }', 'Built')],
  ['touch.blocks/Heir/Heir.js', decl('✗attrs: { a }', 'Heir')],
  ['touch.blocks/Broken/Broken.js', decl('attrs: { a }', 'Broken')],
  ['touch.blocks/A/A.test.js', decl('attrs: { a }')],
  ['src/a.js', `declMod({ a: 1 }, { block: 'X', ✗style: { a } }); decl({ block: 'X', style: { b } });`],
  ['src/a.js', `it(() => decl({ block: 'X', style: { a } })); it(() => decl({ block: 'X', style: { b } }));`],
])('in %s: %s', async (file, marked) => {
  const { code, columns } = marksIn(marked);
  expect((await lintOnce(file, code)).messages.map(({ column }) => column)).toEqual(columns);
});

test('the report names the layer below and what is lost', async () => {
  const { texts } = await lintOnce(TOUCH, decl('attrs: { id: 1 }'));
  expect(texts).toEqual([
    '"attrs" replaces the one in common.blocks/A/A.ts, and so drops "role". Call "this.__base" to add to it.',
  ]);
});

const BASE = 'this.__base(this.props, this.state)';
test.each([
  ['attrs: { a }', `attrs() { return { ...${BASE}, a }; }`],
  ['attrs: ({ a }: P, s): R => ({ a })', 'attrs({ a }: P, s): R { return { ...this.__base(this.props, s), a }; }'],
  [
    'attrs() { if (a) return f(() => { return 1; }); return {\n  b,\n}; }',
    `attrs() { if (a) return { ...${BASE}, ...f(() => { return 1; }) }; return {\n  ...${BASE},\n  b,\n}; }`,
  ],
  ['addMix: [a]', `addMix() { return [${BASE}, a]; }`],
  ['addMix: () => a', `addMix() { return [${BASE}, a]; }`],
  ['willInit(this: I, p) {\n  go();\n}', 'willInit(this: I, p) {\n  this.__base(p);\n  go();\n}'],
  ['didMount: async () => go()', 'async didMount() { this.__base(); go(); }'],
  ['didUpdate(old) { go(); }', 'didUpdate(old, prevState, snapshot) { this.__base(old, prevState, snapshot); go(); }'],
  ['didUpdate: function ({ a }) { go(); }', 'didUpdate({ a }) { this.__base(...arguments); go(); }'],
])('%j gets a suggestion that passes', async (field, expected) => {
  expect((await lintOnce(TOUCH, decl(field))).suggested).toEqual([decl(expected)]);
  expect((await lintOnce(TOUCH, decl(expected))).texts).toEqual([]);
});

test('the starter passes', async () => {
  const app = createProject();
  const scripts = init({ cwd: app.root }).created.filter((path) => path.endsWith('.tsx'));
  const lintApp = linterFor(app, RULES);
  expect(scripts.length).toBeGreaterThan(3);
  for (const file of scripts.map((path) => relative(app.root, path))) {
    expect((await lintApp(file, app.read(file))).texts).toEqual([]);
  }
});
