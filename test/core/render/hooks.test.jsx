import { Suspense, createContext, createRef, startTransition, useContext, useEffect, useId, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.node';
import { act, fireEvent, render } from '@testing-library/react';
import { createBem } from 'bem-strata';
import { markup } from '../../support/markup';

let decl, declMod, Bem;
beforeEach(() => ({ decl, declMod, Bem } = createBem()));

const counter = {
  block: 'B',
  useHooks() {
    const [count, setCount] = useState(0);
    return { count, increment: () => setCount(count + 1) };
  },
  attrs() {
    return { onClick: () => this.hooks.increment() };
  },
  content() {
    return <Bem elem="Count">{this.hooks.count}</Bem>;
  },
};

/** Something that suspends until `finish()` is called. */
function createResource() {
  let finish, value;
  const promise = new Promise((resolve) => (finish = resolve)).then(() => (value = 'loaded'));
  const read = () => {
    if (!value) throw promise;
    return value;
  };
  return { read, finish: () => act(async () => finish()) };
}

test('hooks of bases, levels and modifiers merge from the bottom up', () => {
  const Theme = createContext('light');
  declMod({ on: true }, { block: 'B', useHooks: () => ({ c: 'mod' }) });
  const Base = decl({ block: 'Base', useHooks: () => ({ a: useContext(Theme), b: 'base' }) }).applyDecls();
  decl(Base, { block: 'B', useHooks() {} });
  const B = decl({
    block: 'B',
    useHooks() {
      return { ...this.__base(), b: `${this.hooks.b}+level`, c: 'level' };
    },
    content() {
      return Object.values(this.hooks).join();
    },
  }).applyDecls();
  expect(
    markup(
      <Theme.Provider value="dark">
        <B />
      </Theme.Provider>,
    ),
  ).toBe('<div class="Base B">dark,base+level,mod</div>');
});

test('state in a hook re-renders one instance, and a predicate can read it', () => {
  decl(counter);
  const B = declMod(
    function () {
      return this.hooks.count > 0;
    },
    { block: 'B', mods: { used: true } },
  ).applyDecls();
  const { container } = render(
    <>
      <B />
      <B />
    </>,
  );
  fireEvent.click(container.firstChild);
  expect(container.innerHTML).toBe(
    '<div class="B B_used"><div class="B-Count">1</div></div><div class="B"><div class="B-Count">0</div></div>',
  );
});

test('class state and a ref work beside hooks', () => {
  const ref = createRef();
  const B = decl({
    block: 'B',
    useHooks: (_props, { n }) => ({ n }),
    content() {
      return this.hooks.n;
    },
  }).applyDecls();
  const { container } = render(<B ref={ref} />);
  act(() => ref.current.setState({ n: 5 }));
  expect(container.textContent).toBe('5');
});

test('toggling a modifier tells its hooks, runs their effects and remounts nothing', () => {
  let running = 0;
  decl(counter);
  const B = declMod(
    { live: true },
    {
      block: 'B',
      useHooks(_props, _state, active) {
        useEffect(() => {
          running += Number(active);
          return () => void (running -= Number(active));
        }, [active]);
      },
    },
  ).applyDecls();
  const { container, rerender, unmount } = render(<B />);
  const node = container.firstChild;
  fireEvent.click(node);

  const seen = [true, false, true].map((live) => (rerender(<B live={live} />), running));
  expect(seen).toEqual([1, 0, 1]);
  expect(container.firstChild).toBe(node);
  expect(node.textContent).toBe('1');
  unmount();
  expect(running).toBe(0);
});

test('useId gives the same ids on the server and in the browser', () => {
  const B = decl({
    block: 'B',
    useHooks: () => ({ id: useId() }),
    attrs() {
      return { id: this.hooks.id };
    },
    content() {
      return this.hooks.id;
    },
  }).applyDecls();
  const page = (
    <>
      <B />
      <B />
    </>
  );
  const container = document.createElement('div');
  const html = (container.innerHTML = renderToString(page));
  const onRecoverableError = jest.fn();
  act(() => void hydrateRoot(container, page, { onRecoverableError }));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(container.innerHTML).toBe(html);
  expect(container.firstChild.id).not.toBe(container.lastChild.id);
});

test('a hook may suspend', async () => {
  const resource = createResource();
  const B = decl({
    block: 'B',
    useHooks: () => ({ text: resource.read() }),
    content() {
      return this.hooks.text;
    },
  }).applyDecls();
  const page = (
    <Suspense fallback="waiting">
      <B />
    </Suspense>
  );
  expect(renderToString(page)).toContain('waiting');
  const { container } = await act(async () => render(page));
  expect(container.textContent).toBe('waiting');
  await resource.finish();
  expect(container.textContent).toBe('loaded');
});

test('while a transition is suspended, the page keeps its props and its hooks work', async () => {
  const resource = createResource();
  decl({ block: 'B', useHooks: ({ page }) => ({ text: page === 'next' ? resource.read() : 'first' }) });
  const B = decl({
    ...counter,
    content({ page }) {
      return `${page} ${this.props.page} ${this.hooks.text} ${this.hooks.count}`;
    },
  }).applyDecls();
  let setPage, page;
  function App() {
    [page, setPage] = useState('start');
    return (
      <Suspense fallback="waiting">
        <B page={page} />
      </Suspense>
    );
  }
  const { container } = render(<App />);
  await act(async () => startTransition(() => setPage('next')));
  await act(async () => fireEvent.click(container.firstChild));
  expect(container.textContent).toBe('start start first 1');
  await resource.finish();
  expect(container.textContent).toBe('next next loaded 1');
});

test('a late layer with hooks remounts once, and one without them never', () => {
  const B = decl(counter).applyDecls();
  const { container, rerender } = render(<B />);
  const first = container.firstChild;
  declMod({ a: undefined }, { block: 'B', cls: 'late' });
  fireEvent.click(first);
  expect(first.className).toBe('B late');

  declMod({ b: true }, { block: 'B', useHooks: () => ({ id: useId() }) });
  fireEvent.click(first);
  expect(first.textContent).toBe('2');
  rerender(<B n={1} />);
  const second = container.firstChild;
  fireEvent.click(second);
  rerender(<B b />);
  expect(container.firstChild).toBe(second);
  expect(second.textContent).toBe('1');
});

test('an entity without hooks renders its node directly', () => {
  const Plain = decl({ block: 'Plain' }).applyDecls();
  const B = decl(counter).applyDecls();
  expect(new Plain({}).render().type).toBe('div');
  expect(new B({}).render().type.displayName).toBe('B.useHooks');
});

test('an error boundary with hooks also catches what its own fields throw', () => {
  allowConsole(/broken|The above error/);
  const content = (_props, { message }) => {
    if (message) return message;
    throw new Error('broken');
  };
  const statics = { getDerivedStateFromError: ({ message }) => ({ message }) };
  const B = decl({ block: 'B', useHooks() {}, content }, statics).applyDecls();
  expect(render(<B />).container.textContent).toBe('broken');
});
