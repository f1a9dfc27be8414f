const { spawn } = require('node:child_process');
const { once } = require('node:events');
const path = require('node:path');
const { createProject, linkTo } = require('../support/project');
const { declaration } = require('./run');

const BUTTON = {
  'common.blocks/Button/Button.tsx': declaration('Button', '', "tag: 'button'"),
  'common.blocks/Button/Button.css': '.Button { color: rgb(1, 2, 3); }\n',
  'common.blocks/Button/_size/Button_size_s.css': '.Button_size_s { font-size: 11px; }\n',
  'desktop.blocks/': '',
};

/** A project with Vite and a block `Button`. */
const createPagesProject = (files, settings) =>
  createProject(
    { 'node_modules/vite': linkTo(path.join(__dirname, '../../node_modules/vite')), ...BUTTON, ...files },
    settings,
  );

/** Starts `bem server` on a free port. `stop()` presses Ctrl-C, and gives the exit code. */
async function startServer(bin, cwd, ...args) {
  const child = spawn(process.execPath, [bin, 'server', '-p', '0', ...args], { cwd, env: {} });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const [found] = output.match(/http:\S+\/(?=\n)/) ?? [];
        if (found) resolve(found);
      });
    }
    exited.then(() => reject(new Error(output)));
  });
  async function stop() {
    child.kill('SIGINT');
    return (await exited)[0];
  }
  return { url, stop, output: () => output };
}

module.exports = { createPagesProject, startServer };
