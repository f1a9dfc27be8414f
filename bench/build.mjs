// Build time and memory: webpack with each host beside hand-written imports, then our own share as the project grows.
// Arguments narrow it: `node bench/build.mjs webpack babel` or `own`.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { writeWorkload } from './build/project.mjs';
import { chosen, interleave, summary } from './measure.mjs';

const ROUNDS = 5;

/** Brings a project's files into the disk cache, from which a virtual machine may have dropped them since last round. */
function readAll(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) readAll(join(folder, entry.name));
    else if (entry.isFile()) readFileSync(join(folder, entry.name));
  }
}

/** Runs each subject in a fresh process per round, and prints the medians beside the first subject's. */
async function compare(title, script, subjects) {
  // Folders changed in the last two seconds are read again on each use, which a real build does not meet.
  await setTimeout(2000);
  const file = fileURLToPath(new URL(script, import.meta.url));
  const samples = await interleave(subjects, ROUNDS, ({ cwd, argument }) => {
    readAll(cwd);
    return JSON.parse(execFileSync(process.execPath, ['--expose-gc', file, argument], { cwd }));
  });
  for (const { cwd } of subjects) rmSync(cwd, { recursive: true, force: true });

  const cells = (index, metric) => {
    const { value, ratio } = summary(samples, index, metric);
    return { [metric]: value, [`${metric}, ×`]: ratio };
  };
  const rowOf = (index) => ({
    ...cells(index, 'seconds'),
    ...cells(index, 'megabytes'),
    modules: samples[index][0].modules,
  });
  console.log(`\n${title}`);
  console.table(Object.fromEntries(subjects.map(({ argument }, index) => [argument, rowOf(index)])));
}

const parts = chosen(['webpack', 'own']);
if (parts.includes('webpack')) {
  const cwd = writeWorkload(1000);
  await compare('webpack with babel-loader, 1,000 blocks', 'build/run-webpack.mjs', [
    { argument: 'hand-written', cwd: writeWorkload(1000, true) },
    ...chosen(['plugin', 'loader', 'babel']).map((argument) => ({ argument, cwd })),
  ]);
}
if (parts.includes('own')) {
  const sizes = [1000, 10_000].map((size) => ({ argument: String(size), cwd: writeWorkload(size) }));
  await compare('Our own share, by number of blocks', 'build/run-levels.mjs', sizes);
}
