import { build } from 'esbuild';

/** Puts the given text in the place of these modules. */
const standIns = (modules) => ({
  name: 'stand-ins',
  setup(builder) {
    builder.onResolve({ filter: /^react/ }, ({ path }) =>
      path in modules ? { path, namespace: 'stand-in' } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: modules[path] }));
  },
});

// The global build of React has no JSX runtime, and an import map should need one entry only.
const JSX_RUNTIME = { 'react/jsx-runtime': "export { createElement as jsx } from 'react';" };

/** Writes dist/browser. A page with no build has no development mode either, so these files keep the diagnostics. */
export async function buildBrowserFiles() {
  const common = {
    entryPoints: ['core/index.ts'],
    bundle: true,
    minify: true,
    target: 'es2020',
    // `inherit` would register itself with the page's RequireJS (`define`) or ym (`modules`).
    define: { 'process.env.NODE_ENV': '"development"', define: 'undefined', modules: 'undefined' },
  };
  await build({
    ...common,
    outfile: 'dist/browser/bem-strata.mjs',
    format: 'esm',
    external: ['react'],
    plugins: [standIns(JSX_RUNTIME)],
  });
  await build({
    ...common,
    outfile: 'dist/browser/bem-strata.js',
    globalName: 'BemStrata',
    plugins: [standIns({ ...JSX_RUNTIME, react: 'module.exports = React;' })],
  });
}
