const { renameSync } = require('node:fs');
const { promisify } = require('node:util');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const { layer } = require('../hosts/fixture');
const { runEntry } = require('../hosts/hosts');
const { LOADER, babelLoader, messagesOf, webpackConfig } = require('../hosts/webpack-build');
const { createProject } = require('../support/project');

function cachedBabel(root) {
  const { loader, options } = babelLoader(root);
  return { loader, options: { ...options, cacheDirectory: `${root}/node_modules/.cache/babel` } };
}

const SET_UPS = [
  ['plugin', (root, options) => ({ plugins: [bem(options)], use: [cachedBabel(root)] })],
  ['loader', (root, options) => ({ use: [cachedBabel(root), { loader: LOADER, options }] })],
];

const FILES = {
  'common.blocks/Button/Button.js': layer('Button', 'common'),
  'common.blocks/Link/Link.js': layer('Link', 'common'),
  'desktop.blocks/Other/Other.js': '',
  'touch.blocks/Button/Button.js': layer('Button', 'touch'),
  'flat/Other.js': '',
  '.bemrc': `{ root: true, levels: ['common.blocks', 'desktop.blocks', 'touch.blocks', 'flat'] }`,
  'main.js': `import Button from 'b:Button';
    import Link from 'b:Link';
    console.log(JSON.stringify([Button, Link].map((Entity) => new Entity({}).content({})).join(' ')));`,
};

const rename = (from, to) => (project) => renameSync(project.path(from), project.path(to));
const apply = (project, change) => (typeof change === 'function' ? change(project) : project.write(change));

// Each step is a change, and what the bundle prints after it.
const STEPS = [
  [{ 'desktop.blocks/Button/Button.js': layer('Button', 'desktop') }, 'common;desktop; common;'],
  [{ 'common.blocks/Button/Button@desktop.js': layer('Button', '@desktop') }, 'common;@desktop;desktop; common;'],
  [{ 'flat/Link.js': layer('Link', 'flat') }, 'common;@desktop;desktop; common;flat;'],
  [{ 'desktop.blocks/Button/Button.js': null }, 'common;@desktop; common;flat;'],
  [{ '.bemrc': `{ root: true, levels: ['common.blocks', 'desktop.blocks'] }` }, 'common;@desktop; common;'],
  [{ 'common.blocks/Link/Link.js': null }, /main\.js:2:22: The block "b:Link" has no file/],
  [{ 'desktop.blocks/Link/Link.js': layer('Link', 'desktop') }, 'common;@desktop; desktop;'],
  [{ '.bemrc': '{ levels: [' }, /\.bemrc:1.*Syntax error/],
  [{ '.bemrc': '{ root: true }' }, 'common;@desktop; desktop;'],
  // The first file that lies directly in a level of folders.
  [{ 'common.blocks/Link.js': layer('Link', 'flat') }, 'common;@desktop; flat;desktop;'],
  [rename('common.blocks/Link.js', 'common.blocks/Link@touch.js'), 'common;@desktop; desktop;'],
  [rename('common.blocks/Button/Button@desktop.js', 'common.blocks/Button/Button@touch.js'), 'common; desktop;'],
  [rename('touch.blocks/Button', 'desktop.blocks/Button'), 'common;touch; desktop;'],
  [{ 'themes/': '', '.bemrc': `{ root: true, levels: ['desktop.blocks', 'themes/*'] }` }, 'touch; desktop;'],
  [{ 'themes/dark/Link/Link.js': layer('Link', 'dark') }, 'touch; desktop;dark;'],
  [{ 'themes/dark': null }, 'touch; desktop;'],
];

function outcomeOf(project, stats) {
  const { errors } = messagesOf(stats);
  return errors.length > 0 ? errors.join('\n') : runEntry(project.root, 'main');
}

const matcherOf = (expected) => (typeof expected === 'string' ? expected : expect.stringMatching(expected));
const matches = (outcome, expected) => (typeof expected === 'string' ? outcome === expected : expected.test(outcome));

async function buildWithDiskCache(project, config) {
  const cache = { type: 'filesystem', cacheDirectory: project.path('node_modules/.cache') };
  const compiler = webpack({ ...config, cache });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  return stats;
}

