// Build time and memory: webpack with each host beside hand-written imports, then our own share as the project grows.
// Arguments narrow it: `node bench/build.mjs webpack` or `own`.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { writeWorkload } from './build/project.mjs';
import { chosen, interleave, median } from './measure.mjs';

const ROUNDS = 3;

/** Runs each subject in a fresh process per round, and prints the medians beside the first subject's. */
async function compare(title, script, subjects) {
  // Folders changed in the last two seconds are read again on each use, which a real build does not meet.
  await setTimeout(2000);
  const file = fileURLToPath(new URL(script, import.meta.url));
  const samples = await interleave(subjects, ROUNDS, ({ cwd, argument }) =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', file, argument], { cwd })),
  );
  for (const { cwd } of subjects) rmSync(cwd, { recursive: true, force: true });

  const medianOf = (index, metric) => median(samples[index].map((sample) => sample[metric]));
  const cells = (index, metric) => ({
    [metric]: Number(medianOf(index, metric).toFixed(2)),
    [`${metric}, ×`]: Number((medianOf(index, metric) / medianOf(0, metric)).toFixed(2)),
  });
  const rowOf = (index) => ({
    ...cells(index, 'seconds'),
    ...cells(index, 'megabytes'),
    modules: medianOf(index, 'modules'),
  });
  console.log(`\n${title}`);
  console.table(Object.fromEntries(subjects.map(({ argument }, index) => [argument, rowOf(index)])));
}

const parts = chosen(['webpack', 'own']);
if (parts.includes('webpack')) {
  const cwd = writeWorkload(1000);
  await compare('webpack with babel-loader, 1,000 blocks', 'build/run-webpack.mjs', [
    { argument: 'hand-written', cwd: writeWorkload(1000, true) },
    ...['plugin', 'loader', 'babel'].map((argument) => ({ argument, cwd })),
  ]);
}
if (parts.includes('own')) {
  const sizes = [1000, 10_000].map((size) => ({ argument: String(size), cwd: writeWorkload(size) }));
  await compare('Our own share, by number of blocks', 'build/run-levels.mjs', sizes);
}
