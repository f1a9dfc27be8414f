// A command that writes several files writes all of them or none.
const fs = require('node:fs');
const { build } = require('bem-strata/tools');
const { createProject } = require('../support/project');
const { BEM, runNode } = require('./run');

const FILES = {
  'common.blocks/A/A.css': '',
  'page.bemdecl.js': "exports.deps = ['A'];",
  // Ctrl-C comes at the worst time: when the first file is in place.
  'interrupt.js': `const fs = require('fs'), { renameSync } = fs;
    fs.renameSync = (from, to) => (renameSync(from, to), process.kill(process.pid, 'SIGINT'));`,
};

test.concurrent.each([
  ['build -d page.bemdecl.js -t css deps.js -o out', 'out', ['page.css', 'page.deps.js']],
  ['create B', 'common.blocks/B', ['B.css', 'B.js']],
])('Ctrl-C ends bem %s after its last file', async (line, folder, files) => {
  const project = createProject(FILES);
  const { stdout } = await runNode(['-r', './interrupt.js', BEM, ...line.split(' ')], project.root);
  expect([stdout, fs.readdirSync(project.path(folder)).sort()]).toEqual(['', files]);
});

test('a bundle that cannot be written takes back those before it', async () => {
  const project = createProject({ ...FILES, 'page.css': 'old', 'page.deps.js/': '' });
  const building = build({ cwd: project.root, declaration: 'page.bemdecl.js', tech: ['css', 'deps.js'], force: true });
  await expect(building).rejects.toThrow('cannot be written');
  expect(project.read('page.css')).toBe('old');
});
