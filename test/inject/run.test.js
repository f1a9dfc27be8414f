import { setTimeout as delay } from 'node:timers/promises';
import { debug, di, injectable, runWithDi, stats } from 'bem-strata/inject';
import { load } from './load';

const { a, b, both, later } = load(`
  export const a = () => 'a', b = () => 'b';
  export const both = () => a() + b();
  export async function later(wait) { await wait; return [1].map(() => a()) + both(); }`);
const fake = (real, text, options) => injectable(real, () => text, options);

test('overlapping calls stay apart, from each other and from the code around them', async () => {
  const runs = [10, 1].map((time) => runWithDi(() => later(delay(time)), [fake(a, time)]));
  expect(both()).toBe('ab');
  expect(await Promise.all(runs)).toEqual(['1010b', '11b']);
});

test('nested calls stack', () => {
  const inner = () => runWithDi(both, [fake(b, '3')]);
  expect(runWithDi(() => [inner(), both()], [fake(a, '1'), fake(b, '2')])).toEqual(['13', '12']);
});

test('nothing stays after a throw, a rejection, or in work that outlives its call', async () => {
  const use = [fake(a, '1')];
  expect(() => runWithDi(() => JSON.parse('!'), use)).toThrow(SyntaxError);
  await expect(runWithDi(() => Promise.reject(new Error('No')), use)).rejects.toThrow('No');
  expect(both()).toBe('ab');

  const [outliving] = runWithDi(() => [delay(1).then(both)], use);
  expect(await runWithDi(() => outliving, [])).toBe('ab');
});

test.each([0, '', false, null, undefined])('%p is a fake too', (value) => {
  const { read } = load(`export const SIZE = 5; export const read = () => SIZE;`);
  expect(runWithDi(read, [injectable(5, value)])).toBe(value);
});

test('di works without Babel', () => {
  const self = () => di([a, b], self).map((each) => each());
  expect(runWithDi(self, [fake(a, '1', { target: self }), fake(b, '2', { target: both })])).toEqual(['1', 'b']);
  expect(runWithDi(() => di(self, a, b).map((each) => each()), [fake(a, '1', { target: self })])).toEqual(['1', 'b']);
});

test('an unused injectable gives an error that leads to where it was made', () => {
  stats.reset();
  runWithDi(a, [fake(b, '1', { displayName: 'spare' })]);
  const error = stats.unused()[0].error();
  expect(error.message).toMatch(/^Unused "di" injectable: spare.*inject\/babel/);
  expect(error.cause.stack).toMatch(__filename);
  stats.reset();
  expect(stats.unused()).toEqual([]);
});

test('debug lists what a function and its callbacks can have replaced', () => {
  expect([debug(later), debug(a)]).toEqual(['a, both', undefined]);
});

test('bad input is named', () => {
  expect(() => runWithDi(both, [fake(a, '1'), b])).toThrow('runWithDi got "b" at index 1. Pass the return value');
  expect(() => runWithDi(both)).toThrow('needs an array of injectables');
  expect(() => runWithDi('ab', [])).toThrow('needs a function');
  expect(() => fake(a, '1', { target: [undefined] })).toThrow('"target" holds undefined');
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  injectable(b, fake(a, '1'));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('multiple injectables'));
  warn.mockRestore();
});

test.each([
  ['a test helper', `import { injectable } from './helper';`, `injectable(word, () => word() + '!')`],
  ['a helper, under another name', `import { injectable as fake } from './helper';`, `fake(word, () => word() + '!')`],
  ["a helper's namespace", `import * as helper from './helper';`, `helper.injectable(word, () => word() + '!')`],
  [
    'anything, if it has a name',
    `import { swap } from './helper'; const loud = () => [1].map(word) + '!';`,
    'swap(word, loud)',
  ],
])('a fake that is given through %s may call the real function', (_, imports, call) => {
  const words = load(`export const word = () => 'real', say = () => word();`);
  const modules = { './helper': { injectable, swap: injectable }, './words': words };
  const { make } = load(`${imports} import { word } from './words'; export const make = () => ${call};`, modules);
  expect(runWithDi(words.say, [make()])).toBe('real!');
});
