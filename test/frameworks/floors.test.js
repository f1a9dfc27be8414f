// Each host at its oldest version, and just under it, on React 18.2. That npm installs them beside the package is the
// first thing tested.
const { installApp } = require('./installed-app');

const BUTTON = '<button class="Button Button_wide"><b id="label"><div class="Icon"></div></b></button>';
const PAGE = JSON.stringify([BUTTON, 'common desktop', true]);

let app;
beforeAll(async () => {
  app = await installApp('floors');
});

const run = (host, name) => app.run(`node run.mjs ${host} ${name}`);

test.each([
  ['webpack', 'webpack'],
  ['loader', 'webpack'],
  ['hot', 'webpack-5.68'],
  ['rspack', '@rspack/core'],
  ['vite', 'vite'],
  ['vite', 'vite-7'],
  ['rollup', 'rollup'],
  ['esbuild', 'esbuild'],
  ['babel', 'babel-7.0'],
  ['jest', 'jest-28'],
  ['jest', 'jest'],
])('the %s host gives the page with the package %s', async (host, name) => {
  expect(await run(host, name)).toContain(PAGE);
});

test.each(['vite', 'vite-7'])("the dev server of %s renders the page, and scans level files' imports", async (name) => {
  const output = await run('viteServer', name);

  expect(output).toContain(PAGE);
  expect(output).toMatch(/^scanned: .*\breact-dom\/client\b/m);
});

test('all rules run in the oldest ESLint', async () => {
  expect(await run('eslint', 'eslint')).toContain('["bem-strata/no-unresolved-import"]');
});

test.each([
  ['webpack', 'webpack-5.54', 'webpack has to be version 5.55.0 or later, and this one is 5.54.0'],
  ['loader', 'webpack-5.54', 'webpack has to be version 5.55.0 or later, and this one is 5.54.0'],
  ['hot', 'webpack', 'webpack with hot updates has to be version 5.68.0 or later, and this one is 5.55.0'],
  ['rspack', 'rspack-0.7', 'Rspack has to be version 1.0.0 or later, and this one is 0.7.5'],
  ['vite', 'vite-5', 'Vite has to be version 6.0.0 or later, and this one is older'],
  ['rollup', 'rollup-2.77', 'Rollup has to be version 2.78.0 or later, and this one is 2.77.3'],
  ['esbuild', 'esbuild-0.14.7', 'esbuild has to be version 0.14.8 or later, and this one is 0.14.7'],
  ['babel', 'babel-core', 'Babel has to be version 7.0.0 or later, and this one is 6.26.3'],
  ['eslint', 'eslint-8.39', 'ESLint has to be version 8.40.0 or later, and this one is older'],
])('the %s host refuses the package %s', async (host, name, message) => {
  await expect(run(host, name)).rejects.toThrow(`bem-strata: ${message}.`);
});
