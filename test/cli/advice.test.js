// When a command fails, its advice is about the real cause.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { createPagesProject } = require('./pages');
const { BEM, bem } = require('./run');

const PAGE = 'desktop.bundles/a/a.tsx';
const FILES = {
  [PAGE]: `import Button from 'b:Button';\nexport default () => <Button />;`,
  'a.bemdecl.js': `exports.deps = [{ block: 'Button' }];`,
  'tsconfig.json': '{}',
  'node_modules/.cache/': '',
};

/** Root may read and write anything, unless it gives these capabilities up. */
const AS_USER = process.getuid?.() === 0 ? ['setpriv', '--bounding-set', '-dac_override,-dac_read_search'] : [];

/** Runs a command in a new project, while one of its folders has this mode. */
function bemWithMode(folder, mode, args) {
  const project = createPagesProject(FILES);
  const [command, ...rest] = [...AS_USER, process.execPath, BEM, ...args];
  fs.chmodSync(project.path(folder), mode);
  const { status, stderr } = spawnSync(command, rest, { cwd: project.root, encoding: 'utf8' });
  fs.chmodSync(project.path(folder), 0o755);
  return { status, lines: stderr.trimEnd().split('\n') };
}

test.each([
  [['make']],
  [['check']],
  [['types', '--platform', 'desktop']],
  [['explain', 'b:Button']],
  [['build', '-d', 'a.bemdecl.js', '-t', 'css']],
])('%j names a block folder that cannot be read, with no stack trace', (args) => {
  expect(bemWithMode('common.blocks/Button', 0o000, args)).toEqual({
    status: 1,
    lines: [expect.stringMatching(/^error: common.blocks.Button: The folder cannot be read/), 'Check its permissions.'],
  });
});

test('make names a cache folder that cannot be written', () => {
  expect(bemWithMode('node_modules/.cache', 0o555, ['make'])).toEqual({
    status: 1,
    lines: [expect.stringMatching(/^error: node_modules..cache.*EACCES/), 'Check its path and its permissions.'],
  });
});

test.each([
  [
    `import absent from 'absent';\nexport default absent;`,
    /"absent".*\nCorrect the import, or install the package.\n$/,
  ],
  [`export default () => window.name;`, /window is not defined.\n.*only in effects and handlers.\n$/],
  [`export default () => JSON.parse('{');`, /JSON.*\nCorrect the code.\n$/],
])('make speaks of "window" only to a page that needs it: %#', async (code, advice) => {
  const result = await bem(createPagesProject({ [PAGE]: code }), 'make');
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(advice) });
});
