// Damaged declarations and config: each gives a result or one of our errors.
const fc = require('fast-check');
const { build, create, declMerge } = require('bem-strata/tools');
const { createProject } = require('../support/project');
const { damaged, FILES, PROJECT } = require('./damaged-files');

/** The problem of a `BemError`, or nothing for a result. Any other error fails the test. */
async function problemOf(run) {
  try {
    await run();
    return undefined;
  } catch (error) {
    if (error?.name !== 'BemError') throw error;
    expect(error.problem).toMatchObject({
      place: expect.any(String),
      cause: expect.any(String),
      fix: expect.any(String),
    });
    return error.problem;
  }
}

const isPage = (file) => file.startsWith('page');

async function buildWith(project, file, text) {
  const cwd = project.root;
  project.write({ [file]: text });
  const declaration = isPage(file) ? file : 'sound.bemdecl.js';
  await build({ cwd, platform: 'touch', declaration, tech: ['css', 'bemdecl.js'], outputDir: 'out', outputName: 'x' });
  // Whatever was read can be written, and read again.
  const [written, read] = ['out/x.bemdecl.js', declaration].map((each) => declMerge({ cwd, declaration: each }).text);
  expect(written).toBe(read);
}

test.each(FILES)('any %s gives a bundle or an error', async (file) => {
  const project = createProject(PROJECT);
  const outcomes = { built: 0, refused: 0 };
  const holds = async (text) => {
    outcomes[(await problemOf(() => buildWith(project, file, text))) ? 'refused' : 'built']++;
    if (file.includes('.bem/') || file === '.bemrc')
      await problemOf(() => create({ cwd: project.root, names: 'N.md' }));
  };
  await fc.assert(fc.asyncProperty(damaged(file), holds), { seed: 1, numRuns: 40 });
  expect(Math.min(outcomes.built, outcomes.refused)).toBeGreaterThan(5);
});

const chain = (length, link) => Object.fromEntries(Array.from({ length }, (_, at) => [`x${at}`, link(`x${at + 1}`)]));
const techs = (layers) => JSON.stringify({ modules: { 'bem-strata': { techs: layers } } });
const sets = (length, link) =>
  JSON.stringify({ sets: { touch: 'x0@', ...chain(length, link), [`x${length}`]: 'common' } });
const ELEMS = JSON.stringify(Array.from({ length: 1001 }, (_, at) => `e${at}`));

test.each([
  ['page.bemjson.js', 'a million values', 'let a = [1]; for (let i = 0; i < 99; i++) a = [a, a]; a'],
  ['page.bemjson.js', 'a promise', "module.exports = Promise.resolve({ block: 'A' })"],
  ['page.bemjson.js', 'The getter "block" failed', '({ get block() { throw null; } })'],
  ['page.bemjson.js', 'failed when it was run', 'throw Object.create(null)'],
  ['page.bemdecl.js', 'Unknown format', '({ format: { toString: 1 }, decl: [] })'],
  ['page.deps.js', 'a million values', `({ elem: ${ELEMS}, noDeps: new Array(1000) })`],
  ['common.blocks/.bem/level.json', '256 deep', `${'{"naming":'.repeat(5000)}"react"${'}'.repeat(5000)}`],
  ['.bemrc', '256 deep', 'const touch = []; touch.push(touch); ({ sets: { touch } })'],
  ['.bemrc', '256 deep', sets(300, (next) => `${next}@`)],
  ['.bemrc', '256 deep', techs({ ...chain(300, (base) => ({ base })), css: { base: 'x0' } })],
  ['.bemrc', '4096 characters', JSON.stringify({ levels: [`*${'x'.repeat(70_000)}`] })],
  ['.bemrc', 'a valid regular expression', JSON.stringify({ naming: { wordPattern: 'x'.repeat(70_000) } })],
  ['.bemrc', 'each library a name', "{ libs: { '': {} }, sets: { touch: 'common' } }"],
  ['.bemrc', undefined, sets(60, (next) => `${next}@ ${next}@`)],
  ['.bemrc', undefined, techs({ css: { extensions: null, name: 5, __constructor: 5 } })],
  ['.bemrc', undefined, 'const other = {}; other.self = other; ({ other, modules: { other } })'],
])('extreme case %#, in %s, gives %s', async (file, cause, text) => {
  const problem = await problemOf(() => buildWith(createProject(PROJECT), file, text));
  expect(problem && `${problem.cause} ${problem.fix}`).toEqual(cause && expect.stringContaining(cause));
});
