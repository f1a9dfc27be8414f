import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import * as oracle from '@bem-react/di';
import * as ours from 'bem-strata/di';

const NAMES = ['a', 'b', 'c'];
const registry = fc.record({
  id: fc.constantFrom('R', 'S'),
  overridable: fc.constantFrom(true, false, undefined),
  entries: fc.dictionary(fc.constantFrom(...NAMES), fc.constantFrom('set', 'fill', 'extends')),
});

/** What a component sees inside each provider, outermost first. An entry with nothing below it reads as pending. */
function seenWith({ Registry, useRegistries, withRegistry }, providers) {
  const seen = [];
  function read(entries, name) {
    try {
      return entries[name]?.overload ? 'pending' : entries[name];
    } catch (error) {
      return error.message.includes('nothing is below it') ? 'pending' : error;
    }
  }
  function Probe({ children }) {
    const all = Object.entries(useRegistries()).map(([id, each]) => [
      id,
      NAMES.map((name) => read(each.snapshot(), name)),
    ]);
    seen.push(Object.fromEntries(all));
    return children;
  }
  function create({ entries, ...options }, label) {
    const made = new Registry(options);
    for (const [name, how] of Object.entries(entries)) {
      if (how === 'fill') made.fill({ [name]: label });
      else made[how](name, how === 'set' ? label : (below) => `${label}(${below})`);
    }
    return made;
  }

  const tree = providers.reduceRight((children, specs, depth) => {
    const Provider = withRegistry(...specs.map((spec, index) => create(spec, `${depth}.${index}`)))(Probe);
    return (
      <Provider>
        {children}
        <Probe />
      </Provider>
    );
  }, null);
  renderToStaticMarkup(tree);
  return seen;
}

test('random nests of registries give the entries that @bem-react/di gives', () => {
  const providers = fc.array(fc.array(registry, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(providers, (specs) => expect(seenWith(ours, specs)).toEqual(seenWith(oracle, specs))),
    { seed: 20261220, numRuns: 500 },
  );
});

test('names are keys of an object, as there', () => {
  const [mine, theirs] = [ours, oracle].map(({ Registry }) => {
    const made = new Registry({ id: 'R' })
      .set(1, 'set')
      .fill({ 1: 'filled' })
      .fill(undefined)
      .fill(Object.create({ a: 2 }));
    return [made.get(1), made.get('1'), made.snapshot()];
  });
  expect(mine).toEqual(theirs);
});

test('every export of @bem-react/di is there', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(oracle).sort());
});
