import { createBem } from 'bem-strata';

/** An instance with one layer per argument, each with a method `run`. */
function stack(...methods) {
  const { decl } = createBem();
  const B = methods.map((run) => decl({ block: 'B', run }).applyDecls())[0];
  return new B({ name: 'props' });
}

function bottom(text) {
  return `${this.props.name} ${text}`;
}

test('__base does nothing when there is no layer below', () => {
  const instance = stack(function () {
    return [this.__base(), 'top'];
  });
  expect(instance.run()).toEqual([undefined, 'top']);
});

test('__base is back in place after a layer below throws', () => {
  const instance = stack(
    () => 'bottom',
    function (shouldThrow) {
      if (shouldThrow) throw new Error('middle');
      return `${this.__base()} middle`;
    },
    function () {
      try {
        return this.__base(true);
      } catch {
        return this.__base(false);
      }
    },
  );
  expect(instance.run()).toBe('bottom middle');
});

test('a throw leaves no __base behind', () => {
  const instance = stack(bottom, function () {
    throw new Error(this.__base('failed'));
  });
  expect(() => instance.run()).toThrow('props failed');
  expect(() => instance.__base()).toThrow('too late');
});

const decorate = (method) =>
  function (...args) {
    return method.apply(this, args);
  };

test.each([
  [
    'destructuring',
    function () {
      const { __base } = this;
      return __base('x');
    },
  ],
  [
    'a computed name',
    function () {
      return this['__base']('x');
    },
  ],
  [
    'a decorator',
    decorate(function () {
      return this.__base('x');
    }),
  ],
  [
    'a mock',
    jest.fn(function () {
      return this.__base('x');
    }),
  ],
])('__base works through %s', (_name, method) => {
  expect(stack(bottom, method).run()).toBe('props x');
});

test('a hidden __base in the lowest layer does not reach the layer above', () => {
  const hidden = decorate(function () {
    return this.__base() ?? 'none';
  });
  expect(
    stack(hidden, function () {
      return this.__base();
    }).run(),
  ).toBe('none');
});

test('overlapping async calls each keep their own base', async () => {
  async function later(text) {
    const base = this.__base;
    await null;
    return base(`${text}+`);
  }
  const instance = stack(bottom, later, later);
  expect(await Promise.all([instance.run('a'), instance.run('b')])).toEqual(['props a++', 'props b++']);
});
