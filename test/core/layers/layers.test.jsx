import { createRef, memo } from 'react';
import { fireEvent, render } from '@testing-library/react';
import { createBem } from 'bem-strata';
import { classOf, markup, serverMarkup } from '../../support/markup';

let decl, declMod;
beforeEach(() => ({ decl, declMod } = createBem()));

/** Fields whose content lists the layers from the bottom up. */
const adds = (block, text) => ({
  block,
  content(...args) {
    return [this.__base(...args), text].filter(Boolean).join(' ');
  },
});
const textOf = (element) => render(element).container.textContent;

test('layers stack as bases with their modifiers, levels, then modifiers', () => {
  declMod({ on: true }, adds('B', 'mod'));
  decl(adds('B', 'common'));
  const Base = decl(adds('Base', 'base')).applyDecls();
  const B = decl(Base, adds('B', 'desktop')).applyDecls();
  declMod({ on: true }, adds('Base', 'base-mod'));
  expect(textOf(<B on />)).toBe('base base-mod common desktop mod');
  expect(textOf(<B />)).toBe('base common desktop');
  expect(textOf(<Base on />)).toBe('base base-mod');
});

test('a base shared by two bases counts once', () => {
  const Root = decl(adds('Root', 'root')).applyDecls();
  const sides = ['L', 'R'].map((name) => decl(Root, adds(name, name)).applyDecls());
  const B = decl(sides, adds('B', 'b')).applyDecls();
  expect(markup(<B />)).toBe('<div class="Root L R B">root L R b</div>');
});

test('a modifier class is written for each entity whose decl returned it, else for the rendered one', () => {
  const Base = decl({ block: 'Base', mods: { own: true } }).applyDecls();
  declMod({ size: 's' }, { block: 'Base' });
  const Silent = decl(Base, { block: 'Silent' }).applyDecls();
  const Spreading = decl(Base, {
    block: 'Spreading',
    mods(...args) {
      return { ...this.__base(...args) };
    },
  }).applyDecls();
  expect(classOf(<Silent size="s" />)).toBe('Base Silent Base_own Silent_size_s');
  expect(classOf(<Spreading />)).toBe('Base Spreading Base_own Spreading_own');
});

test('modifiers stack as declared, whatever the order of the props', () => {
  declMod({ theme: 'a' }, adds('B', 'theme'));
  const B = declMod({ size: 's' }, adds('B', 'size')).applyDecls();
  expect(markup(<B size="s" theme="a" />)).toBe('<div class="B B_theme_a B_size_s">theme size</div>');
});

test('modOrder pins the order, and other modifiers go above', () => {
  declMod({ other: true }, adds('B', 'other'));
  declMod({ theme: 'a' }, adds('B', 'theme'));
  declMod({ size: 's' }, adds('B', 'size'));
  const B = decl(adds('B', 'block'), { modOrder: ['size', 'theme'] }).applyDecls();
  expect(markup(<B other theme="a" size="s" />)).toBe(
    '<div class="B B_size_s B_theme_a B_other">block size theme other</div>',
  );
});

test.each([
  [{ m: 'v' }, { m: 'v' }, { m: 'w' }, 'B B_m_v'],
  [{ m: true }, { m: true }, { m: 'true' }, 'B B_m'],
  [{ m: false }, { m: false }, {}, 'B'],
  [{ m: undefined }, {}, { m: 'v' }, 'B'],
  [{ m: '*' }, { m: 0 }, { m: '' }, 'B B_m_0'],
  [{ m: ({ m }) => m > 1 }, { m: 2 }, { m: 1 }, 'B B_m_2'],
  [{ m: 'v', n: '*' }, { m: 'v', n: 'w' }, { m: 'v' }, 'B B_m_v B_n_w'],
  [({ m }) => m === 'v', { m: 'v' }, { m: 'w' }, 'B'],
])('the predicate %p holds for %p and not for %p', (predicate, active, inactive, className) => {
  const B = declMod(predicate, { block: 'B', content: 'on' }).applyDecls();
  expect(markup(<B {...active} />)).toBe(`<div class="${className}">on</div>`);
  expect(markup(<B {...inactive} />)).toBe('<div class="B"></div>');
});

test('a modifier can cancel its own class', () => {
  const B = declMod(
    { m: 'v' },
    {
      block: 'B',
      mods(...args) {
        return { ...this.__base(...args), m: false };
      },
    },
  ).applyDecls();
  expect(classOf(<B m="v" />)).toBe('B');
});

test('a predicate runs once per render, however many fields its modifier has', () => {
  const predicate = jest.fn(() => true);
  const content = jest.fn();
  const B = declMod(predicate, { block: 'B', tag: 'p', attrs: {}, content }).applyDecls();
  render(<B />);
  expect(predicate).toHaveBeenCalledTimes(content.mock.calls.length);
});

test('a predicate may call a method that a modifier redefines', () => {
  decl({ block: 'B', isWide: () => true });
  const B = declMod(
    function () {
      return this.isWide();
    },
    { block: 'B', isWide: () => false, content: 'wide' },
  ).applyDecls();
  expect(textOf(<B />)).toBe('wide');
});

test('a method bound in willInit follows the modifiers, also those declared later', () => {
  const clicks = [];
  const B = decl({
    block: 'B',
    willInit() {
      this.onClick = this.onClick.bind(this);
    },
    attrs() {
      return { onClick: this.onClick };
    },
    onClick: () => clicks.push('plain'),
  }).applyDecls();
  const { container, rerender } = render(<B />);
  declMod({ on: true }, { block: 'B', onClick: () => clicks.push('mod') });
  for (const on of [true, false]) {
    rerender(<B on={on} />);
    fireEvent.click(container.firstChild);
  }
  expect(clicks).toEqual(['mod', 'plain']);
});

