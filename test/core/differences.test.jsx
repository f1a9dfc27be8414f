// One test for each deliberate difference from bem-react-core 1.1.
import { render } from '@testing-library/react';
import { createBem } from 'bem-strata';
import { classOf, markup } from '../support/markup';

let decl, declMod, Bem;
beforeEach(() => ({ decl, declMod, Bem } = createBem()));
const block = (fields) => decl({ block: 'B', ...fields }).applyDecls();

test('<Bem elem> inside a block works', () => {
  const B = block({ content: <Bem elem="E" /> });
  expect(markup(<B />)).toBe('<div class="B"><div class="B-E"></div></div>');
});

test('numbers and their strings match each other', () => {
  declMod({ n: 0 }, { block: 'B' });
  const B = declMod({ n: '1' }, { block: 'B' }).applyDecls();
  expect([0, '0', 1, '1', 2].map((n) => classOf(<B n={n} />))).toEqual([
    'B B_n_0',
    'B B_n_0',
    'B B_n_1',
    'B B_n_1',
    'B',
  ]);
});

test('decl after applyDecls() applies to the same component and its heirs', () => {
  const B = block({});
  const Heir = decl(B, { block: 'Heir' }).applyDecls();
  expect(
    markup(
      <>
        <B />
        <Heir />
      </>,
    ),
  ).toBe('<div class="B"></div><div class="B Heir"></div>');
  expect(block({ tag: 'p' })).toBe(B);
  expect(
    markup(
      <>
        <B />
        <Heir />
      </>,
    ),
  ).toBe('<p class="B"></p><p class="B Heir"></p>');
});

test('declMod with no decl implies an empty block', () => {
  const B = declMod({ m: true }, { block: 'B' }).applyDecls();
  expect(markup(<B m>x</B>)).toBe('<div class="B B_m">x</div>');
});

test('in an async method __base works up to the first await, then only if taken earlier', async () => {
  block({
    load(text) {
      return this.props.prefix + text;
    },
  });
  const B = block({
    async load(mode) {
      const base = this.__base;
      const early = this.__base('early');
      await null;
      return mode === 'late' ? this.__base('late') : [early, base('taken'), base.call(this, 'called')];
    },
  });
  const instance = new B({ prefix: '>' });
  await expect(instance.load()).resolves.toEqual(['>early', '>taken', '>called']);
  await expect(instance.load('late')).rejects.toThrow(
    /B: this.__base\(\) was called too late.*const base = this.__base/,
  );
});

test('shouldUpdate in an inactive modifier is as if absent', () => {
  const B = declMod({ frozen: true }, { block: 'B', shouldUpdate: () => false }).applyDecls();
  const { container, rerender } = render(<B>1</B>);
  rerender(<B frozen>2</B>);
  expect(container.textContent).toBe('2');
  rerender(<B frozen>3</B>);
  expect(container.textContent).toBe('2');
});

test('state starts as an empty object', () => {
  const B = declMod((_props, state) => !state.open, { block: 'B', content: 'closed' }).applyDecls();
  expect(markup(<B />)).toBe('<div class="B">closed</div>');
});

test('className is added last, and each class appears once', () => {
  const B = block({ attrs: { className: 'attr both' }, cls: 'cls B', mix: { block: 'B' } });
  expect(classOf(<B className="both prop" />)).toBe('B cls attr both prop');
  expect(classOf(<Bem block="Bb" attrs={{ className: 'B' }} className=" b  Bb " />)).toBe('Bb B b');
});

test('cls stays when addBemClassName is false', () => {
  const B = block({ addBemClassName: false, cls: 'c' });
  expect([<B />, <Bem block="B" addBemClassName={false} cls="c" />].map(classOf)).toEqual(['c', 'c']);
});

test('a mix keeps a modifier whose value is 0', () => {
  expect(classOf(<Bem block="A" mix={{ block: 'B', mods: { n: 0 } }} />)).toBe('A B B_n_0');
});

test('an element mixed with mods and again with elemMods keeps both', () => {
  const mix = [
    { elem: 'E', mods: { a: true } },
    { elem: 'E', elemMods: { b: true } },
  ];
  expect(classOf(<Bem block="B" mix={mix} />)).toBe('B B-E B-E_a B-E_b');
});

test('arguments are never changed', () => {
  const frozen = (fields) => Object.freeze(fields);
  const mix = frozen([frozen({ block: 'M', mods: frozen({ a: 1 }) }), frozen({ block: 'M', mods: frozen({ b: 2 }) })]);
  const Base = decl(frozen({ block: 'Base', mods: frozen({ m: true }), attrs: frozen({}) }), frozen({})).applyDecls();
  const B = decl(frozen([Base]), frozen({ block: 'B', mix, didMount() {} })).applyDecls();
  expect(classOf(<B />)).toBe('Base B Base_m M M_a_1 M_b_2');
});

test('a Bem element can be mixed, and a foreign component is pointed to tag', () => {
  allowConsole(/bad mix|The above error/);
  const B = block({});
  const Foreign = () => null;
  expect(classOf(<B mix={<Bem block="X" mods={{ m: true }} />} />)).toBe('B X X_m');
  expect(() => render(<B mix={<Foreign />} />)).toThrow(/B: bad mix.*tag field/);
});

test('elemMods on Bem is consumed', () => {
  expect(markup(<Bem block="B" elem="E" elemMods={{ m: 'v' }} />)).toBe('<div class="B-E B-E_m_v"></div>');
});

test('white space in a modifier gives one class', () => {
  const mods = { a: 'x admin', 'b\nc': true };
  const B = block({ mods, mix: { block: 'M', mods } });
  expect(classOf(<B />)).toBe('B B_a_x-admin B_b-c M M_a_x-admin M_b-c');
  expect(classOf(<Bem block="B" mods={mods} />)).toBe('B B_a_x-admin B_b-c');
});
