// The size of `decl`, `declMod` and `Bem` with `inherit` in a production bundle. Fails above the budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { minify } from 'terser';

const BUDGET = 4700;

async function sizesOf(name) {
  const { text } = buildSync({
    stdin: {
      contents: `export { Bem, decl, declMod } from '${name}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    external: ['react', 'react/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  }).outputFiles[0];
  const { code } = await minify(text, { module: true, compress: { passes: 2 } });
  const gzipped = (source) => gzipSync(source, { level: 9 }).length;
  return { esbuild: gzipped(text), terser: gzipped(code) };
}

const sizes = { 'bem-strata': await sizesOf('bem-strata'), 'bem-react-core': await sizesOf('bem-react-core') };
console.log('\nBytes, minified and gzipped');
console.table(sizes);

if (sizes['bem-strata'].terser > BUDGET) {
  console.error(`The runtime is over its budget of ${BUDGET} bytes.`);
  process.exitCode = 1;
}
