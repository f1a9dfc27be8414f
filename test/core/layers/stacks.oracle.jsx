// Random stacks of levels, modifiers, bases and mixes must render as they do in bem-react-core 1.1.
// The generators stay clear of the deliberate differences, which have tests of their own.
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import * as oracle from 'bem-react-core';
import * as ours from 'bem-strata';

const ENTITIES = 4;
const modName = fc.constantFrom('a', 'b', 'c');
const modValue = fc.constantFrom(true, 'x', 'y');
const mods = fc.dictionary(modName, fc.oneof(modValue, fc.constantFrom(false, '', null, 7)), { maxKeys: 3 });
const some = (record) => fc.record(record, { requiredKeys: [] });

const { mix } = fc.letrec((tie) => ({
  mix: fc.oneof(
    { maxDepth: 2 },
    // The oracle loses modifiers when one element is mixed with `mods` and again with `elemMods`.
    some({ block: fc.constantFrom('M', 'N'), elem: fc.constant('P'), mods }),
    fc.record({ block: fc.constant('M'), elem: fc.constant('Q'), mods, elemMods: mods }),
    fc.record({ block: fc.constantFrom('M', 'N'), mix: tie('mix') }),
    fc.record({ element: fc.nat(), props: mods }),
    fc.array(tie('mix'), { maxLength: 2 }),
  ),
}));

/** A field's value, and whether it replaces or extends the layer below. */
const field = (value) => fc.record({ value, form: fc.constantFrom('value', 'function', 'extends') });
const fields = some({
  tag: field(fc.constantFrom('p', 'span', 'a')),
  attrs: field(some({ id: fc.constantFrom('i', 'j'), title: fc.constant('t'), style: fc.constant({ top: 1 }) })),
  style: field(some({ top: fc.nat(3), left: fc.nat(3) })),
  mods: field(mods),
  mix: field(mix),
  addMix: field(mix),
  cls: field(fc.constantFrom('k', 'l')),
  content: field(fc.oneof(fc.constantFrom('one', 'two'), fc.record({ elem: fc.constantFrom('P', 'Q'), mods, mix }))),
  wrap: fc.constantFrom('section', 'nav'),
  replace: fc.oneof({ weight: 4, arbitrary: fc.constant(null) }, fc.constant('hr')),
});

const predicate = fc.oneof(
  fc.dictionary(modName, fc.oneof(modValue, fc.constantFrom('*', 'function')), { minKeys: 1, maxKeys: 2 }),
  modName,
);

const entity = fc.record({
  isElem: fc.boolean(),
  bases: fc.uniqueArray(fc.nat(ENTITIES - 1), { maxLength: 2 }),
  levels: fc.array(fields, { minLength: 1, maxLength: 3 }),
  modifiers: fc.array(fc.record({ predicate, fields, beforeBlock: fc.boolean() }), { maxLength: 4 }),
});

/** The oracle drops an array that a mixed component returns from `mix` or `addMix`, so fields return one item. */
const asOneMix = (...mixes) => ({ block: 'N', mix: mixes.flat() });

const combine = {
  tag: (below, own) => below ?? own,
  attrs: (below, own) => ({ ...below, ...own }),
  style: (below, own) => ({ ...below, ...own }),
  mods: (below, own) => ({ ...below, ...own }),
  mix: asOneMix,
  addMix: asOneMix,
  cls: (below, own) => [below, own].filter(Boolean).join(' '),
  content: (below, own) => (
    <>
      {below}
      {own}
    </>
  ),
};

/** Declares the entities with one library and gives their components. Names carry `run`, as stores are global. */
function declare({ decl, declMod, Bem }, entities, run) {
  const components = [];
  const lineages = [];

  // The oracle changes the objects that it is given, so each use gets its own, and it flattens one array only.
  function makeMix(item, limit) {
    if (Array.isArray(item)) return item.flatMap((inner) => makeMix(inner, limit));
    if (item.mix) return { block: item.block, mix: makeMix(item.mix, limit) };
    if (item.element === undefined) return structuredClone(item);
    const Mixed = components[item.element % limit];
    return limit ? <Mixed {...item.props} /> : [];
  }
  function makeValue(name, value, limit) {
    if (/mix/i.test(name)) return asOneMix(makeMix(value, limit));
    if (name === 'content' && value.elem) return <Bem {...value} mix={makeMix(value.mix, limit)} />;
    return typeof value === 'object' ? { ...value } : value;
  }
  function makeField(name, spec, limit) {
    if (name === 'replace') return () => spec && <hr />;
    if (name === 'wrap') {
      return function (props, state, node) {
        return (
          <Bem elem="Wrap" tag={spec}>
            {this.__base(props, state, node)}
          </Bem>
        );
      };
    }
    const make = () => makeValue(name, spec.value, limit);
    if (spec.form === 'value' && typeof spec.value === 'string') return spec.value;
    if (spec.form !== 'extends') return make;
    return function (props, state) {
      return combine[name](this.__base(props, state), make());
    };
  }
  function makePredicate(spec) {
    if (typeof spec === 'string') return (props) => props[spec] === 'x';
    const entries = Object.entries(spec);
    return Object.fromEntries(
      entries.map(([name, value]) => [name, value === 'function' ? (props) => !props[name] : value]),
    );
  }

  entities.forEach(({ isElem, bases, levels, modifiers }, index) => {
    // The oracle repeats a shared base, and turns a block into an element if its base is one.
    const lineage = new Set([index]);
    const chosen = bases.filter((base) => {
      const fits =
        base < index && (isElem || !entities[base].isElem) && ![...lineages[base]].some((one) => lineage.has(one));
      if (fits) lineages[base].forEach((one) => lineage.add(one));
      return fits;
    });
    lineages.push(lineage);

    const makeFields = (specs) => ({
      block: `R${run}B${index}`,
      ...(isElem && { elem: 'E' }),
      ...Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, makeField(name, spec, index)])),
    });
    const declareModifiers = (before) =>
      modifiers
        .filter((one) => one.beforeBlock === before)
        .forEach((one) => declMod(makePredicate(one.predicate), makeFields(one.fields)));

    declareModifiers(true);
    const [declaration] = levels.map((specs, level) =>
      level === 0
        ? decl(
            chosen.map((base) => components[base]),
            makeFields(specs),
          )
        : decl(makeFields(specs)),
    );
    declareModifiers(false);
    components.push(declaration.applyDecls());
  });
  return { components, makeMix };
}

/** We write each class once, where the oracle repeats it. */
const withoutRepeats = (html) =>
  html.replace(/class="([^"]*)"/g, (_all, list) => `class="${[...new Set(list.split(' '))].join(' ')}"`);

test('random stacks give the markup and class order of bem-react-core 1.1', () => {
  let run = 0;
  const entities = fc.array(entity, { minLength: ENTITIES, maxLength: ENTITIES });
  const renders = fc.array(fc.record({ mods, mix }), { minLength: 3, maxLength: 3 });

  fc.assert(
    fc.property(entities, renders, (specs, propSets) => {
      run++;
      const [expected, actual] = [oracle, ours].map((library) => {
        const { components, makeMix } = declare(library, specs, run);
        return components.flatMap((Entity) =>
          propSets.map((props) =>
            renderToStaticMarkup(
              <Entity {...props.mods} mix={makeMix(props.mix, ENTITIES)} cls="given">
                child
              </Entity>,
            ),
          ),
        );
      });
      expect(actual).toEqual(expected.map(withoutRepeats));
    }),
    { seed: 20261220, numRuns: 400 },
  );
});
