// What injection costs in tests, beside react-magnetic-di 3. An argument scales the work, as in `0.01`.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { interleave, median } from './measure.mjs';

// Both plugins and React read this as they load.
process.env.NODE_ENV = 'test';
const require = createRequire(import.meta.url);
const { transformSync } = require('@babel/core');
const { createElement } = require('react');
const { renderToStaticMarkup } = require('react-dom/server');
const { JSDOM } = createRequire(require.resolve('jest-environment-jsdom'))('jsdom');
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator;
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');

const SCALE = Number(process.argv.slice(2).find(Number) ?? 1);
const ROUNDS = 41;

const SOURCE = `
  import { useState } from 'react';
  export const rate = () => 1;
  export const add = (a, b) => a + b;
  export const total = (value) => add(value, rate());
  export const usePrice = (id) => total(useState(id)[0]);
  export const Price = ({ id }) => <b>{usePrice(id)}</b>;
  export const Row = ({ id }) => <li onClick={() => total(id)}><Price id={id} /></li>;
  export const List = () => <ul>{Array.from({ length: 100 }, (_, id) => <Row key={id} id={id} />)}</ul>;`;

function subjectOf(name, plugin) {
  const options = {
    configFile: false,
    presets: [['@babel/preset-react', { runtime: 'automatic' }]],
    plugins: [...(plugin ? [require.resolve(plugin)] : []), '@babel/plugin-transform-modules-commonjs'],
  };
  const compile = () => transformSync(SOURCE, options).code;
  const app = {};
  new Function('require', 'exports', compile())(require, app);
  const api = plugin && require(name);
  const use = () => [api.injectable(app.rate, () => 2)];
  const run = (thunk) => (api ? api.runWithDi(thunk, use()) : thunk());
  const list = () => createElement(app.List);
  const page = () => (api ? createElement(api.DiProvider, { use: use() }, list()) : list());
  assert.equal(
    run(() => app.total(0)),
    api ? 2 : 1,
  );
  assert.match(renderToStaticMarkup(page()), api ? /^<ul><li><b>2</ : /^<ul><li><b>1</);
  // Each subject compiles a loop of its own, so that none inherits the call sites of another.
  const repeat = new Function(
    'total',
    `let sum = 0; for (let i = 0; i < 1000; i++) sum += total(i); return sum; // ${name}`,
  );
  return { name, compile, run, page, calls: () => repeat(app.total) };
}

const subjects = [
  subjectOf('no injection'),
  subjectOf('bem-strata/inject', 'bem-strata/inject/babel'),
  subjectOf('react-magnetic-di', 'react-magnetic-di/babel-plugin'),
];

function mount(page) {
  const root = createRoot(window.document.createElement('div'));
  flushSync(() => root.render(page));
  root.unmount();
}

const CASES = [
  ['compile a file', 8, ({ compile }) => compile()],
  ['1,000 calls, nothing injected', 300, ({ calls }) => calls()],
  ['1,000 calls in runWithDi', 200, ({ run, calls }) => run(calls)],
  ['set up runWithDi', 1000, ({ run }) => run(() => {})],
  ['server render of 100 rows', 20, ({ page }) => renderToStaticMarkup(page())],
  ['mount of 100 rows in jsdom', 6, ({ page }) => mount(page())],
];

const table = {};
for (const [title, full, work] of CASES) {
  const count = Math.ceil(full * SCALE);
  const samples = await interleave(subjects, ROUNDS, (subject) => {
    const start = performance.now();
    for (let done = 0; done < count; done++) work(subject);
    return ((performance.now() - start) * 1000) / count;
  });
  const times = samples.map(median);
  table[title] = {
    ...Object.fromEntries(subjects.map(({ name }, index) => [`${name}, µs`, Number(times[index].toFixed(1))])),
    ratio: Number((times[1] / times[2]).toFixed(2)),
  };
}
console.table(table);
