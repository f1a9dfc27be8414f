import { act, fireEvent, render } from '@testing-library/react';
import { Activity, createRef, lazy, Suspense, version } from 'react';
import { DiProvider, injectable, runWithDi, stats, withDi } from 'bem-strata/inject';
import { load, PLUGIN } from './load';

// jsdom lacks what the server renderer needs to load.
globalThis.TextEncoder ??= require('node:util').TextEncoder;
const { renderToStaticMarkup } = require('react-dom/server.node');
const isReact18 = version.startsWith('18');

const app = load(`
  import { Component, PureComponent, forwardRef, memo, useCallback, useEffect, useLayoutEffect, useMemo, useState } from 'react';
  import { decl, declMod } from 'bem-strata';
  export const word = () => 'real';
  export const say = () => word();
  export const Plain = () => <>{word()} </>;
  export const Memo = memo(() => <>{word()} </>);
  export const Field = forwardRef(function Inner(props, ref) { return <i ref={ref}>{word()} </i>; });
  export class Pure extends PureComponent { render() { return <>{word()} </>; } }
  export function Clicker() {
    const [text, setText] = useState('-');
    return <button onClick={useCallback(() => setText((old) => old + word()), [])}>{text}</button>;
  }
  export const Cached = () => useMemo(() => say(), []);
  export class Updating extends Component {
    state = { text: '' };
    componentDidMount() { this.setState(() => ({ text: say() })); }
    render() { return this.state.text; }
  }
  export function Effects({ log }) {
    useLayoutEffect(() => void log.push(say()), []);
    useEffect(() => void log.push(say()), []);
    return null;
  }
  export function Broken() { throw new Error('Broken ' + word()); }

  decl({ block: 'Layered', content() { return word(); } });
  export const layer = declMod({ on: true }, { block: 'Layered', content() { return this.__base() + word() + ' '; } });
  export const Layered = layer.applyDecls();
  export const Hooked = decl(
    { block: 'Hooked', useHooks: () => ({ text: word() }), content() { return this.hooks.text + word() + ' '; } },
    (Class) => (props) => <Class {...props} />,
  ).applyDecls();`);
const { word, say, Plain, Memo, Field, Pure, Clicker, Cached, Updating, Effects, Broken, Layered, Hooked } = app;

const fake = (text, options) => injectable(word, () => text, options);
const provide = (use, children, props) => (
  <DiProvider use={use} {...props}>
    {children}
  </DiProvider>
);
const all = (
  <>
    <Plain />
    <Memo />
    <Field />
    <Pure />
    <Layered on />
    <Hooked />
  </>
);

test.each([
  ['a function', Plain, 'X real real real realreal realreal '],
  ['memo and forwardRef', [Memo, Field], 'real X X real realreal realreal '],
  ['a class', Pure, 'real real real X realreal realreal '],
  ['an entity', Layered, 'real real real real XX realreal '],
  ['a declaration', app.layer, 'real real real real XX realreal '],
  ['a wrapped entity with hooks', Hooked, 'real real real real realreal XX '],
])('targets %s', (_, target, expected) => {
  expect(render(provide([fake('X')], all, { target })).container.textContent).toBe(expected);
  expect(render(provide([fake('X', { target })], all)).container.textContent).toBe(expected);
});

test('follows use and target, through memoised components, and keeps state', () => {
  const children = (
    <>
      {all}
      <Clicker />
    </>
  );
  const { container, rerender, getByRole } = render(provide([fake('1')], children));
  fireEvent.click(getByRole('button'));
  const use = [fake('2')];
  rerender(provide(use, children));
  fireEvent.click(getByRole('button'));
  expect(container.textContent).toBe('2 2 2 2 22 22 -12');
  rerender(provide(use, children, { target: Pure }));
  expect(container.textContent).toBe('real real real 2 realreal realreal -12');
});

test('an equal list renders nothing again, and is not reported as unused', () => {
  stats.reset();
  const spy = injectable(word, jest.fn());
  const { rerender } = render(provide([spy], <Memo />));
  spy.mockClear();
  rerender(provide([spy], <Memo />));
  expect(spy).not.toHaveBeenCalled();
  expect(stats.unused()).toEqual([]);
});

test('replaces inside useMemo and state updaters with no warning', () => {
  expect(
    render(
      provide(
        [fake('X')],
        <>
          <Cached />
          <Updating />
        </>,
      ),
    ).container.textContent,
  ).toBe('XX');
});

test('a global applies from the first effect until the unmount, and the inner one wins', () => {
  const log = [];
  const { unmount } = render(
    provide([fake('outer')], provide([fake('X', { global: true })], <Effects log={log} />), { global: true }),
  );
  expect(new Set([...log, say()])).toEqual(new Set(['X']));
  unmount();
  expect(say()).toBe('real');
});

