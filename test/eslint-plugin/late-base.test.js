import { createProject } from '../support/project';
import { EXTENSIONS, linterFor, marksIn } from './lint';

const project = createProject();
const rules = { 'no-late-base': ['error', { syncCallers: ['batch'] }] };
const [lint, fix] = [linterFor(project, rules), linterFor(project, rules, { fix: true })];
const layer = (method) => `export default decl({ block: 'A', ${method} });`;

describe.each(EXTENSIONS)('in a .%s file', (extension) => {
  test.each([
    'async m() { await this.__base(await a); }',
    'async m() { await a; ✗this.__base(); }',
    'async m() { f(await a, ✗this.__base()); }',
    'async m() { if (a) await b; ✗this.__base(); }',
    'async m() { if (a) await b; else this.__base(); }',
    'async m() { if (a) { await b; return; } this.__base(); }',
    'async m() { while (a) { ✗this.__base(); await b; } }',
    'async m() { do { await ✗this.__base(); } while (a); }',
    'async m() { for (const x of this.__base()) { await ✗this.__base(x); } }',
    'async m() { while (a) { this.__base(); await b; break; } }',
    'async m() { for await (const x of this.__base()) { ✗this.__base(); } ✗this.__base(); }',
    'async m() { try { return await this.__base(); } catch { ✗this.__base(); } }',
    'async m() { try { return await a; } finally { ✗this.__base(); } }',
    'async m() { try { f(); } catch { this.__base(); } await a; }',
    'async m() { { await using x = a; this.__base(); } ✗this.__base(); }',
    'async m() { const f = async () => { await a; }; f(); this.__base(); }',
    'async m() { await a; const base = ✗this.__base; }',
    'async m() { const base = this.__base; await a; base(); setTimeout(() => base()); }',
    'm() { setTimeout(() => ✗this.__base()); a.then(() => ✗this.__base()); }',
    'm() { return <a onClick={() => ✗this.__base()} />; }',
    'm() { return { onClick: () => ✗this.__base() }; }',
    'm() { a.map(() => b?.forEach(() => this.__base())); Array.from(a, () => this.__base()); }',
    'm() { new Promise(() => this.__base()); (() => this.__base())(); batch(() => this.__base()); }',
    'm() { a.map(async () => { this.__base(); await b; ✗this.__base(); }); }',
    'async m() { await a; b.map(() => ✗this.__base()); }',
    'async m() { (await a).map(() => ✗this.__base()); }',
    'm() { setTimeout(() => a.map(() => ✗this.__base())); }',
    'm() { const f = (n) => (n ? f(n - 1) : this.__base()); f(1); a.map(f); }',
    'm() { const f = () => ✗this.__base(); f(); setTimeout(f); }',
    'async m() { const f = () => ✗this.__base(); await a; f(); }',
    'm() { setTimeout(function () { ✗this.__base(); }.bind(this)); a.map(function () { this.__base(); }, this); }',
    'm() { const self = this; self.__base(); setTimeout(function () { ✗self.__base(); }); }',
    'async m() { await a; decl({ block: "B", n() { this.__base(); } }); other.__base(); }',
    '*m() { yield ✗this.__base(); }',
  ])('%s', async (method) => {
    const { code, columns } = marksIn(layer(method));
    expect((await lint(`a.${extension}`, code)).messages.map(({ column }) => column)).toEqual(columns);
  });

  test.each([
    [
      'async m() {\n  await a;\n  this.__base(1);\n  f(() => this.__base(2));\n}',
      'async m() {\n  const base = this.__base;\n  await a;\n  base(1);\n  f(() => base(2));\n}',
    ],
    [
      "m(base) { 'use memo'; f(() => this.__base(base)); }",
      "m(base) { 'use memo'; const base2 = this.__base; f(() => base2(base)); }",
    ],
    [
      'm() { const base = this.__base; f((base) => this.__base(base)); }',
      'm() { const base2 = this.__base; const base = this.__base; f((base) => base2(base)); }',
    ],
  ])('the fix takes the layer below first, under a free name: %j', async (before, after) => {
    expect(await fix(`a.${extension}`, layer(before))).toMatchObject({ output: layer(after), messages: [] });
  });
});

test('outside a declaration the fix is a suggestion, and it leaves di() on top', async () => {
  const code = (body) => `import { di } from 'bem-strata/inject'; const a = { async m() { di(f); ${body} } };`;
  expect(await fix('a.ts', code('await f(); (this as any).__base();'))).toMatchObject({
    output: code('await f(); (this as any).__base();'),
    suggested: [code('const base = this.__base; await f(); base();')],
  });
});

test('a method that throws before the fix reaches the layer below after it', async () => {
  const code = `const { decl } = require('bem-strata').createBem();
    decl({ block: 'A', load(id) { return [this.props.name, id]; } });
    const A = decl({ block: 'A', async load(id) { await null; return this.__base(id); } }).applyDecls();
    module.exports = new A({ name: 'a' });`;
  const run = (text) => {
    const module = {};
    new Function('require', 'module', text)(require, module);
    return module.exports.load(1);
  };
  await expect(run(code)).rejects.toThrow('__base');
  expect(await run((await fix('a.js', code)).output)).toEqual(['a', 1]);
});
