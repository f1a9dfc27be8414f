const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { install, run } = require('../support/packed');

/** What holds for the package in an empty project. `getSource(folder)` gives what to install it from. */
function testInstalled(getSource) {
  let folder;
  let project;
  const node = async (file) => (await run(project, process.execPath, file)).trim();

  beforeAll(async () => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'bem-install-'));
    project = path.join(folder, 'project');
    fs.cpSync(path.join(__dirname, 'project'), project, { recursive: true });
    await install(project, await getSource(folder), ['react', 'react-dom', 'webpack']);
  }, 300_000);

  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

  test.each([
    ['import', 'build.mjs'],
    ['require', 'build.cjs'],
  ])('the package builds and renders a two-level block through %s', async (how, script) => {
    await node(script);

    expect(await node('dist/main.js')).toBe(`<p class="Greeting">Hello, ${how} on the desktop</p>`);
  });

  test('import and require share one store', async () => {
    expect(await node('one-store.mjs')).toBe('<div class="Note">imported and required</div>');
  });

  test('the package has no script that npm would warn about', () => {
    const { scripts } = JSON.parse(fs.readFileSync(path.join(project, 'node_modules/bem-strata/package.json'), 'utf8'));

    expect(['preinstall', 'install', 'postinstall', 'prepare'].filter((name) => name in scripts)).toEqual([]);
  });

  test('the package holds its build, and neither the demo nor the tests', () => {
    const entries = fs.readdirSync(path.join(project, 'node_modules/bem-strata'), { withFileTypes: true });
    const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);

    expect(folders.filter((name) => name !== 'node_modules')).toEqual(['dist']);
  });
}

module.exports = { testInstalled };
