import { createContext } from 'react';
import { render } from '@testing-library/react';
import { createBem } from 'bem-strata';
import { markup } from '../../support/markup';

let decl, declMod;
beforeEach(() => ({ decl, declMod } = createBem()));

test.each([
  ['willMount', 'componentWillMount'],
  ['willMount', 'UNSAFE_componentWillMount'],
  ['didMount', 'componentDidMount'],
  ['willReceiveProps', 'componentWillReceiveProps'],
  ['shouldUpdate', 'shouldComponentUpdate'],
  ['willUpdate', 'componentWillUpdate'],
  ['didUpdate', 'componentDidUpdate'],
  ['willUnmount', 'componentWillUnmount'],
])('%s and %s share one chain', (short, long) => {
  if (/^will(?!Un)/.test(short)) allowConsole(/Using UNSAFE_componentWill\w+ in strict mode/);
  const calls = [];
  const layer = (name, label) => ({
    block: 'B',
    [name]() {
      this.__base();
      return calls.push(label) > 0;
    },
  });
  decl(layer(short, 1));
  decl(layer(long, 2));
  const B = declMod({ on: true }, layer(short, 3)).applyDecls();
  const { rerender, unmount } = render(<B on />);
  rerender(<B on n={1} />);
  unmount();
  expect(calls.join('')).toMatch(/^(123)+$/);
});

test('didUpdate runs for the modifiers that the update has left active', () => {
  const didUpdate = jest.fn();
  const B = declMod({ on: true }, { block: 'B', didUpdate }).applyDecls();
  const { rerender } = render(<B />);
  rerender(<B on />);
  rerender(<B />);
  expect(didUpdate.mock.calls.map(([previous]) => previous)).toEqual([{}]);
});

test('didCatch makes an error boundary only while its modifier is active', () => {
  allowConsole(/broken|The above error|getDerivedStateFromError/);
  const Broken = () => {
    throw new Error('broken');
  };
  const B = declMod(
    { safe: true },
    {
      block: 'B',
      didCatch({ message }) {
        this.setState({ message });
      },
      content: ({ children }, { message }) => message ?? children,
    },
  ).applyDecls();
  expect(
    render(
      <B safe>
        <B>
          <Broken />
        </B>
      </B>,
    ).container.innerHTML,
  ).toBe('<div class="B B_safe">broken</div>');
});

test('a snapshot in an inactive modifier draws no warning', () => {
  const didUpdate = jest.fn();
  decl({ block: 'B', didUpdate });
  const B = declMod({ on: true }, { block: 'B', getSnapshotBeforeUpdate: () => 'shot' }).applyDecls();
  const { rerender } = render(<B />);
  rerender(<B n={1} />);
  rerender(<B on />);
  expect(didUpdate.mock.calls.map((args) => args[2])).toEqual([null, 'shot']);
});

describe('context', () => {
  const any = () => null;
  const provides = (block, name) =>
    decl(
      {
        block,
        getChildContext() {
          return { ...this.__base(), [name]: this.props[name] };
        },
      },
      { childContextTypes: { [name]: any } },
    ).applyDecls();

  test('getChildContext reaches contextTypes, across layers and providers, and follows updates', () => {
    provides('Outer', 'a');
    const Outer = provides('Outer', 'b');
    const Inner = provides('Inner', 'b');
    decl(
      {
        block: 'Reader',
        willInit() {
          this.first = this.context.a;
        },
      },
      { contextTypes: { a: any } },
    );
    const Reader = decl(
      {
        block: 'Reader',
        content() {
          return [this.first, this.context.a, this.context.b].join();
        },
      },
      { contextTypes: { b: any } },
    ).applyDecls();

    const inner = (
      <>
        <Reader />;
        <Inner b="inner">
          <Reader />
        </Inner>
      </>
    );
    const { container, rerender } = render(
      <Outer a="1" b="outer">
        {inner}
      </Outer>,
    );
    expect(container.textContent).toBe('1,1,outer;1,1,inner');
    rerender(
      <Outer a="2" b="outer">
        {inner}
      </Outer>,
    );
    expect(container.textContent).toBe('1,2,outer;1,2,inner');
    expect(markup(<Reader />)).toBe('<div class="Reader">,,</div>');
  });

  test('an entity may set contextType', () => {
    const Theme = createContext('light');
    const B = decl(
      {
        block: 'B',
        content() {
          return this.context;
        },
      },
      { contextType: Theme },
    ).applyDecls();
    expect(
      markup(
        <Theme.Provider value="dark">
          <B />
        </Theme.Provider>,
      ),
    ).toBe('<div class="B">dark</div>');
  });
});

test('a boundary survives when its error state turns off the modifier that has didCatch', () => {
  allowConsole(/Broken|error boundary/);
  function Broken() {
    throw new Error('Broken');
  }
  decl(
    { block: 'B', content: (_props, { failed }) => (failed ? 'sorry' : <Broken />) },
    { getDerivedStateFromError: () => ({ failed: true }) },
  );
  const B = declMod((_props, { failed }) => !failed, { block: 'B', didCatch() {} }).applyDecls();
  expect(render(<B />).container.textContent).toBe('sorry');
});
