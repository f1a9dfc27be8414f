// The size of `decl`, `declMod` and `Bem` with `inherit` in a production bundle. Fails above the budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** No more than bem-react-core, rounded down. */
const BUDGET = 4700;

function sizeOf(name) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { contents } = buildSync({
    stdin: { contents: `export { Bem, decl, declMod } from '${name}';`, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    external: ['react', 'react/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  }).outputFiles[0];
  return gzipSync(contents, { level: 9 }).length;
}

const size = sizeOf('bem-strata');
console.log(`Minified and gzipped: bem-strata ${size} bytes, bem-react-core ${sizeOf('bem-react-core')} bytes.`);

if (size > BUDGET) {
  console.error(`The runtime is over its budget of ${BUDGET} bytes.`);
  process.exitCode = 1;
}
