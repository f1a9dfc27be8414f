const path = require('node:path');
const { build } = require('bem-strata/tools');
const fc = require('fast-check');
const { createProject } = require('../support/project');
const { nameOf, resolved } = require('./bundles');

/** A flat level, with each entity's rules as text. */
const levelOf = (rules, level = 'common.blocks') =>
  Object.fromEntries(Object.entries(rules).map(([name, text]) => [`${level}/${name}.deps.js`, text]));

test.each([
  [
    'a cycle through shouldDeps',
    { x: `({mustDeps:'y'})`, y: `({shouldDeps:'z'})`, z: `({mustDeps:'x'})` },
    'x',
    'y x z',
  ],
  ['a dependency on oneself', { a: `({mustDeps:'a'})` }, 'a', 'a'],
  ['an empty file', { a: '// Nothing yet.' }, 'a', 'a'],
  ['a block after its own modifier', { a: `({mustDeps:{mods:{m:'v'}}})` }, 'a', 'a_m a_m_v a'],
  ['a block after its own element', { a: `({mustDeps:{elem:'e'}})` }, 'a', 'a__e a'],
  ['a block found after its element', { a: `({shouldDeps:[{block:'b',elem:'e'},'b']})` }, 'a', 'a b b__e'],
  ['a value alone', { a: `({shouldDeps:{mods:{m:'v'}}})`, a_m_v: `({mustDeps:{val:'w'}})` }, 'a', 'a a_m a_m_w a_m_v'],
  ['every value', { a: `({shouldDeps:{mods:{m:'*'}}})`, a_m_v: '', a_m_w: '', a_n_x: '' }, 'a', 'a a_m a_m_v a_m_w'],
  ['a rule for one technology', { a: `[{tech:'js',mustDeps:'b'},{shouldDeps:'c'}]` }, 'a', 'a c'],
  ['include: false, alone', { a: `({mustDeps:{block:'b',include:false,shouldDeps:'c'}})` }, 'a', 'a'],
  ['include: false, included', { a: `({mustDeps:{block:'b',include:false,shouldDeps:'c'}})` }, 'a b', 'b a c'],
  ['an absent subject', { a: `({block:'x',mustDeps:'c'})` }, 'a', 'a'],
  ['a subject found earlier', { a: `({block:'x',mustDeps:'c'})` }, 'x a', 'c x a'],
  ['a subject found later', { a: `({block:'x',mustDeps:'c'})`, b: `({shouldDeps:'x'})` }, 'a b', 'a b c x'],
  ["noDeps in another's file", { x: `({mustDeps:'c'})`, a: `({block:'x',noDeps:'c'})` }, 'x a', 'x a'],
])('resolves %s', async (_, rules, declared, expected) => {
  const { names } = await resolved(createProject(levelOf(rules)), declared.split(' '));
  expect(names.join(' ')).toBe(expected);
});

test("levels add up, and noDeps removes only its subject's links", async () => {
  const project = createProject({
    ...levelOf({ a: `({ mustDeps: ['b', 'c', 'd'] })`, z: `({ shouldDeps: 'c' })` }),
    ...levelOf({ a: `({ noDeps: ['b', 'c'], mustDeps: 'e' })` }, 'touch.blocks'),
  });
  expect((await resolved(project, ['a', 'z'], { platform: 'touch' })).names).toEqual(['d', 'e', 'a', 'z', 'c']);
});

test('a cycle of mustDeps shows its links and their files, and leaves the outputs alone', async () => {
  const rules = { top: `({mustDeps:'a'})`, a: `({\nmustDeps: [\n'ok',\n'b']})`, b: `({mustDeps:'a'})` };
  const project = createProject({ ...levelOf(rules), 'x.bemjson.js': `({block:'top'})`, 'x.bemdecl.js': 'old' });
  await expect(build({ cwd: project.root, declaration: 'x.bemjson.js', tech: ['bemdecl.js', 'css'] })).rejects.toThrow(
    'mustDeps form a cycle: a → b → a.\n' +
      '  a needs b first (common.blocks/a.deps.js:4)\n' +
      '  b needs a first (common.blocks/b.deps.js:1)\n',
  );
  expect(project.read('x.bemdecl.js')).toBe('old');
});

