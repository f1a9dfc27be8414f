const { promisify } = require('node:util');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const { layer } = require('../hosts/fixture');
const { runEntry } = require('../hosts/hosts');
const { LOADER, babelLoader, messagesOf, webpackConfig } = require('../hosts/webpack-build');
const { createProject } = require('../support/project');

const SET_UPS = [
  ['plugin', (root, options) => ({ plugins: [bem(options)], use: [babelLoader(root)] })],
  ['loader', (root, options) => ({ use: [babelLoader(root), { loader: LOADER, options }] })],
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
];

function outcomeOf(project, stats) {
  const { errors } = messagesOf(stats);
  return errors.length > 0 ? errors.join('\n') : runEntry(project.root, 'main');
}

const matches = (outcome, expected) => (typeof expected === 'string' ? outcome === expected : expected.test(outcome));

describe.each(SET_UPS)('the %s', (_, setUp) => {
  const configFor = (project, options, rest) =>
    webpackConfig(project.root, { entries: ['main.js'], ...setUp(project.root, options), ...rest });

  async function restart(project, options) {
    const cache = { type: 'filesystem', cacheDirectory: project.path('node_modules/.cache') };
    const compiler = webpack(configFor(project, options, { cache }));
    const stats = await promisify(compiler.run.bind(compiler))();
    await promisify(compiler.close.bind(compiler))();
    return stats;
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
        project.write(changes);
      });

    try {
      for (const [changes, expected] of [[{}, 'common; common;'], ...STEPS]) {
        expect(await outcomeAfter(changes, expected)).toMatch(expected);
      }
    } finally {
      onBuild = () => {};
      await promisify(watching.close.bind(watching))();
    }
  });

  test('follows them across restarts with a warm disk cache', async () => {
    const project = createProject(FILES);
    for (const [changes, expected] of [[{}, 'common; common;'], ...STEPS]) {
      project.write(changes);
      const outcome = outcomeOf(project, await restart(project, { platform: 'desktop' }));
      expect(outcome).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected));
    }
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

  test("rebuilds only one block's modules for a new file", async () => {
    const project = createProject(FILES);
    // By content, because webpack distrusts the times of files that are as fresh as these.
    const snapshot = { module: { hash: true } };
    const compiler = webpack(configFor(project, { platform: 'desktop' }, { cache: true, snapshot }));
    const run = promisify(compiler.run.bind(compiler));
    await run();
    project.write(STEPS[0][0]);
    compiler.inputFileSystem.purge();

    const { compilation } = await run();
    const built = [...compilation.modules].filter((module) => compilation.builtModules.has(module));
    expect(built.map((module) => module.nameForCondition()).sort()).toEqual([
      project.path('desktop.blocks/Button/Button.js'),
      'bem/b:Button',
    ]);
  });
});
