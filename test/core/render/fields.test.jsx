import { createRef, forwardRef } from 'react';
import { render } from '@testing-library/react';
import { createBem } from 'bem-strata';
import { classOf, markup, serverMarkup } from '../../support/markup';

let decl, declMod, Bem;
beforeEach(() => ({ decl, declMod, Bem } = createBem()));
const block = (fields, statics) => decl({ block: 'B', ...fields }, statics).applyDecls();

test.each([
  ['nothing', {}, '<div class="B">child</div>'],
  ['elem', { elem: 'E' }, '<div class="B-E">child</div>'],
  ['tag', { tag: 'p' }, '<p class="B">child</p>'],
  ['attrs', { attrs: { id: 'x' } }, '<div id="x" class="B">child</div>'],
  ['mods', { mods: { a: true, b: 'v', c: 0, d: false, e: '', f: null } }, '<div class="B B_a B_b_v B_c_0">child</div>'],
  ['mix', { mix: [[{ block: 'M', mods: { a: 1 } }], null, { elem: 'E' }] }, '<div class="B M M_a_1 B-E">child</div>'],
  ['cls', { cls: 'x y' }, '<div class="B x y">child</div>'],
  ['content', { content: 'own' }, '<div class="B">own</div>'],
  ['replace', { replace: <hr /> }, '<hr>'],
  ['a falsy replace', { replace: false }, '<div class="B">child</div>'],
  ['addBemClassName', { addBemClassName: false, mods: { a: true }, mix: { block: 'M' } }, '<div>child</div>'],
])('%s works as a value and as a function', (_name, fields, expected) => {
  const functions = Object.entries(fields).map(([name, value]) => [name, name === 'elem' ? value : () => value]);
  const FromValues = block(fields);
  const FromFunctions = createBem()
    .decl({ block: 'B', ...Object.fromEntries(functions) })
    .applyDecls();
  expect(markup(<FromValues>child</FromValues>)).toBe(expected);
  expect(markup(<FromFunctions>child</FromFunctions>)).toBe(expected);
});

test('fields get props and state', () => {
  const B = block({
    willInit({ start }) {
      this.state = { count: start };
    },
    content: ({ label }, { count }) => `${label} ${count}`,
  });
  expect(markup(<B label="n" start={2} />)).toBe('<div class="B">n 2</div>');
});

test('state may be given as a field', () => {
  const B = block({ state: { count: 3 }, content: (_props, { count }) => count });
  expect(markup(<B />)).toBe('<div class="B">3</div>');
});

test('style merges over attrs.style', () => {
  const B = block({ attrs: { style: { top: 0, left: 0 } }, style: { left: 1 } });
  expect(serverMarkup(<B />)).toBe('<div style="top:0;left:1px" class="B"></div>');
});

test('spreading props into attrs leaks no BEM prop into the DOM', () => {
  const B = block({ attrs: (props) => props });
  expect(markup(<B id="x" cls="c" mix={{ block: 'M' }} className="k" />)).toBe('<div id="x" class="B M c k"></div>');
});

test('attrs.ref gives the node, and a ref on the component the instance', () => {
  const [node, instance] = [createRef(), createRef()];
  const B = block({ attrs: { ref: node } });
  const { container } = render(<B ref={instance} />);
  expect(node.current).toBe(container.firstChild);
  expect(instance.current).toBeInstanceOf(B);
  expect(instance.current.__self).toBe(B);
});

test('a tag that is a component gets its children as they are', () => {
  const Call = ({ className, children }) => <b className={className}>{children('x')}</b>;
  const B = block({ tag: () => Call, content: () => (text) => <Bem elem="E">{text}</Bem> });
  expect(markup(<B />)).toBe('<b class="B"><div class="B-E">x</div></b>');
});

test('a declared component or a forwardRef may be the value of tag', () => {
  const Link = decl({ block: 'Link', tag: 'a' }).applyDecls();
  const B = block({ tag: Link });
  const C = decl({ block: 'C', tag: forwardRef((props, ref) => <i {...props} ref={ref} />) }).applyDecls();
  expect(markup(<B>x</B>)).toBe('<a class="Link B">x</a>');
  expect(markup(<C />)).toBe('<i class="C"></i>');
});

test('tags that take text only get their text', () => {
  const Option = block({ tag: 'option', content: ({ n }) => ['No. ', n] });
  expect(markup(<Option n={1} />)).toBe('<option class="B">No. 1</option>');
});

test('wrap gets the node with its own children, and null renders nothing', () => {
  const B = block({
    wrap: ({ hidden }, _state, node) =>
      hidden ? null : (
        <Bem elem="Frame" title={node.props.children.type}>
          {node}
        </Bem>
      ),
  });
  expect(
    markup(
      <B>
        <hr />
      </B>,
    ),
  ).toBe('<div title="hr" class="B-Frame"><div class="B"><hr></div></div>');
  expect(markup(<B hidden />)).toBe('');
});

test('render can be redefined, and stays in the block', () => {
  const B = block({
    render() {
      return this.props.empty ? <Bem elem="Empty" /> : this.__base();
    },
  });
  expect(markup(<B empty />)).toBe('<div class="B-Empty"></div>');
  expect(
    markup(
      <B>
        <Bem elem="E" />
      </B>,
    ),
  ).toBe('<div class="B"><div class="B-E"></div></div>');
});

test('classes come as bases, entity, modifiers, mixes, cls, className', () => {
  const Base = decl({ block: 'Base' }).applyDecls();
  const B = decl(Base, { block: 'B', mods: { m: true }, addMix: { block: 'Added' } }).applyDecls();
  expect(classOf(<B className="last" cls="c" mix={{ block: 'M' }} />)).toBe('Base B B_m M Added c last');
});

test('a mixed element gives its modifiers, default props and own mixes', () => {
  decl({ block: 'M', addMix: { block: 'Inner' } }, { defaultProps: { size: 's' } });
  const M = declMod({ size: '*', on: true }, { block: 'M' }).applyDecls();
  const B = block({});
  expect(classOf(<B mix={<M on mix={{ block: 'Given' }} />} />)).toBe('B M M_size_s M_on Given Inner');
});

test('an entity mixed twice keeps its place, and its later modifiers win', () => {
  const B = block({});
  const mix = [{ block: 'M', mods: { a: 1, b: 1 } }, { block: 'N' }, { block: 'M', mods: { a: 2 } }];
  expect(classOf(<B mix={mix} />)).toBe('B M M_a_2 M_b_1 N');
});

test('generateId is stable per instance and key', () => {
  const B = block({});
  const [first, second] = [createRef(), createRef()];
  render(
    <>
      <B ref={first} />
      <B ref={second} />
    </>,
  );
  const id = first.current.generateId();
  expect(first.current.generateId()).toBe(id);
  expect(second.current.generateId()).not.toBe(id);
  expect(first.current.generateId('label')).toMatch(/^label\d+$/);
});

test('a class or a component in a field or a static stays what it is', () => {
  class Model {}
  const Item = decl({ block: 'Item' }).applyDecls();
  const Plain = () => null;
  const B = block({ Model, Item }, { Item, Plain });
  expect(new B({})).toMatchObject({ Model, Item });
  expect([B.Item, B.Plain]).toEqual([Item, Plain]);
});
