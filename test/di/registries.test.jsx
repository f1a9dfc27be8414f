import { createRef, forwardRef, memo } from 'react';
import { Registry as OldRegistry } from '@bem-react/di';
import { render } from '@testing-library/react';
import { createBem } from 'bem-strata';
import {
  ComponentRegistryConsumer,
  Registry,
  RegistryConsumer,
  useComponentRegistry,
  useRegistry,
  withRegistry,
} from 'bem-strata/di';
import { markup, serverMarkup } from '../support/markup';

const registry = (entries, options) => new Registry({ id: 'R', ...options }).fill(entries);
const Show = ({ name }) => String(useRegistry('R')[name]);
const Children = ({ children }) => children;

test('a registry may stand for its id, in the hook, the consumer and their older names', () => {
  const own = registry({ a: 'own' });
  const Hooks = () => useRegistry(own).a + useComponentRegistry('R').a;
  const Provider = withRegistry(registry({ a: '+' }), own)(Children);
  expect(
    markup(
      <Provider>
        <Hooks />
        <RegistryConsumer id={own}>{({ a }) => a}</RegistryConsumer>
        <ComponentRegistryConsumer id="R">{({ a }) => a}</ComponentRegistryConsumer>
      </Provider>,
    ),
  ).toBe('++++');
});

test.each([0, '', false, null, undefined])('the entry %p can be read, can override and can be extended', (value) => {
  const Overridden = withRegistry(registry({ a: value }), registry({ a: 'inner' }))(Show);
  const Extended = withRegistry(
    registry({}).extends('a', (below) => `[${below}]`),
    registry({ a: value }),
  )(Show);
  expect(registry({ a: value }).get('a')).toBe(value);
  expect(
    markup(
      <>
        <Overridden name="a" />
        <Extended name="a" />
      </>,
    ),
  ).toBe(`${value}[${value}]`);
});

test("a child's override reaches neither its parent nor the registries", () => {
  const [outer, inner] = [registry({ a: 'outer' }), registry({ a: 'inner', b: 'b' }, { overridable: false })];
  const [Outer, Inner] = [withRegistry(outer)(Children), withRegistry(inner)(Show)];
  expect(
    markup(
      <Outer>
        <Inner name="a" />,<Show name="a" />,<Show name="b" />
      </Outer>,
    ),
  ).toBe('inner,outer,undefined');
  expect([outer.snapshot(), inner.snapshot()]).toEqual([{ a: 'outer' }, { a: 'inner', b: 'b' }]);
});

test('re-rendering a provider re-renders no memoised consumer and remounts no extended entry', () => {
  const rendered = jest.fn();
  const extender = jest.fn((Below) => () => (
    <label>
      <Below />
    </label>
  ));
  const Consumer = memo(() => {
    rendered();
    const { Field } = useRegistry('R');
    return <Field />;
  });
  const Inner = withRegistry(registry({ Field: () => <input /> }))(() => <Consumer />);
  const Outer = withRegistry(registry({}).extends('Field', extender))(({ n }) => <Inner n={n} />);

  const { container, rerender } = render(<Outer n={1} />);
  const input = container.querySelector('label > input');
  rendered.mockClear();
  rerender(<Outer n={2} />);
  expect(rendered).not.toHaveBeenCalled();
  expect(container.querySelector('input')).toBe(input);
  expect(extender).toHaveBeenCalledTimes(1);
});

test('a ref passes through withRegistry', () => {
  const ref = createRef();
  const Input = withRegistry(registry({}))(forwardRef((_props, inner) => <input ref={inner} />));
  expect(render(<Input ref={ref} />).container.firstChild).toBe(ref.current);
});

test('a wrapped component may have a key', () => {
  const Item = withRegistry(registry({ a: '+' }))(Show);
  expect(render([1, 2].map((key) => <Item key={key} name="a" />)).container.textContent).toBe('++');
});

test('a declared entity reads a registry in useHooks, and takes withRegistry as its wrapper', () => {
  const ref = createRef();
  const fields = {
    block: 'B',
    useHooks: () => useRegistry('R'),
    content() {
      return this.hooks.text;
    },
  };
  const B = createBem()
    .decl(fields, withRegistry(registry({ text: 'own' })))
    .applyDecls();
  const Experiment = withRegistry(registry({ text: 'tried' }))(B);
  expect(
    render(
      <>
        <B /> <Experiment ref={ref} />
      </>,
    ).container.textContent,
  ).toBe('own tried');
  expect(ref.current.block).toBe('B');
});

test('names that every object has are ordinary names', () => {
  const odd = new Registry({ id: 'constructor' }).set('__proto__', 1);
  expect(Object.entries(odd.snapshot())).toEqual([['__proto__', 1]]);
  expect(() => odd.get('toString')).toThrow('no entry "toString"');
  const Reader = withRegistry(odd)(() => useRegistry('constructor').__proto__);
  expect(markup(<Reader />)).toBe('1');
});

const Pending = withRegistry(registry({ b: 1 }).extends('a', String))(Show);
const Elsewhere = withRegistry(new Registry({ id: 'Other' }))(Show);

test('an extension with nothing below it leaves the other entries readable', () => {
  expect(markup(<Pending name="b" />)).toBe('1');
});

test.each([
  ['a missing registry', () => serverMarkup(<Elsewhere />), /no registry "R".*around it: Other.*withRegistry/],
  ['a missing entry', () => registry({ a: 1 }).get('b'), /registry "R": there is no entry "b". It has a/],
  [
    'an extends with nothing below',
    () => serverMarkup(<Pending name="a" />),
    /"R": "a" is extended, but nothing is below/,
  ],
  ['an extends with no function', () => registry({}).extends('a', 1), /"R": extends\("a"\) got no function/],
  ['a registry with no id', () => new Registry(), /a registry has no id/],
  ['a missing component', () => withRegistry(registry({}))(undefined), /withRegistry\(…\) got undefined/],
  ['a component in place of a registry', () => withRegistry(Show), /argument 1 of withRegistry is not a Registry/],
  ['a foreign registry', () => withRegistry(new OldRegistry({ id: 'R' })), /argument 1 .* of a second copy/],
])('%s is an error that names it', (_name, run, message) => {
  expect(run).toThrow(message);
});
