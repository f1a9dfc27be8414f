import {
  Component,
  Suspense,
  createRef,
  startTransition,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
} from 'react';
import { renderToString } from 'react-dom/server.node';
import { act, render, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { createBem } from 'bem-strata';

/** The hooks of a pager. Both twins call them. */
function usePager(props) {
  const [page, setPage] = useState(1);
  const [likes, setLikes] = useState(0);
  const [pending, start] = useTransition();
  return { page, setPage, likes, setLikes, pending, start, chapter: props.chapter };
}

const describePager = ({ chapter, page, likes, pending }) => `${chapter}.${page} ${likes} ${pending}`;

/** What a click may do with the values that its handler sees. */
const CLICKS = {
  next: ({ start, setPage, page }) => start(() => setPage(page + 1)),
  jump: ({ setPage, page }) => setPage(page + 1),
  like: ({ setLikes, likes }) => setLikes(likes + 1),
};

/** Calls its render prop in a render of its own, and the same function from a layout effect and a ref. */
function Reader({ world, read }) {
  [, world.rerenderReader] = useState();
  useLayoutEffect(() => void world.log.push(`effect ${read()}`));
  return <p ref={(node) => void (node && world.log.push(`ref ${read()}`))}>{read()}</p>;
}

class ClassReader extends Component {
  render() {
    return <i>{this.props.read()}</i>;
  }
}

/** Every second page is not there until it is loaded. */
function Page({ world, number }) {
  if (number % 2 === 0 && !world.loaded.has(number)) {
    throw new Promise((resolve) => world.waiting.push(() => resolve(world.loaded.add(number))));
  }
  return number;
}

function contentOf({ world, hasBoundary }, values, read) {
  const click = (name) => () => {
    world.log.push(`${name} ${read()}`);
    CLICKS[name](values());
  };
  const page = <Page world={world} number={values().page + values().chapter * 101} />;
  return (
    <>
      {Object.keys(CLICKS).map((name) => (
        <button key={name} name={name} onClick={click(name)} />
      ))}
      <Reader world={world} read={read} />
      <ClassReader read={read} />
      {hasBoundary ? <Suspense fallback="page">{page}</Suspense> : page}
    </>
  );
}

function FunctionPager(props) {
  const values = usePager(props);
  const committed = useRef();
  useInsertionEffect(() => void (committed.current = values));
  useLayoutEffect(() => void (props.world.timer = () => describePager(committed.current)), [props.world]);
  const read = () => describePager(values);
  return <div className="Pager">{contentOf(props, () => values, read)}</div>;
}

const DeclaredPager = createBem()
  .decl({
    block: 'Pager',
    useHooks: usePager,
    describe() {
      return describePager(this.hooks);
    },
    didMount() {
      this.props.world.timer = () => this.describe();
    },
    content(props) {
      const read = () => this.describe();
      return contentOf(props, () => this.hooks, read);
    },
  })
  .applyDecls();

const STEPS = {
  next: ({ click }) => click('next'),
  jump: ({ click }) => click('jump'),
  like: ({ click }) => click('like'),
  nextChapter: (world) => startTransition(() => world.setChapter((chapter) => chapter + 1)),
  jumpChapter: (world) => world.setChapter((chapter) => chapter + 1),
  rerenderReader: (world) => world.rerenderReader({}),
  load: ({ waiting }) => waiting.splice(0).forEach((finish) => finish()),
};

/**
 * For each twin, all that its handlers, effects, refs, timers and markup show in the course of these steps. They share
 * a root and take each step together, because how React batches transitions depends on those that came before.
 */
async function play(steps, { isStrict = true, hasBoundary = false } = {}) {
  const worlds = [DeclaredPager, FunctionPager].map((Pager) => ({ Pager, log: [], loaded: new Set(), waiting: [] }));
  function App({ world }) {
    const [chapter, setChapter] = useState(0);
    world.setChapter = setChapter;
    world.click = (name) => world.node.querySelector(`[name=${name}]`).click();
    return (
      <main ref={(node) => void (world.node = node)}>
        <Suspense fallback="chapter">
          <world.Pager world={world} chapter={chapter} hasBoundary={hasBoundary} />
        </Suspense>
      </main>
    );
  }
  const apps = worlds.map((world, index) => <App key={index} world={world} />);
  const { unmount } = render(apps, { reactStrictMode: isStrict });
  for (const step of steps) {
    await act(async () => worlds.forEach(STEPS[step]));
    for (const { log, timer, node } of worlds) log.push(`timer ${timer()}`, node.innerHTML);
  }
  unmount();
  return worlds.map(({ log }) => log);
}

test('while a transition is suspended, handlers see the values on the page', async () => {
  const [log] = await play(['next', 'next', 'next']);
  expect(log.filter((line) => line.startsWith('next'))).toEqual([
    'next 0.1 0 false',
    'next 0.1 0 true',
    'next 0.1 0 true',
  ]);
});

test('an entity sees what its function twin sees, through transitions, Suspense and StrictMode', async () => {
  const steps = fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 4, maxLength: 12 });
  const options = fc.record({ isStrict: fc.boolean(), hasBoundary: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(steps, options, async (...scenario) => {
      const [declared, twin] = await play(...scenario);
      expect(declared).toEqual(twin);
    }),
    { seed: 13, numRuns: 40 },
  );
});

