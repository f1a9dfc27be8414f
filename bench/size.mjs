// The size of `decl`, `declMod`, `Bem` and `link`, with `inherit`, in a production bundle. Fails above the ceiling.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const AIM = 7000;
/** The aim is missed. This keeps the miss from growing unnoticed. */
const CEILING = 7700;

function sizeOf(entry) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { contents } = buildSync({
    stdin: { contents: entry, resolveDir },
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

const size = sizeOf("export { Bem, decl, declMod } from 'bem-strata'; export { link } from 'bem-strata/link';");
const peer = sizeOf("export { Bem, decl, declMod } from 'bem-react-core';");
console.log(`Minified and gzipped: bem-strata ${size} bytes, bem-react-core ${peer} bytes.`);

if (size > AIM) console.log(`MISSED: the aim is ${AIM} bytes.`);
if (size > CEILING) {
  console.error(`The runtime is over its ceiling of ${CEILING} bytes.`);
  process.exitCode = 1;
}
