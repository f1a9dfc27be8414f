// Build time and memory: each host beside hand-written imports, then our own share as the project grows.
// Arguments narrow it: `node bench/build.mjs webpack babel`, `watch`, `vite` or `own`.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { writeWorkload } from './build/project.mjs';
import { chosen, interleave, summary } from './measure.mjs';

/** Brings a project's files into the disk cache, from which a virtual machine may have dropped them since last round. */
function readAll(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) readAll(join(folder, entry.name));
    else if (entry.isFile()) readFileSync(join(folder, entry.name));
  }
}

/** Runs each subject in a fresh process per round, and prints the medians beside the first subject's. */
async function compare(title, script, subjects, rounds = 5) {
  // Folders changed in the last two seconds are read again on each use, which a real build does not meet.
  await setTimeout(2000);
  const file = fileURLToPath(new URL(script, import.meta.url));
  const samples = await interleave(subjects, rounds, ({ cwd, argument }) => {
    readAll(cwd);
    return JSON.parse(execFileSync(process.execPath, ['--expose-gc', file, argument], { cwd }));
  });
  for (const { cwd } of subjects) rmSync(cwd, { recursive: true, force: true });

  const cells = (index, metric) => {
    const { value, ratio } = summary(samples, index, metric);
    return { [metric]: value, [`${metric}, ×`]: ratio };
  };
  const rowOf = (index) => {
    const { modules, ...measured } = samples[index][0];
    return Object.assign({}, ...Object.keys(measured).map((metric) => cells(index, metric)), { modules });
  };
  console.log(`\n${title}`);
  console.table(Object.fromEntries(subjects.map(({ argument }, index) => [argument, rowOf(index)])));
}

function besideHandWritten(hosts) {
  const cwd = writeWorkload(1000);
  return [
    { argument: 'hand-written', cwd: writeWorkload(1000, true) },
    ...chosen(hosts).map((argument) => ({ argument, cwd })),
  ];
}

const parts = chosen(['webpack', 'watch', 'vite', 'own']);
if (parts.includes('webpack')) {
  const subjects = besideHandWritten(['plugin', 'wholeBlocks', 'loader', 'babel']);
  await compare('webpack with babel-loader, 1,000 blocks', 'build/run-webpack.mjs', subjects);
}
if (parts.includes('watch')) {
  const subjects = besideHandWritten(['plugin', 'wholeBlocks']);
  await compare('A rebuild by webpack in watch mode, 1,000 blocks', 'build/run-watch.mjs', subjects, 2);
}
if (parts.includes('vite')) {
  const subjects = besideHandWritten(['plugin', 'wholeBlocks']);
  await compare("The start of Vite's dev server, 1,000 blocks", 'build/run-vite.mjs', subjects, 3);
}
if (parts.includes('own')) {
  const sizes = [1000, 10_000].map((size) => ({ argument: String(size), cwd: writeWorkload(size) }));
  await compare('Our own share, by number of blocks', 'build/run-levels.mjs', sizes);
}