describe('an entity whose hook gives back a prop', () => {
  const declare = (fields) =>
    createBem()
      .decl({ block: 'B', useHooks: ({ n }) => ({ n }), ...fields })
      .applyDecls();
  const Call = ({ children }) => children();

  test('has the new values in didMount, didUpdate and its own effects', () => {
    const seen = new Set();
    const B = declare({
      useHooks({ n }) {
        useInsertionEffect(() => void seen.add(`effect ${this.hooks.n}`));
        return { n };
      },
      didMount() {
        seen.add(`mount ${this.hooks.n}`);
      },
      didUpdate() {
        seen.add(`update ${this.hooks.n}`);
      },
    });
    render(<B n={1} />).rerender(<B n={2} />);
    expect([...seen]).toEqual(['effect 1', 'mount 1', 'effect 2', 'update 2']);
  });

  test('gives each render prop the values of its own instance, on the server too', () => {
    const instances = new Set();
    const B = declare({
      content({ inner }) {
        instances.add(this);
        const read = () => this.hooks.n;
        return inner ? <Call>{() => inner(read)}</Call> : null;
      },
    });
    const page = (n) => <B n={n} inner={(outer) => <B n={n * 10} inner={(own) => `${outer()} ${own()}`} />} />;
    expect(renderToString(page(1))).toContain('1 10');
    // Nothing commits on a server, so the only render stays.
    expect([...instances].map(({ hooks }) => hooks.n)).toEqual([1, 10]);

    const { container, rerender } = render(page(1));
    rerender(page(2));
    expect(container.textContent).toBe('2 20');
  });

  test('keeps the values on the page while React pauses among its children', async () => {
    const instance = createRef();
    const seen = new Set();
    /** Outlasts React's slice of time, and looks at the instance in the pause that follows. */
    function Slow({ read }) {
      const n = read();
      const end = performance.now() + 10;
      while (performance.now() < end);
      if (n === 2) queueMicrotask(() => seen.add(`${container.textContent} ${instance.current.hooks.n}`));
      return <b>{n}</b>;
    }
    const B = declare({
      content() {
        return <Slow read={() => this.hooks.n} />;
      },
    });
    let n, setN;
    function App() {
      [n, setN] = useState(1);
      return <B ref={instance} n={n} />;
    }
    const { container } = render(<App />);
    // The timer runs during `waitFor`, outside `act`, in which React never pauses.
    setTimeout(() => startTransition(() => setN(2)));
    await waitFor(() => expect(container.textContent).toBe('2'));
    expect([...seen]).toEqual(['1 1']);
    expect(instance.current.hooks.n).toBe(2);
  });
});