test('a global goes when its tree is unmounted while hidden', async () => {
  const Never = lazy(() => new Promise(() => {}));
  const provider = provide([fake('X')], null, { global: true });
  const { rerender, unmount } = render(
    <Suspense>
      {provider}
      {null}
    </Suspense>,
  );
  rerender(
    <Suspense>
      {provider}
      <Never />
    </Suspense>,
  );
  await act(async () => unmount());
  expect(say()).toBe('real');
});

if (!isReact18) {
  test('a global stays while an Activity hides it, so the effects that start again get it', async () => {
    const log = [];
    const provider = provide([fake('X')], <Effects log={log} />, { global: true });
    const { rerender, unmount } = render(<Activity>{provider}</Activity>);
    for (const mode of ['hidden', 'visible', 'hidden']) {
      await act(async () => rerender(<Activity mode={mode}>{provider}</Activity>));
    }
    expect(new Set(log)).toEqual(new Set(['X']));
    unmount();
    expect(say()).toBe('real');
  });
}

test('runWithDi covers what an async act renders, and ends the act once', async () => {
  const { container, rerender } = render(null);
  await runWithDi(() => act(async () => rerender(<Plain />)), [fake('X')]);
  expect([container.textContent, say()]).toEqual(['X ', 'real']);
});

test('a lazy component is refused as a target, which it could never match', () => {
  expect(() => fake('X', { target: lazy(async () => ({ default: Plain })) })).toThrow(
    'Pass the component that it loads',
  );
});

test('nothing stays after a render has thrown', () => {
  allowConsole(/Broken/);
  const tree = provide([fake('X')], <Broken />, { global: true });
  expect(() => render(tree)).toThrow('Broken X');
  expect(say()).toBe('real');
});

test('withDi passes refs and takes a target', () => {
  const Wrapped = withDi(Field, [fake('X')], Field);
  const ref = createRef();
  render(<Wrapped ref={ref} />);
  expect(ref.current.textContent).toBe('X ');
});

test('overlapping runWithDi calls stay apart in jsdom too', async () => {
  const runs = ['1', '2'].map((text) => runWithDi(() => Promise.resolve().then(say), [fake(text)]));
  expect(await Promise.all(runs)).toEqual(['1', '2']);
});

test('works under react-test-renderer and the server renderer, and leaves nothing after a throw there', () => {
  // React warns when these two meet on one context.
  allowConsole(/react-test-renderer is deprecated|multiple renderers/);
  const { create } = require(isReact18 ? 'react-test-renderer-18' : 'react-test-renderer');
  let tree;
  act(() => void (tree = create(provide([fake('1')], <Pure />))));
  expect(tree.toJSON()).toEqual(['1', ' ']);
  act(() => tree.update(provide([fake('2')], <Pure />)));
  expect(tree.toJSON()).toEqual(['2', ' ']);

  expect(
    renderToStaticMarkup(
      provide(
        [fake('X')],
        <>
          <Pure />
          <Hooked />
        </>,
        { global: true },
      ),
    ),
  ).toBe('X <div class="Hooked">XX </div>');
  expect(() => renderToStaticMarkup(provide([fake('X')], <Broken />, { global: true }))).toThrow('Broken X');
  expect([say(), render(<Plain />).container.textContent]).toEqual(['real', 'real ']);
});

const COMPILER = 'babel-plugin-react-compiler';

test.each([
  ['before', [COMPILER, PLUGIN]],
  ['after', [PLUGIN, COMPILER]],
])('works with React Compiler listed %s it', (_, plugins) => {
  const log = [];
  // React 18 has no such hook, and gets one like this from a package.
  const { useState } = require('react');
  const c = jest.fn((size) => useState(() => Array(size).fill(Symbol.for('react.memo_cache_sentinel')))[0]);
  const compiled = load(
    `import { di } from 'bem-strata/inject';
    import { useState } from 'react';
    import { log, word } from './app';
    export const Label = () => <b>{word()}</b>;
    export function Skipped() {
      // di-ignore
      return <b>{word()}</b>;
    }
    export function Panel() {
      di(escape);
      const [count, setCount] = useState(0);
      return <p onClick={() => log.push(word(), escape(''))}><Label /><Skipped /><button onClick={() => setCount(count + 1)}>{count}</button></p>;
    }`,
    {
      './app': { log, word },
      'react/compiler-runtime': { c: isReact18 ? c : c.mockImplementation(require('react/compiler-runtime').c) },
    },
    { plugins },
  );
  const tree = (text) => provide([fake(text), injectable(escape, () => 'tagged')], <compiled.Panel />);
  const { container, rerender, getByRole } = render(tree('A'));
  fireEvent.click(getByRole('button'));
  expect(container.textContent).toBe('Areal1');
  rerender(tree('B'));
  fireEvent.click(getByRole('button'));
  expect(container.textContent).toBe('Breal2');
  expect(log).toEqual(['A', 'tagged', 'B', 'tagged']);
  expect(c).toHaveBeenCalled();
});
