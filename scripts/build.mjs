// Builds dist/: CommonJS with types for Node, and an ES module copy of the browser code for bundlers,
// and the files for a page with no build.
// In Node, `import` goes through the .mts wrappers to the CommonJS files, so both share one store.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { buildBrowserFiles } from './build-browser-files.mjs';
import { buildLazyDoor } from './build-lazy-door.mjs';
import { inheritModule } from './inherit-module.mjs';

/**
 * Properties of core's own data, which a user's minifier cannot know to be private. None may be one that link.ts or
 * inject/ reads, since those may meet the CommonJS build.
 */
const PRIVATE = /^(active|Class|fixed|heirs|Hooks|instance|keyed|list|members|reshapes|stack|table|tested)$/;
// With a cache, all files get the same short names.
const BROWSER_FOLDERS = { core: { mangleProps: PRIVATE, mangleCache: {} }, di: {}, inject: {} };

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (process.argv.includes('--clean')) rmSync('dist', { recursive: true, force: true });

// Types are checked by `npm run typecheck`; an install from git should not wait for that.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });
buildLazyDoor();

for (const [folder, options] of Object.entries(BROWSER_FOLDERS)) {
  buildSync({
    entryPoints: readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts') && !file.endsWith('inherit.ts') && !file.startsWith('babel'))
      .map((file) => `${folder}/${file}`),
    outbase: '.',
    outdir: 'dist/esm',
    format: 'esm',
    // "neutral" leaves process.env.NODE_ENV for the user's bundler to replace.
    platform: 'neutral',
    target: 'es2021',
    ...options,
  });
}
writeFileSync('dist/esm/core/layers/inherit.js', inheritModule());
writeFileSync('dist/esm/package.json', JSON.stringify({ type: 'module', sideEffects: false }));
// Where the package cannot be found by its name, code compiled by version 0.1.0 requires this path.
writeFileSync('dist/core/link.js', "module.exports = require('./link/index.js');\n");

await buildBrowserFiles();
