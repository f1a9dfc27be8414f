// Times `bem types` and `tsc` as the project grows, and `tsc` against plain function components:
// node bench/types.mjs [sizes…]. Build the package first.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { median } from './measure.mjs';
import { generatePlainProject, generateProject } from './types/project.mjs';
import { CHECKOUT } from './write-project.mjs';

const RUNS = 3;
const TYPES_BUDGET = { blocks: 1000, seconds: 3 };
const PLAIN_BUDGET = { blocks: 250, times: 2 };
const COMPILERS = { 'tsc 6': 'typescript', 'tsc 7': 'typescript-7' };

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [250, 1000];
if (!sizes.every((size) => Number.isInteger(size) && size > 1)) {
  console.error('Each size is a number of blocks, 2 or more: node bench/types.mjs 250 500');
  process.exit(2);
}

/** The median time of a fresh process, in seconds. A run that fails measures nothing. */
function time(cwd, args, before) {
  const times = Array.from({ length: RUNS }, () => {
    before?.();
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${(stdout + stderr).slice(0, 2000)}`);
    return (performance.now() - start) / 1000;
  });
  return Number(median(times).toFixed(2));
}

function measure(blocks) {
  const root = generateProject(blocks);
  const plainRoot = generatePlainProject(blocks);
  try {
    const forget = () => rmSync(join(root, 'src/bem-env.d.ts'), { force: true });
    const types = time(root, [join(CHECKOUT, 'dist/cli/bem.js'), 'types', '--platform', 'desktop'], forget);
    const checks = Object.entries(COMPILERS).flatMap(([label, name]) => {
      const tsc = [join(CHECKOUT, 'node_modules', name, 'bin/tsc')];
      return [
        [label, time(root, tsc)],
        [`${label}, plain`, time(plainRoot, tsc)],
      ];
    });
    return { blocks, 'bem types': types, ...Object.fromEntries(checks) };
  } finally {
    for (const folder of [root, plainRoot]) rmSync(folder, { recursive: true, force: true });
  }
}

console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}. Seconds, median of ${RUNS}.`);
const rows = sizes.toSorted((a, b) => a - b).map(measure);
console.table(rows);

function judge(isMet, target) {
  console.log(`${isMet ? 'met' : 'MISSED'}: ${target}`);
  if (!isMet) process.exitCode = 1;
}

const budgeted = rows.find(({ blocks }) => blocks === TYPES_BUDGET.blocks);
if (budgeted) {
  const { blocks, seconds } = TYPES_BUDGET;
  judge(budgeted['bem types'] < seconds, `bem types takes under ${seconds} s for ${blocks} blocks`);
}
const compared = rows.find(({ blocks }) => blocks === PLAIN_BUDGET.blocks);
for (const label of compared ? Object.keys(COMPILERS) : []) {
  const ratio = compared[label] / compared[`${label}, plain`];
  const target = `${label} takes at most ${PLAIN_BUDGET.times}× the time of plain components: ${ratio.toFixed(2)}×`;
  judge(ratio <= PLAIN_BUDGET.times, target);
}
for (const [index, row] of rows.entries()) {
  for (const label of index > 0 ? Object.keys(COMPILERS) : []) {
    const growth = (key) => row[key] / rows[index - 1][key];
    const figures = `${growth(label).toFixed(2)}× the time for ${growth('blocks').toFixed(2)}× the blocks`;
    judge(growth(label) <= growth('blocks'), `${label} grows no faster than the project: ${figures}`);
  }
}
