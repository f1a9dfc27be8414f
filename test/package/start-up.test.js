// An entry takes what it needs of levels/ through one door, which must not make it load the rest.
const { execFileSync } = require('node:child_process');

function loadedBy(entry) {
  const program = `require('bem-strata/${entry}'); console.log(Object.keys(require.cache).join('\\n'));`;
  return execFileSync(process.execPath, ['-e', program], { cwd: __dirname, encoding: 'utf8' }).replaceAll('\\', '/');
}

test.each([
  ['inject/babel', ['levels/config/', 'levels/plan/', 'levels/env-types/', '@babel/parser']],
  ['babel', ['levels/env-types/', 'get-tsconfig']],
  ['eslint', ['levels/env-types/', 'levels/generate/']],
])('%s starts without %j', (entry, unused) => {
  const loaded = loadedBy(entry);
  expect(loaded).toContain('levels/index.js');
  expect(unused.filter((name) => loaded.includes(name))).toEqual([]);
});
