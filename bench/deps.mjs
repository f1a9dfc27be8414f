// Times the resolving of a chain of mustDeps, beside @bem/sdk.deps: node bench/deps.mjs [sizes…].
// It needs the package built and the tests' libraries installed: node scripts/set-up.mjs --tests.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { median } from './measure.mjs';
import { CHECKOUT, writeProject } from './write-project.mjs';

const RUNS = 3;
/** Linear growth keeps the time per block level. This leaves room for noise, and none for quadratic growth. */
const TOLERANCE = 1.5;
const PEER_TIMEOUT_MS = 4000;

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 2500, 10_000];
if (!sizes.every((size) => Number.isInteger(size) && size > 1)) {
  console.error('Each size is a number of blocks, 2 or more: node bench/deps.mjs 250 500');
  process.exit(2);
}

// Each reads the level from disk and resolves it, in a fresh process. Loading the library is not timed.
const OURS = `
  const { build } = require('bem-strata/tools');
  const run = () => build({ levels: ['blocks'], declaration: 'page.bemdecl.js', tech: 'deps.js' });
  const count = ({ files }) => require(files[0].path).deps.length;`;
const PEER = `
  const { sdk, loadRelations } = require(${JSON.stringify(join(CHECKOUT, 'test/cli/libraries/sdk.js'))});
  const run = async () => sdk.resolve([{ block: 'b0' }], await loadRelations(['blocks']));
  const count = ({ entities }) => entities.length;`;
const TIMING = `
  const start = performance.now();
  run().then(
    (result) => console.log(JSON.stringify({ ms: performance.now() - start, count: count(result) })),
    (error) => console.log(JSON.stringify({ failure: error.message })),
  );`;

/** Milliseconds, or why there is no figure. */
function time(cwd, code, blocks, timeout) {
  const { stdout, stderr, error } = spawnSync(process.execPath, ['-e', code + TIMING], {
    cwd,
    timeout,
    encoding: 'utf8',
  });
  if (error?.code === 'ETIMEDOUT') return `over ${timeout}`;
  if (!stdout) throw new Error(`The run printed no result:\n${stderr}`);
  const { ms, count, failure } = JSON.parse(stdout);
  return failure ?? (count === blocks ? Math.round(ms) : `found ${count} blocks`);
}

function measure(blocks) {
  const files = Array.from({ length: blocks }, (_, index) => [
    `blocks/b${index}/b${index}.deps.js`,
    `({ mustDeps: [${index + 1 < blocks ? `{ block: 'b${index + 1}' }` : ''}] })\n`,
  ]);
  const root = writeProject({ ...Object.fromEntries(files), 'page.bemdecl.js': "exports.blocks = [{ name: 'b0' }];" });
  try {
    const ours = Array.from({ length: RUNS }, () => time(root, OURS, blocks));
    if (!ours.every(Number.isFinite)) throw new Error(`bem build failed: ${ours.join(', ')}`);
    return { blocks, 'bem build': median(ours), '@bem/sdk.deps': time(root, PEER, blocks, PEER_TIMEOUT_MS) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

console.log(`Node ${process.version}, ${availableParallelism()} × ${cpus()[0]?.model}.`);
console.log(`Milliseconds: the median of ${RUNS} runs of bem build, and one run of @bem/sdk.deps.`);
const rows = sizes.toSorted((a, b) => a - b).map(measure);
console.table(rows);

for (const [index, row] of rows.slice(1).entries()) {
  const [slower, larger] = ['bem build', 'blocks'].map((key) => row[key] / rows[index][key]);
  const isMet = slower <= larger * TOLERANCE;
  console.log(`${isMet ? 'met' : 'MISSED'}: linear growth, ${slower.toFixed(2)}× the time for ${larger}× the blocks`);
  if (!isMet) process.exitCode = 1;
}
