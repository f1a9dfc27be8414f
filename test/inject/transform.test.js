import { parseSync, transformFromAstSync, transformSync } from '@babel/core';
import { injectable, runWithDi } from 'bem-strata/inject';
import { compile, load, PLUGIN } from './load';

const dep = () => 'real';
const HEAD = `import { di } from 'bem-strata/inject'; import { dep } from './dep';`;
const run = (code, options, real = dep) =>
  runWithDi(load(HEAD + code, { './dep': { dep } }, options).run, [injectable(real, () => 'fake')]);
const withOptions = (options, rest) => ({ plugins: [[PLUGIN, options]], ...rest });
const ES5 = {
  presets: [['@babel/preset-env', { targets: 'ie 11' }], '@babel/preset-react', '@babel/preset-typescript'],
};

describe.each([
  ['as it is', {}],
  ['lowered to ES5', ES5],
])('%s', (_, options) => {
  test.each([
    ['fake', 'export const run = () => ({ dep }).dep();'],
    ['fake', 'export const run = () => dep`text`;'],
    ['fake', 'export const run = () => (dep as typeof dep)?.();'],
    ['fake', 'function* all() { yield dep(); } export const run = () => all().next().value;'],
    [
      'fake',
      'class A {} class B extends A { constructor(public x = 1) { super(); this.y = dep(); } } export const run = () => new B().y;',
    ],
    ['fake', 'const o = { get x() { return dep(); } }; export const run = () => o.x;'],
    ['fake', 'export const run = () => Object.keys({ [dep()]() {} })[0];'],
    ['fake', 'export const run = (run) => dep();'],
    ['undefined', 'export function run() { di(missing); return typeof missing; }'],
    ['own', "export function run() { { const dep = () => 'own'; return dep(); } }"],
    ['real', 'export const run = (value = dep()) => value;'],
    ['real', 'export function run() {\n// di-ignore\nreturn dep(); }'],
    ['real', 'export const run = () => /* di-ignore */ dep();'],
    ['real', 'export function run() { di(false); return dep(); }'],
    ['fake real', 'export function run() { return dep() + " " + (() => { di(false); return dep(); })(); }'],
  ])('gives %s: %s', (expected, code) => expect(run(code, options)).toBe(expected));
});

test.each([
  'export const run = () => { const read = () => late; return typeof read; }; run(); export const late = 1;',
  'export const first = (() => typeof dep)(); export const run = () => first;',
  'export let n = 0; const bump = () => { n++; n += 1; [n] = [n + 1]; ({ n } = { n: n + 1 }); (n as number)++; }; export const run = () => [n, bump(), n];',
  'export let n; export function run() { for (n of [1, 2]); return n; }',
  'export function self() { return this; } export const o = { self }; export const run = () => [self(), o.self() === o];',
  'export class A { static B = Map; x = 1; } export const run = () => [new A().x, new A.B().size];',
  'export enum E { A } export interface I {} export function run(): I { type T = typeof E; const e: E = E.A; return e; }',
  'export const ui = { B: "b" }, A = "a"; export const run = () => <A x=<ui.B /> y={<A />}>1<ui.B>2</ui.B><a /></A>;',
  'export function run() { "use strict"; return [typeof dep, arguments.length, run.length, run.name]; }',
])('keeps the meaning of: %s', (code) => {
  expect(run(code)).toEqual(
    run(code, {
      plugins: [],
      presets: [['@babel/preset-react', { runtime: 'automatic' }], '@babel/preset-typescript'],
      filename: 'plain.tsx',
    }),
  );
});

test('reads an import exactly when the source does', () => {
  let reads = 0;
  const module = {
    get dep() {
      return ++reads;
    },
  };
  const { run } = load(`import { dep } from './dep'; export const run = (on) => on && [dep, dep];`, {
    './dep': module,
  });
  expect([run(false), reads, run(true)]).toEqual([false, 0, [1, 2]]);
});

test('a global is replaced only where it is tagged, and an excluded file only there too', () => {
  const code = `const other = () => escape('a');
    export function run() { di(escape); return [escape('a'), [1].map(() => escape('a'))[0], other()]; }`;
  expect(run(code, {}, escape)).toEqual(['fake', 'fake', 'a']);
  const excluded = withOptions({ exclude: ['mocks', /source\.tsx$/g] });
  expect(run(code, excluded, escape)).toEqual(['fake', 'fake', 'a']);
  expect(run('export const run = () => dep();', excluded)).toBe('real');
});

