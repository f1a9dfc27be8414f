import { jsxDEV } from 'react/jsx-dev-runtime';
import { fireEvent, render } from '@testing-library/react';
import { createBem } from 'bem-strata';

let decl, declMod;
beforeEach(() => ({ decl, declMod } = createBem()));

function DevelopmentJsx() {
  return jsxDEV('input', {}, undefined, false, undefined, this);
}
function PlacedJsx() {
  return jsxDEV('input', {}, undefined, false, { fileName: 'a.jsx', lineNumber: 1, columnNumber: 2 }, this);
}
const Prose = () => <input placeholder="Fill this in (this, and nothing else)" />;
const Manual = () => <input placeholder="this.__base()" />;

const decorate = (method) =>
  function (...args) {
    return method.apply(this, args);
  };

test.each([
  ['Panel', DevelopmentJsx],
  ['Panel', Prose],
  ['Panel', Manual],
  ['panel', DevelopmentJsx],
  ['panel', Prose],
  ['panel', decorate(Prose)],
])('the static %s holds %p itself, also for an heir and after a later layer', (name, value) => {
  const Tabs = decl({ block: 'Tabs' }, { [name]: value }).applyDecls();
  expect(Tabs[name]).toBe(value);
  decl({ block: 'Tabs' });
  expect(Tabs[name]).toBe(value);
  expect(decl(Tabs, { block: 'Heir' }).applyDecls()[name]).toBe(value);
});

test.each([
  ['Panel', DevelopmentJsx],
  ['Panel', Prose],
  ['icon', DevelopmentJsx],
  ['icon', PlacedJsx],
  ['label', () => 'Close this tab'],
])('the static %s that replaces another holds %p itself', (name, value) => {
  decl({ block: 'Tabs' }, { [name]: () => null });
  expect(decl({ block: 'Tabs' }, { [name]: value }).applyDecls()[name]).toBe(value);
});

test('a class is a value even if its own methods call __base', () => {
  class Model {
    save() {
      return this.__base();
    }
  }
  const B = decl({ block: 'B', model: Model }, { model: Model }).applyDecls();
  expect([B.model, new B({}).model]).toEqual([Model, Model]);
});

test('a component in a field follows modifiers, and keeps typed text when a layer arrives', () => {
  declMod({ plain: true }, { block: 'Tabs', Panel: Prose });
  const Tabs = decl({
    block: 'Tabs',
    Panel: DevelopmentJsx,
    content() {
      return <this.Panel />;
    },
  }).applyDecls();
  expect([new Tabs({}).Panel, new Tabs({ plain: true }).Panel]).toEqual([DevelopmentJsx, Prose]);

  const { getByRole, rerender } = render(<Tabs />);
  fireEvent.change(getByRole('textbox'), { target: { value: 'typed' } });
  decl({ block: 'Tabs', cls: 'late' });
  rerender(<Tabs />);
  expect(getByRole('textbox').value).toBe('typed');
});

function addMark() {
  return `${this.__base() ?? ''}+`;
}
const addMarkFor = (self) => `${self.__base() ?? ''}+`;
function throughHelper() {
  return addMarkFor(this);
}

test.each([
  ['make', addMark],
  ['make', decorate(addMark)],
  ['make', throughHelper],
  ['Make', addMark],
  ['Make', decorate(addMark)],
  ['Make', throughHelper],
])('%s as %p calls the layer below, or nothing, as a static and as a method', (name, method) => {
  const results = [1, 2, 3].map(() => {
    const B = decl({ block: 'B', [name]: method }, { [name]: method }).applyDecls();
    return `${B[name]()} ${new B({})[name]()}`;
  });
  expect(results).toEqual(['+ +', '++ ++', '+++ +++']);
});

test('a decorated static that React calls on nothing still has __base', () => {
  const getDerivedStateFromProps = decorate(function () {
    return { ...this.__base(), text: 'derived' };
  });
  const B = decl({ block: 'B', content: (_props, { text }) => text }, { getDerivedStateFromProps }).applyDecls();
  expect(render(<B />).container.textContent).toBe('derived');
});
