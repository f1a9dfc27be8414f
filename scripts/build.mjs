// Builds dist/: CommonJS with types for Node, and an ES module copy of the browser code for bundlers,
// and the files for a page with no build.
// In Node, `import` goes through the .mts wrappers to the CommonJS files, so both share one store.
// An install from git runs this as `postprepare`, which npm runs in the clone alone: it warns about a tarball's `prepare`.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { buildBrowserFiles } from './build-browser-files.mjs';
import { buildLazyDoor } from './build-lazy-door.mjs';

const BROWSER_FOLDERS = ['core', 'di', 'inject'];

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (process.argv.includes('--clean')) rmSync('dist', { recursive: true, force: true });

// Types are checked by `npm run typecheck`; an install from git should not wait for that.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
buildLazyDoor();

for (const folder of BROWSER_FOLDERS) {
  buildSync({
    entryPoints: readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts') && !file.startsWith('babel'))
      .map((file) => `${folder}/${file}`),
    outbase: '.',
    outdir: 'dist/esm',
    format: 'esm',
    // "neutral" leaves process.env.NODE_ENV for the user's bundler to replace.
    platform: 'neutral',
    target: 'es2021',
  });
}
writeFileSync('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }));
// Turbopack holds a file to its package's "type", and generated modules come in both formats.
writeFileSync('dist/loader/next/package.json', JSON.stringify({ sideEffects: true }));
// Where the package cannot be found by its name, code compiled by version 0.1.0 requires this path.
writeFileSync('dist/core/link.js', "module.exports = require('./link/index.js');\n");

await buildBrowserFiles();
