import { cn as oracle } from '@bem-react/classname';
import fc from 'fast-check';
import { cn } from 'bem-strata';

test('every call form gives what @bem-react/classname gives', () => {
  const elem = fc.constantFrom('E', 'F', '');
  const value = fc.constantFrom(true, false, 'v', '', 0, 7, null, undefined);
  const mods = fc.option(fc.dictionary(fc.constantFrom('a', 'b'), value, { noNullPrototype: true }));
  const item = fc.constantFrom('x', 'x y', 'B', 'B-E', '', undefined, null, false, 3, new String('boxed'));
  const classes = fc.oneof(fc.constantFrom('x', 'B x', undefined), fc.array(item));
  const call = fc.oneof(fc.tuple(), fc.tuple(mods, classes), fc.tuple(elem, classes), fc.tuple(elem, mods, classes));

  fc.assert(
    fc.property(fc.constantFrom(['B'], ['B', 'E']), call, (entity, args) => {
      expect(cn(...entity)(...args)).toBe(oracle(...entity)(...args));
    }),
    { seed: 20261220, numRuns: 1000 },
  );
});

test('white space in a modifier gives one class', () => {
  expect(cn('B')({ role: 'x admin' })).toBe('B B_role_x-admin');
});

test('a missing block is an error that says what to pass', () => {
  expect(() => cn()).toThrow('cn: no name. Pass the name of a block');
});
