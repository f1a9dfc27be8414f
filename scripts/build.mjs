// Builds dist/: CommonJS with types for Node, and an ES module copy of the browser code for bundlers,
// and the files for a page with no build.
// In Node, `import` goes through the .mts wrappers to the CommonJS files, so both share one store.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { buildBrowserFiles } from './build-browser-files.mjs';

const BROWSER_FOLDERS = ['core', 'di', 'inject'];

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (process.argv.includes('--clean')) rmSync('dist', { recursive: true, force: true });

// Types are checked by `npm run typecheck`; an install from git should not wait for that.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });

buildSync({
  entryPoints: BROWSER_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts') && file !== 'inherit.ts' && !file.startsWith('babel'))
      .map((file) => `${folder}/${file}`),
  ),
  outbase: '.',
  outdir: 'dist/esm',
  format: 'esm',
  // "neutral" leaves process.env.NODE_ENV for the user's bundler to replace.
  platform: 'neutral',
  target: 'es2021',
});
// `inherit` is a UMD file. Given a `module` here, it needs no CommonJS interop, and does not register with a page's
// AMD loader.
const umd = readFileSync('node_modules/inherit/lib/inherit.js', 'utf8');
buildSync({
  stdin: { contents: `const module = {}, exports = {};\n${umd}\nexport const inherit = module.exports;` },
  outfile: 'dist/esm/core/inherit.js',
  format: 'esm',
  define: { define: 'undefined', modules: 'undefined' },
  banner: { js: `/*! inherit: ${readFileSync('node_modules/inherit/LICENSE.md', 'utf8').trim()} */` },
});
writeFileSync('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }));

await buildBrowserFiles();