describe.each(SET_UPS)('the %s', (_, setUp) => {
  const configFor = (project, options, rest) =>
    webpackConfig(project.root, { entries: ['main.js'], ...setUp(project.root, options), ...rest });

  function restart(project, options, { mode = 'development', hot } = {}) {
    const config = configFor(project, options, { mode });
    if (hot) config.plugins.push(new webpack.HotModuleReplacementPlugin());
    return buildWithDiskCache(project, config);
  }

  test('follows files and the config in watch mode', async () => {
    const project = createProject(FILES);
    let onBuild;
    const watching = webpack(configFor(project, { platform: 'desktop' })).watch(
      { aggregateTimeout: 10 },
      (error, stats) => onBuild(error ? error.message : outcomeOf(project, stats)),
    );
    // A fresh file may start more builds than one, so a step waits for its outcome, and fails with the last one.
    const outcomeAfter = (changes, expected) =>
      new Promise((resolve) => {
        let last = 'no rebuild';
        const timer = setTimeout(() => resolve(last), 20_000);
        onBuild = (outcome) => {
          if (!matches((last = outcome), expected)) return;
          clearTimeout(timer);
          resolve(outcome);
        };
        apply(project, changes);
      });

    try {
      for (const [changes, expected] of [[{}, 'common; common;'], ...STEPS]) {
        expect(await outcomeAfter(changes, expected)).toEqual(matcherOf(expected));
      }
    } finally {
      onBuild = () => {};
      await promisify(watching.close.bind(watching))();
    }
  });

  test('follows them across restarts with a warm disk cache', async () => {
    const project = createProject(FILES);
    for (const [changes, expected] of [[{}, 'common; common;'], ...STEPS]) {
      apply(project, changes);
      const outcome = outcomeOf(project, await restart(project, { platform: 'desktop' }));
      expect(outcome).toEqual(matcherOf(expected));
    }
  });

  test('keeps the code of hot updates out of other builds, with one disk cache', async () => {
    const project = createProject(FILES);
    const bundles = [];
    for (const [mode, hot] of [
      ['development', false],
      ['development', true],
      ['development', false],
      ['production', true],
    ]) {
      await restart(project, { platform: 'desktop' }, { mode, hot });
      bundles.push(project.read('out/main.js').includes('has to be reloaded'));
    }
    expect(bundles).toEqual([false, true, false, false]);
  });

  test('follows BEM_PLATFORM with a warm disk cache', async () => {
    const project = createProject(FILES);
    const outcomes = [];
    try {
      for (const platform of ['desktop', 'touch']) {
        process.env.BEM_PLATFORM = platform;
        outcomes.push(outcomeOf(project, await restart(project, {})));
      }
    } finally {
      delete process.env.BEM_PLATFORM;
    }
    expect(outcomes).toEqual(['common; common;', 'common;touch; common;']);
  });

  test.each(['desktop.blocks/Button/Button.js', 'desktop.blocks/Button.js'])(
    "rebuilds only one block's modules for a new %s",
    async (file) => {
      const project = createProject(FILES);
      // By content, because webpack distrusts the times of files that are as fresh as these.
      const snapshot = { module: { hash: true } };
      const compiler = webpack(configFor(project, { platform: 'desktop' }, { cache: true, snapshot }));
      const run = promisify(compiler.run.bind(compiler));
      await run();
      project.write({ [file]: layer('Button', 'desktop') });
      compiler.inputFileSystem.purge();

      const { compilation } = await run();
      const built = [...compilation.modules].filter((module) => compilation.builtModules.has(module));
      expect(built.map((module) => module.nameForCondition()).sort()).toEqual([project.path(file), 'bem/b:Button']);
    },
  );
});

test.each([
  ['by ident', (options) => [{ loader: LOADER, options, ident: 'bem' }]],
  [
    'under thread-loader',
    (options) => [
      { loader: require.resolve('thread-loader'), options: { workers: 1, poolTimeout: 50 } },
      { loader: LOADER, options },
    ],
  ],
])('the loader takes options %s, and sees a new file with a warm disk cache', async (_, useWith) => {
  const project = createProject(FILES);
  const use = useWith({ levels: ['common.blocks', 'desktop.blocks'] });
  const outcomes = [];
  for (const changes of [{}, STEPS[0][0]]) {
    project.write(changes);
    outcomes.push(
      outcomeOf(project, await buildWithDiskCache(project, webpackConfig(project.root, { entries: ['main.js'], use }))),
    );
  }
  expect(outcomes).toEqual(['common; common;', STEPS[0][1]]);
});