describe.each([
  ['with coverage', { plugins: [PLUGIN, ['istanbul', { exclude: [], extension: ['.tsx'] }]] }],
  ['with parentheses as nodes', { parserOpts: { createParenthesizedExpressions: true } }],
])('%s', (_, options) => {
  test.each([
    'const same = (each) => each; export const target = same((() => dep())), run = target;',
    'export const target = (() => dep()), run = target;',
    'export class target { read = (() => dep()) as () => string; } export const run = new target().read;',
  ])('a target is matched in: %s', (code) => {
    const { run, target } = load(HEAD + code, { './dep': { dep } }, options);
    expect(runWithDi(run, [injectable(dep, () => 'fake', { target })])).toBe('fake');
  });
});

test('di-ignore holds in a tree that comes without its text', () => {
  const ast = parseSync(`${HEAD} export const run = () => /* di-ignore */ dep();`, { configFile: false });
  expect(transformFromAstSync(ast, undefined, { configFile: false, plugins: [PLUGIN] }).code).not.toMatch('__enter');
});

test('a function under `export =` is code, not a type', () => {
  expect(compile(`${HEAD} export = () => dep();`)).toMatch('__enter');
});

test('a fake may call what it replaces', () => {
  const code = `import { injectable, runWithDi } from 'bem-strata/inject'; const use = () => dep();
    export const run = () => runWithDi(use, [injectable(dep, () => dep() + '!')]);`;
  expect(run(code)).toBe('real!');
});

test.each([
  ['real', {}, 'production'],
  ['fake', {}, 'development'],
  ['real', { enabledEnvs: ['stories'] }, undefined],
  ['fake', { enabledEnvs: ['stories'] }, 'stories'],
  ['fake', { forceEnable: true }, 'production'],
])('gives %s with %j in %s', (expected, options, envName) => {
  expect(run('export const run = () => dep();', withOptions(options, { envName }))).toBe(expected);
});

test.each([
  [{}, 'injectable(a, f); injectable(c, f, { module: true });', ['./c']],
  [{ defaultMockedModules: ['@app/'] }, 'injectable(a, f);', []],
  [{ defaultMockedModules: ['@app/'] }, 'injectable(a, f); injectable(b, f); injectable(c, f);', ['@app/ab']],
  [{ defaultMockedModules: [/./] }, 'injectable(c, f, { module: false });', []],
  [
    { defaultMockedModules: { include: [/./], exclude: ['@app'] } },
    'injectable(a, f); injectable(b, f); injectable(c, f);',
    ['./c'],
  ],
])('mocks modules with %j: %s', (options, code, expected) => {
  const head = `import { injectable } from 'bem-strata/inject'; import { a, b } from '@app/ab'; import c from './c';`;
  const output = compile(head + code, withOptions({ mockModules: 'jest', ...options }));
  const mocked = [];
  new Function('require', 'jest', 'f', output)(() => ({ injectable() {} }), { mock: (name) => mocked.push(name) });
  expect(mocked).toEqual(expected);
});

test('names a wrapper after its variable', () => {
  const code = `import { withDi } from 'bem-strata/inject'; export const Story = withDi(() => null, []);`;
  expect(load(code).Story.displayName).toBe('Story');
});

test('leaves hooks visible to Fast Refresh', () => {
  const code = `import { useUser } from './user'; export function A() { const user = useUser(); return user; }`;
  const plugins = [PLUGIN, ['react-refresh/babel', { skipEnvCheck: true, emitFullSignatures: true }]];
  expect(transformSync(code, { configFile: false, plugins }).code).toMatch('useUser{user}');
});

test.each([
  ['di(dep);', {}, /Move it inside that function/],
  ['() => { di(window.fetch); };', {}, /takes plain identifiers/],
  ['', { exlude: [] }, /no option "exlude"/],
  ['', { exclude: 'mocks' }, /"exclude" must be an array/],
  ['', { mockModules: 'vitest' }, /can only be "jest"/],
])('refuses %s %j', (code, options, message) => {
  expect(() => compile(HEAD + code, withOptions(options))).toThrow(message);
});