test('on random graphs the set is what can be reached, mustDeps come first, and only their cycles fail', async () => {
  const entities = ['a', 'b', 'c', 'd'].flatMap((block) => [{ block }, { block, elem: 'e' }, { block, mod: 'm' }]);
  const entity = fc.constantFrom(...entities);
  const links = fc.array(fc.tuple(entity, fc.constantFrom('mustDeps', 'shouldDeps'), entity), {
    maxLength: 30,
    size: 'max',
  });
  const project = createProject();
  const outcomes = new Set();

  const holds = async (all, declared) => {
    const rulesOf = (owner) => all.filter(([from]) => from === owner).map(([, kind, to]) => ({ [kind]: to }));
    project.write(levelOf(Object.fromEntries(entities.map((each) => [nameOf(each), JSON.stringify(rulesOf(each))]))));
    const edges = all.map(([from, kind, to]) => [nameOf(from), nameOf(to), kind]);
    const owners = entities.filter(({ mod }) => mod).map((each) => [nameOf(each), each.block]);
    const reach = (starts, through) => {
      const found = new Set(starts);
      for (const name of found) for (const [from, to] of through) if (from === name) found.add(to);
      return found;
    };
    const needed = reach(declared.map(nameOf), [...edges, ...owners]);
    const musts = edges.filter(([from, to, kind]) => kind === 'mustDeps' && from !== to && needed.has(from));
    const hasCycle = musts.some(([from, to]) => reach([to], musts).has(from));
    outcomes.add(hasCycle);
    if (hasCycle) return expect(resolved(project, declared)).rejects.toThrow('form a cycle');

    const { names } = await resolved(project, declared);
    expect(names.toSorted()).toEqual([...needed].sort());
    const parts = entities.map((each) => [nameOf(each), each.block]).filter(([a, b]) => a !== b && needed.has(a));
    const implicit = parts.filter(([part, block]) => !reach([block], [...musts, ...parts]).has(part));
    expect([...musts, ...implicit].filter(([from, to]) => names.indexOf(to) > names.indexOf(from))).toEqual([]);
  };
  const property = fc.asyncProperty(links, fc.array(entity, { minLength: 1, maxLength: 5 }), holds);
  await fc.assert(property, { seed: 7, numRuns: 100 });
  expect(outcomes.size).toBe(2);
});

test('a chain of 10,000 mustDeps resolves, and closed to a cycle it gives a short error', async () => {
  const blocks = Array.from({ length: 10_000 }, (_, index) => `b${index}`);
  const chain = blocks.slice(1).map((next, index) => ({ block: blocks[index], mustDeps: next }));
  const project = createProject(levelOf({ b0: JSON.stringify(chain) }));
  expect((await resolved(project, ['b0'])).names).toEqual(blocks.toReversed());

  project.write(levelOf({ b9999: `({ mustDeps: 'b0' })` }));
  await expect(resolved(project, ['b0'])).rejects.toThrow('and 9980 more');
});

test('select of bem-components resolves to the 70 entities that @bem/sdk.deps finds, each after its mustDeps', async () => {
  const { LIBRARIES, loadRelations, sdk } = require('./libraries/sdk');
  const levels = ['bem-core', 'bem-components', 'bem-components/design'].flatMap((library) =>
    ['common.blocks', 'desktop.blocks'].map((level) => path.join(LIBRARIES, library, level)),
  );
  const mods = Object.entries({ mode: 'radio', theme: 'islands' });
  const declared = mods.map(([mod, val]) => ({ block: 'select', mod, val }));
  const { names, warnings } = await resolved(createProject(), declared, { levels });
  expect([names.length, warnings]).toEqual([70, []]);

  const relations = await loadRelations(levels);
  const asked = [undefined, ...mods.flatMap(([name, val]) => [name, { name, val }])].map((mod) => ({
    block: 'select',
    mod,
  }));
  const sdkName = ({ block, elem, mod }) => nameOf({ block, elem, mod: mod?.name, val: mod?.val });
  expect(names.toSorted()).toEqual(sdk.resolve(asked, relations).entities.map(sdkName).sort());
  const musts = relations
    .filter(({ ordered, vertex }) => ordered && !vertex.tech)
    .map(({ vertex, dependOn }) => [sdkName(vertex.entity), sdkName(dependOn.entity)])
    .filter(([from]) => names.includes(from));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(([from, to]) => !names.slice(0, names.indexOf(from) + 1).includes(to))).toEqual([]);
});
