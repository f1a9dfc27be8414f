// Runs the benchmarks one after another: all of them, or those named, as in `npm run bench -- render server`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chosen } from './measure.mjs';

const NAMES = ['size', 'memory', 'render', 'build', 'types', 'inject', 'deps', 'growth'];
const rest = process.argv.slice(2).filter((argument) => !NAMES.includes(argument));

for (const name of chosen(NAMES)) {
  console.log(`\n# ${name}`);
  const script = fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  const isMemory = name === 'memory';
  const { status } = spawnSync(process.execPath, [...(isMemory ? ['--expose-gc'] : []), script, ...rest], {
    stdio: 'inherit',
    env: isMemory ? { ...process.env, NODE_ENV: 'production' } : process.env,
  });
  if (status !== 0) process.exitCode = 1;
}
