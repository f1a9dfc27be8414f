// Watch mode in Rollup and in `vite build --watch`, on the steps that the other hosts take.
const { spawn } = require('node:child_process');
const { createInterface } = require('node:readline');
const { layer } = require('../../hosts/fixture');
const { runEntry } = require('../../hosts/hosts');
const { createProject } = require('../../support/project');
const { FILES, STEPS, followSteps } = require('../rebuild-steps');

const ALL_STEPS = [
  ...STEPS,
  [{ '.bemrc': `{ root: true, levels: ['desktop.blocks', 'later'] }` }, /later/],
  [{ 'later/Link/Link.js': layer('Link', 'later') }, 'touch; desktop;later;'],
  // As under `git stash` and `git stash pop`.
  [{ 'later/Link/Link.js': null }, 'touch; desktop;'],
  [{ 'later/Link/Link.js': layer('Link', 'later') }, 'touch; desktop;later;'],
  [{ 'later/Link/Link.js': layer('Link', 'edited') }, 'touch; desktop;edited;'],
  [{ 'later/Link': null }, 'touch; desktop;'],
  [{ 'later/Link/Link.js': layer('Link', 'restored') }, 'touch; desktop;restored;'],
  [{ 'later/Link/Link.js': layer('Link', 'edited') }, 'touch; desktop;edited;'],
];

test.each(['rollup', 'vite'])(
  '%s follows files, levels and the config',
  async (bundler) => {
    const project = createProject(FILES);
    await followSteps(project, ALL_STEPS, (onOutcome) => {
      const options = { cwd: project.root, stdio: ['ignore', 'pipe', 'inherit'] };
      const child = spawn(process.execPath, [require.resolve('./watch.mjs'), bundler], options);
      createInterface(child.stdout).on('line', (line) => {
        try {
          onOutcome(JSON.parse(line).error ?? runEntry(project.root, 'main'));
        } catch (error) {
          // The next build may be writing the output.
          onOutcome(error.message);
        }
      });
      return () => child.kill();
    });
  },
  120_000,
);
