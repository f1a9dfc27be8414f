import fc from 'fast-check';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { load, PLUGIN } from './load';

const SOURCE = `
  import { Component } from 'react';
  export const a = () => 'a';
  export function b() { return 'b' + a(); }
  export const LABEL = 'label';
  export const Plain = () => <i>{a()} {b()} {LABEL}</i>;
  export function Nested() { return <b>{[1].map(() => a())}<Plain /></b>; }
  export class Classy extends Component { render() { return <u>{b()}<Nested /></u>; } }
  export function Ignoring() {
    // di-ignore
    return <s>{a()}<Classy /></s>;
  }`;

const [ours, theirs] = [
  [require('bem-strata/inject'), PLUGIN],
  [require('react-magnetic-di'), require.resolve('react-magnetic-di/babel-plugin')],
].map(([api, plugin]) => ({ api, app: load(SOURCE, {}, { plugins: [plugin] }) }));

const target = fc.option(fc.subarray(['b', 'Plain', 'Nested', 'Classy'], { minLength: 1 }), { freq: 2 });
const listOf = (...reals) => fc.array(fc.record({ real: fc.constantFrom(...reals), target }), { maxLength: 3 });

function render({ api, app }, { run, providers }) {
  let count = 0;
  const targetOf = (names) => names?.map((name) => app[name]);
  const injectablesOf = (list) =>
    list.map(({ real, target }) => {
      const text = `fake${count++}`;
      return api.injectable(app[real], real === 'LABEL' ? text : () => text, { target: targetOf(target) });
    });
  const tree = providers.reduce(
    (child, { list, target }) =>
      createElement(api.DiProvider, { use: injectablesOf(list), target: targetOf(target) }, child),
    createElement(app.Ignoring),
  );
  return api.runWithDi(() => renderToStaticMarkup(tree), injectablesOf(run));
}

test('any nesting of providers, lists and targets renders as with react-magnetic-di', () => {
  const providers = fc.array(fc.record({ list: listOf('a', 'b', 'Plain'), target }), { maxLength: 3 });
  const seen = new Set();
  fc.assert(
    fc.property(fc.record({ run: listOf('a', 'b', 'LABEL'), providers }), (setting) => {
      const markup = render(ours, setting);
      seen.add(markup);
      expect(markup).toBe(render(theirs, setting));
    }),
    { seed: 6, numRuns: 300 },
  );
  expect(seen.size).toBeGreaterThan(30);
});

test('names, handles and stats are those of react-magnetic-di', () => {
  const [mine, expected] = [ours, theirs].map(({ api: { injectable, runWithDi, stats, withDi }, app }) => {
    stats.reset();
    const fake = () => 'fake';
    const list = [
      injectable(app.a, () => 'overridden'),
      injectable(app.a, fake),
      injectable(app.Plain, () => null, { displayName: 'Idle' }),
      injectable(app.Nested, () => null, { track: false }),
      injectable(app.LABEL, 'other'),
    ];
    runWithDi(app.b, list);
    const unused = stats.unused().map((entry) => entry.get().displayName ?? entry.get());
    return [list[1] === fake, list.map((each) => each.displayName), unused, withDi(app.Plain, []).displayName];
  });
  expect(mine).toEqual(expected);
  expect(mine[2]).toEqual(['Idle', 'other']);
});
