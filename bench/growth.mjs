// Whether a command's time grows faster than a lopsided input: node bench/growth.mjs. Build the package first.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { median } from './measure.mjs';
import { CHECKOUT, writeProject } from './write-project.mjs';

const RUNS = 3;
const SIZES = [2000, 8000];

/** One block, with a stylesheet for each of its modifier's values. */
const oneWideBlock = (names) => ({
  '.bemrc': '{ root: true, wholeBlocks: true }',
  'tsconfig.json': '{}',
  'main.ts': `export { default } from 'b:Icon';`,
  ...Object.fromEntries(names.map((name) => [`common.blocks/Icon/_glyph/Icon_glyph_${name}.css`, ''])),
});

const blocksWithoutFiles = (names) => ({
  'common.blocks/Page/Page.css': '',
  'page.bemdecl.js': `exports.deps = ${JSON.stringify(['Page', ...names].map((block) => ({ block })))};`,
});

const CASES = {
  'explain, values of one modifier': [oneWideBlock, 'explain', 'b:Icon'],
  'types, values of one modifier': [oneWideBlock, 'types'],
  'build, blocks without files': [blocksWithoutFiles, 'build', '-d', 'page.bemdecl.js', '-t', 'css'],
};

/** The median milliseconds of a fresh process. */
function time(size, [filesOf, ...args]) {
  const cwd = writeProject(filesOf(Array.from({ length: size }, (_, index) => `n${index}`)));
  try {
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now();
      const command = [join(CHECKOUT, 'dist/cli/bem.js'), ...args];
      const { status } = spawnSync(process.execPath, command, { cwd, stdio: 'ignore' });
      if (status !== 0) throw new Error(`bem ${args.join(' ')} failed.`);
      return performance.now() - start;
    });
    return Math.round(median(times));
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

for (const [name, each] of Object.entries(CASES)) {
  const [small, large] = SIZES.map((size) => time(size, each));
  const isMet = large / small <= SIZES[1] / SIZES[0];
  console.log(`${isMet ? 'met' : 'MISSED'}: ${name}: ${small} ms for ${SIZES[0]}, ${large} ms for ${SIZES[1]}`);
  if (!isMet) process.exitCode = 1;
}
