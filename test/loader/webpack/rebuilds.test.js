const { promisify } = require('node:util');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const { layer } = require('../../hosts/fixture');
const { runEntry } = require('../../hosts/hosts');
const { LOADER, babelLoader, messagesOf, webpackConfig } = require('../../hosts/webpack-build');
const { createProject } = require('../../support/project');
const { FILES, STEPS, apply, followSteps, matcherOf } = require('../rebuild-steps');

function cachedBabel(root) {
  const { loader, options } = babelLoader(root);
  return { loader, options: { ...options, cacheDirectory: `${root}/node_modules/.cache/babel` } };
}

const SET_UPS = [
  ['plugin', (root, options) => ({ plugins: [bem(options)], use: [cachedBabel(root)] })],
  ['loader', (root, options) => ({ use: [cachedBabel(root), { loader: LOADER, options }] })],
];

function outcomeOf(project, stats) {
  const { errors } = messagesOf(stats);
  return errors.length > 0 ? errors.join('\n') : runEntry(project.root, 'main');
}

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
    await followSteps(project, STEPS, (onBuild) => {
      const watching = webpack(configFor(project, { platform: 'desktop' })).watch(
        { aggregateTimeout: 10 },
        (error, stats) => onBuild(error ? error.message : outcomeOf(project, stats)),
      );
      return promisify(watching.close.bind(watching));
    });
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
      // With no externals, because for a server build that has some the loader runs on the entry every time.
      const compiler = webpack(
        configFor(project, { platform: 'desktop' }, { cache: true, snapshot, externals: undefined }),
      );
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