test("one instance's modifier never shows on another", () => {
  decl({
    block: 'B',
    limit: 10,
    content() {
      return this.limit;
    },
  });
  const B = declMod({ big: true }, { block: 'B', tag: 'p', limit: 100 }).applyDecls();
  expect(
    markup(
      <>
        <B />
        <B big />
        <B />
      </>,
    ),
  ).toBe('<div class="B">10</div><p class="B B_big">100</p><div class="B">10</div>');
});

test('toggling modifiers keeps the node, its focus and the state below it', () => {
  decl({ block: 'B', content: <input /> });
  declMod({ a: true }, { block: 'B', attrs: { title: 'a' }, wrap: (_props, _state, node) => node, replace: null });
  const B = declMod({ b: true }, { block: 'B', getChildContext: () => ({ b: 1 }) }).applyDecls();
  const { container, rerender } = render(<B />);
  const input = container.querySelector('input');
  input.focus();
  for (const props of [{ a: true }, { a: true, b: true }, { b: true }, {}]) {
    rerender(<B {...props} />);
    expect(document.activeElement).toBe(input);
  }
});

test('more combinations of modifiers than the cache holds still render right', () => {
  const names = Array.from({ length: 13 }, (_, index) => `m${index}`);
  const B = names.map((name) => declMod({ [name]: true }, { block: 'B' }).applyDecls())[0];
  const sets = Array.from({ length: 2 ** names.length }, (_, bits) =>
    names.filter((_name, index) => bits & (1 << index)),
  );
  const html = serverMarkup(
    sets.map((set) => <B key={set} {...Object.fromEntries(set.map((name) => [name, true]))} />),
  );
  expect(html).toBe(sets.map((set) => `<div class="${['B', ...set].join(' B_')}"></div>`).join(''));
});

test('wrappers nest in level order, and each is applied once', () => {
  const wrapper = (Tag) =>
    jest.fn((Inner) => (props) => (
      <Tag>
        <Inner {...props} />
      </Tag>
    ));
  const [common, desktop] = [wrapper('i'), wrapper('b')];
  decl({ block: 'B' }, common).applyDecls();
  const declaration = decl({ block: 'B' }, { defaultProps: { children: 'x' } }, desktop);
  const B = declaration.applyDecls();
  expect(markup(<B />)).toBe('<b><i><div class="B">x</div></i></b>');
  expect(declaration.applyDecls()).toBe(B);
  expect([common, desktop].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

test('a wrapped component works as a base and as a mix', () => {
  const Base = decl({ block: 'Base', tag: 'p' }, memo).applyDecls();
  const B = decl(Base, { block: 'B' }).applyDecls();
  const C = decl({ block: 'C' }).applyDecls();
  expect(markup(<B />)).toBe('<p class="Base B"></p>');
  expect(classOf(<C mix={<Base />} />)).toBe('C Base');
});

test('statics chain through __base, and defaultProps and propTypes merge', () => {
  const check = () => null;
  const Base = decl(
    { block: 'Base' },
    { label: () => 'base', defaultProps: { a: 1, b: 1 }, propTypes: { a: check } },
  ).applyDecls();
  const label = function () {
    return `${this.__base()} ${this.displayName}`;
  };
  const B = decl(Base, { block: 'B', elem: 'E' }, { label, defaultProps: { b: 2 } }).applyDecls();
  declMod({ m: true }, { block: 'B', elem: 'E' }, { defaultProps: { c: 3 }, propTypes: { c: check } });
  expect(B.label()).toBe('base B-E');
  expect(B.defaultProps).toEqual({ a: 1, b: 2, c: 3 });
  expect(Object.keys(B.propTypes)).toEqual(['a', 'c']);
  expect(Base.defaultProps).toEqual({ a: 1, b: 1 });
  expect([B.prototype.block, B.prototype.elem, B.default]).toEqual(['B', 'E', B]);
});

test('a later layer leaves an assigned static alone', () => {
  const B = decl({ block: 'B' }, { count: 0 }).applyDecls();
  B.count++;
  declMod({ m: true }, { block: 'B' });
  expect(B.count).toBe(1);
});

test('getDerivedStateFromProps chains, although React calls it with no this', () => {
  decl({ block: 'B', content: (_props, { text }) => text }, { getDerivedStateFromProps: ({ n }) => ({ text: n }) });
  const B = decl(
    { block: 'B' },
    {
      getDerivedStateFromProps(props) {
        return { text: this.__base(props).text + '!' };
      },
    },
  ).applyDecls();
  expect(textOf(<B n="a" />)).toBe('a!');
});

test('__constructor can be redefined', () => {
  const ref = createRef();
  const B = decl({
    block: 'B',
    __constructor(...args) {
      this.__base(...args);
      this.id = this.props.id;
    },
  }).applyDecls();
  render(<B id="x" ref={ref} />);
  expect(ref.current.id).toBe('x');
});

test('a list in a predicate matches any of its values, each with its own class', () => {
  decl({ block: 'B' });
  const B = declMod({ size: ['s', 'm', 1] }, adds('B', 'small')).applyDecls();
  expect(['s', 'm', '1', 'l', undefined].map((size) => markup(<B size={size} />))).toEqual([
    '<div class="B B_size_s">small</div>',
    '<div class="B B_size_m">small</div>',
    '<div class="B B_size_1">small</div>',
    '<div class="B"></div>',
    '<div class="B"></div>',
  ]);
});
