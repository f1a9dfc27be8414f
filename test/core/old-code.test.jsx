// Habits of code written for bem-react-core 1.1.
import { createRef, memo } from 'react';
import { fireEvent, render } from '@testing-library/react';
import { createBem } from 'bem-strata';
import { classOf, markup } from '../support/markup';

let decl, declMod, Bem;
beforeEach(() => ({ decl, declMod, Bem } = createBem()));

describe('predicates', () => {
  test("a modifier's willInit does not run other predicates before there is state for them", () => {
    decl({
      block: 'B',
      willInit() {
        this.state = { items: [1] };
      },
    });
    declMod((_props, { items }) => items.length > 0, { block: 'B', tag: 'ul' });
    const B = declMod({ live: true }, { block: 'B', willInit() {} }).applyDecls();
    expect(markup(<B />)).toBe('<ul class="B"></ul>');
  });

  test('a mixed element, which has no hooks, runs only the predicates that bear on its classes', () => {
    decl({ block: 'M', useHooks: () => ({ user: {} }) });
    declMod(
      function () {
        return this.hooks.user.isAdmin;
      },
      { block: 'M', tag: 'b' },
    );
    const M = declMod({ size: '*' }, { block: 'M' }).applyDecls();
    expect(classOf(<Bem block="B" mix={<M size="s" />} />)).toBe('B M M_size_s');
  });

  test("a predicate sees other modifiers' methods, but not its own modifier's", () => {
    decl({ block: 'B', isOpen: () => false });
    declMod(
      function () {
        return this.isOpen();
      },
      { block: 'B', content: 'open' },
    );
    declMod({ pinned: true }, { block: 'B', isOpen: () => true });
    const B = declMod(
      function ({ flipped }) {
        return flipped && !this.isOpen();
      },
      { block: 'B', tag: 'p', isOpen: () => true },
    ).applyDecls();
    expect(markup(<B />)).toBe('<div class="B"></div>');
    expect(markup(<B pinned />)).toBe('<div class="B B_pinned">open</div>');
    expect(markup(<B flipped />)).toBe('<p class="B">open</p>');
  });

  test('modifiers still apply after a predicate has thrown', () => {
    const predicate = jest.fn(() => true);
    decl({ block: 'B', name: () => 'plain' });
    const B = declMod(predicate, { block: 'B', name: () => 'modified' }).applyDecls();
    const instance = new B({});
    predicate.mockImplementationOnce(() => {
      throw new Error('once');
    });
    expect(() => instance.name()).toThrow('once');
    expect(instance.name()).toBe('modified');
  });
});

test('a method that needs no instance can be bound to null, or called as a prop', () => {
  const picked = [];
  const Child = (props) => <i onClick={() => props.onPick('prop')} />;
  const B = decl({
    block: 'B',
    pick: (what) => picked.push(what),
    attrs() {
      return { onClick: this.pick.bind(null, 'bound') };
    },
    content() {
      return <Child onPick={this.pick} />;
    },
  }).applyDecls();
  fireEvent.click(render(<B />).container.querySelector('i'));
  expect(picked).toEqual(['prop', 'bound']);
});

test('a transpiled or built-in class in a field or a static stays what it is', () => {
  function Model() {
    Object.assign(this, { size: 1 });
  }
  Model.prototype.save = () => {};
  const B = decl({ block: 'B', Model, Store: Map }, { Model }).applyDecls();
  expect(new B({})).toMatchObject({ Model, Store: Map });
  expect(B.Model).toBe(Model);
});

test('a key in attrs remounts the node when it changes, with no warning', () => {
  const [own, ofBem] = [createRef(), createRef()];
  const B = decl({
    block: 'B',
    attrs: ({ n }) => ({ key: n, ref: own }),
  }).applyDecls();
  const tree = (n) => (
    <>
      <B n={n} />
      <Bem block="C" attrs={{ key: n, ref: ofBem }} />
    </>
  );
  const { rerender } = render(tree(1));
  const nodes = [own.current, ofBem.current];
  rerender(tree(1));
  expect(nodes.map((node) => node.isConnected)).toEqual([true, true]);
  rerender(tree(2));
  expect(nodes.map((node) => node.isConnected)).toEqual([false, false]);
});

test('default props that were assigned to the component outlive a later layer', () => {
  const B = decl({ block: 'B' }, { defaultProps: { a: 'decl', b: 'decl', c: 'decl' } }).applyDecls();
  B.defaultProps.a = 'changed';
  B.defaultProps = { ...B.defaultProps, c: 'assigned', d: 'assigned' };
  declMod({ on: true }, { block: 'B' });
  declMod({ off: true }, { block: 'B' }, { defaultProps: { c: 'late' } });
  expect(B.defaultProps).toEqual({ a: 'changed', b: 'decl', c: 'late', d: 'assigned' });
});

test('render may keep its base for a render prop', () => {
  const Later = ({ children }) => children();
  const B = decl({
    block: 'B',
    content: <Bem elem="E" />,
    render() {
      const base = this.__base.bind(this);
      return <Later>{() => base()}</Later>;
    },
  }).applyDecls();
  expect(markup(<B />)).toBe('<div class="B"><div class="B-E"></div></div>');
});

test('a lifecycle field that is switched off leaves the one below in place', () => {
  const didMount = jest.fn();
  decl({ block: 'B', didMount });
  const B = decl({ block: 'B', didMount: false }).applyDecls();
  render(<B />);
  expect(didMount).toHaveBeenCalled();
});

test('a debounced static keeps its own methods', () => {
  const flush = () => {};
  function save() {
    return flush.call(this);
  }
  const B = decl({ block: 'B' }, { save: Object.assign(save, { flush }) }).applyDecls();
  expect(B.save.flush).toBe(flush);
});

test('a static named block confuses neither a base nor the fields', () => {
  const A = decl({ block: 'A' }, { block: 'A' }).applyDecls();
  const B = decl({ block: 'B' }, (Inner) => Object.assign(memo(Inner), { block: 'B' })).applyDecls();
  const [OfA, OfB] = [decl(A, { block: 'OfA' }).applyDecls(), decl(B, { block: 'OfB' }).applyDecls()];
  expect([classOf(<OfA />), classOf(<OfB />)]).toEqual(['A OfA', 'B OfB']);
});

test("a render may call a method from another entity's prototype", () => {
  decl({ block: 'A', content: 'plain' });
  const A = declMod({ on: true }, { block: 'A', content: 'on' }).applyDecls();
  const B = decl({
    block: 'B',
    content(props, state) {
      return A.prototype.content.call(this, props, state) + '!';
    },
  }).applyDecls();
  expect([markup(<B />), markup(<B on />)]).toEqual(['<div class="B">plain!</div>', '<div class="B">on!</div>']);
});

test('a field may have the name of a member of every object', () => {
  expect(new (decl({ block: 'B', valueOf: 7 }).applyDecls())({}).valueOf).toBe(7);
});
