// Watches `main.js` in the current folder with Rollup or Vite, and prints a line for each build.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const external = /^react(\/|$)/;
const output = { format: 'cjs', entryFileNames: '[name].js' };
const options = { platform: 'desktop' };

const WATCHERS = {
  rollup() {
    const { nodeResolve } = require('@rollup/plugin-node-resolve');
    const plugins = [require('bem-strata/rollup')(options), nodeResolve(), require('@rollup/plugin-commonjs')()];
    return require('rollup').watch({ input: 'main.js', external, plugins, output: { ...output, dir: 'out' } });
  },
  async vite() {
    const build = { ssr: 'main.js', watch: {}, outDir: 'out', rolldownOptions: { external, output } };
    const plugins = [require('bem-strata/vite')(options)];
    return (await import('vite')).build({ configFile: false, logLevel: 'silent', plugins, build });
  },
};

const watcher = await WATCHERS[process.argv[2]]();
watcher.on('event', ({ code, error }) => {
  if (code === 'BUNDLE_END' || code === 'ERROR') console.log(JSON.stringify({ error: error?.message }));
});
process.on('SIGTERM', () => watcher.close().then(() => process.exit()));
