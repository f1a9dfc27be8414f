import { createBem } from 'bem-strata';
import { markup } from '../../support/markup';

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

/** Out of sight of the method that uses it, so that nothing in that method's text speaks of a throw. */
function retry(attempt) {
  try {
    return attempt();
  } catch {
    return attempt();
  }
}

/** A method that throws at its first call, and then adds its name to what lies below. */
function failingOnce(name) {
  let hasFailed = false;
  return function () {
    if (hasFailed) return `${this.__base(...arguments)} ${name}`;
    hasFailed = true;
    throw new Error(name);
  };
}

function retrying() {
  return retry(() => this.__base(...arguments));
}

describe('a call that is repeated after a throw skips no layer', () => {
  test('in a method', () => {
    expect(stack(() => 'bottom', failingOnce('lower'), retrying, failingOnce('upper'), retrying).run()).toBe(
      'bottom lower upper',
    );
  });

  test('in a static', () => {
    const { decl } = createBem();
    const [B] = [() => 'bottom', failingOnce('middle'), retrying].map((run) =>
      decl({ block: 'B' }, { run }).applyDecls(),
    );
    expect(B.run()).toBe('bottom middle');
  });

  test.each(['content', 'render'])('in %s, when the content below throws', (field) => {
    const { decl } = createBem();
    decl({ block: 'B', content: 'bottom' });
    decl({ block: 'B', content: failingOnce('middle') });
    const B = decl({ block: 'B', [field]: retrying }).applyDecls();
    expect(markup(<B />)).toBe('<div class="B">bottom middle</div>');
  });
});
