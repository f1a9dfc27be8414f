const { spawn } = require('node:child_process');
const { once } = require('node:events');

/** Runs a script of the demo in `cwd`. `settled` gives its output once it serves or has ended. */
function runDemo(script, cwd, port) {
  const child = spawn(process.execPath, [script], { cwd, env: { ...process.env, NODE_ENV: undefined, PORT: port } });
  const output = { stdout: '', stderr: '' };
  const closed = once(child, 'close');
  const settled = new Promise((resolve) => {
    child.stderr.on('data', (chunk) => (output.stderr += chunk));
    child.stdout.on('data', (chunk) => (output.stdout += chunk).includes('/touch\n') && resolve(output));
    closed.then(([code]) => resolve({ ...output, code }));
  });

  async function origin() {
    const { stdout, stderr } = await settled;
    const found = stdout.match(/^(http:\S+)\/desktop$/m)?.[1];
    if (!found) throw new Error(`The demo did not start.\n${stdout}${stderr}`);
    return found;
  }
  return { settled, origin, stop: () => child.kill() && closed };
}

module.exports = { runDemo };
