const { describeInBrowser } = require('../../support/browser');
const { createProject, linkTo } = require('../../support/project');
const { buildPages, servePages } = require('./built-pages');
const { filesOf, optionsOf, predict, randomApp, settled } = require('./random-app');

// Set another to try other apps.
const SEED = Number(process.env.BEM_TEST_SEED ?? 1);

const BUILDS = [
  { host: 'webpack', split: 'default', wholeBlocks: false },
  { host: 'webpack', split: 'all', wholeBlocks: true, builtInCss: true },
  { host: 'the webpack loader', split: 'vendor', wholeBlocks: false },
  { host: 'Rspack', split: 'default', wholeBlocks: false, builtInCss: true },
  { host: 'Rspack', split: 'all', wholeBlocks: true },
  { host: 'Rspack', split: 'vendor', wholeBlocks: false },
  { host: 'Vite', split: 'default', wholeBlocks: false },
  { host: 'Vite', split: 'vendor', wholeBlocks: true },
  { host: 'Vite', split: 'manualChunks', wholeBlocks: false, cssCodeSplit: false },
].map((build, index) => ({ ...build, seed: SEED * 100 + index }));

/** Runs in the page. */
async function walk(steps) {
  const pages = [];
  for (const { route, properties } of steps) {
    await window.show(route);
    const nodes = [...document.querySelectorAll('#root > *')].map((node, index) => ({
      classes: [...node.classList].sort(),
      layers: node.textContent.split(' ').filter(Boolean),
      styles: Object.fromEntries(
        properties[index].map((name) => [name, getComputedStyle(node).getPropertyValue(name)]),
      ),
    }));
    pages.push(nodes);
  }
  return pages;
}

describeInBrowser('a random app looks as the rules predict, whichever routes came before', (openPage) => {
  const built = new Map();
  const project = createProject();
  const addressOf = servePages(project.root, 'production');
  beforeAll(async () => {
    const builds = BUILDS.map((build) => {
      const app = randomApp(build.seed, build.wholeBlocks);
      const { root } = createProject(filesOf(app));
      project.write({ [build.seed]: linkTo(root) });
      built.set(build.seed, { app });
      return { ...build, root, out: 'out', options: optionsOf(app) };
    });
    (await buildPages(builds)).forEach((result, index) => Object.assign(built.get(builds[index].seed), result));
  }, 240_000);

  test.each(BUILDS)('$host, $split split, wholeBlocks: $wholeBlocks, seed $seed', async ({ seed }) => {
    const { app, problems: ofBuild } = built.get(seed);
    const { page, problems } = await openPage('about:blank');
    for (const routes of app.walks) {
      await page.goto(addressOf(`${seed}/out/index.html`));
      const steps = routes.map((route) => ({
        route,
        properties: predict(app, route).map(({ styles }) => Object.keys(styles)),
      }));
      // As text, which Playwright passes much faster than objects.
      const pages = JSON.parse(await page.evaluate(`(${walk})(${JSON.stringify(steps)}).then(JSON.stringify)`));
      pages.forEach((nodes, step) => {
        const visited = routes.slice(0, step + 1).join(' ');
        const found = nodes.map((node) => ({ ...node, layers: settled(app, node.layers) }));
        expect({ visited, nodes: found }).toEqual({ visited, nodes: predict(app, routes[step]) });
      });
    }
    expect([...ofBuild, ...problems]).toEqual([]);
  });
});
