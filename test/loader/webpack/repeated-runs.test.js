// One compiler with a cache in memory, and no watcher to tell it what has changed.
const { promisify } = require('node:util');
const bem = require('bem-strata/webpack');
const webpack = require('webpack');
const { LOADER, messagesOf } = require('../../hosts/webpack-build');
const { createProject } = require('../../support/project');
const { followSteps } = require('../rebuild-steps');

const script = (label) => `export default '<${label}>';`;
const FILES = {
  'common.blocks/A/A.js': script('common'),
  'common.blocks/A/_on/A_on@touch.js': '',
  'common.blocks/A/A.i18n/en.js': script('en'),
  'desktop.blocks/Other/Other.js': '',
  'touch.blocks/A/_up/A_up.js': '',
  'main.js': `import 'b:A m:on'; import 'b:A m:up';`,
  'keys.js': `import 'b:A t:i18n';`,
};
const OPTIONS = { platform: 'desktop', langs: ['en'] };

const compilerFor = (project, config) =>
  webpack({
    mode: 'none',
    context: project.root,
    entry: ['./main.js', './keys.js'],
    cache: true,
    // By content, because webpack distrusts the times of files that are as fresh as these.
    snapshot: { module: { hash: true } },
    ...config,
  });

/** The labels in the bundle, then the entities that messages name. */
function outcomeOf(project, stats) {
  const { errors, warnings } = messagesOf(stats);
  const named = [...errors, ...warnings].map((message) => message.match(/"b:.*?"/)?.[0] ?? message);
  return [...(project.read('dist/main.js').match(/(?<='<)\w+(?=>')/g) ?? []).sort(), ...named.sort()].join(' ');
}

/** Each step is a change, and the outcome of the next `run()`. Gives the compiler. */
async function runSteps(project, config, steps) {
  const compiler = compilerFor(project, { output: { path: project.path('dist') }, ...config });
  for (const [changes, expected] of steps) {
    project.write(changes);
    expect(outcomeOf(project, await promisify(compiler.run.bind(compiler))())).toBe(expected);
  }
  return compiler;
}

test.each([
  ['plugin', { plugins: [bem(OPTIONS)] }],
  ['loader', { module: { rules: [{ test: /(main|keys)\.js$/, loader: LOADER, options: OPTIONS }] } }],
])('with the %s, each run() sees the files of its time, and so does a watcher after them', async (_, config) => {
  const project = createProject(FILES);
  const compiler = await runSteps(project, config, [
    [{}, 'common en'],
    [{ 'desktop.blocks/A/A.js': script('desktop'), 'desktop.blocks/A/A.i18n/de.js': '' }, 'common desktop en'],
    [{ 'desktop.blocks/A/A.i18n/en.js': script('more') }, 'common desktop en more'],
    [{ 'desktop.blocks/A': null }, 'common en'],
    [{ 'touch.blocks/A/_up': null }, 'common en "b:A m:up"'],
    [{ 'common.blocks/A/_on': null }, 'common en "b:A m:on" "b:A m:up"'],
    [{ 'main.js': `import 'b:A';` }, 'common en'],
  ]);

  const watch = (onBuild) => {
    const watching = compiler.watch({ aggregateTimeout: 10 }, (_, stats) => onBuild(outcomeOf(project, stats)));
    return promisify(watching.close.bind(watching));
  };
  const added = [{ 'common.blocks/A/A@desktop.js': script('layer') }, 'common en layer'];
  await followSteps(project, [added], watch, 'common en');
});

test('a generator runs again when a file in its folder is edited', async () => {
  const project = createProject(FILES);
  const i18n = () => project.read('common.blocks/A/A.i18n/en.js').match(/'.*'/)[0];
  await runSteps(project, { plugins: [bem({ ...OPTIONS, generators: { i18n } })] }, [
    [{}, 'common en'],
    [{ 'common.blocks/A/A.i18n/en.js': script('edited') }, 'common edited'],
  ]);
});

test("a module that holds a child compiler's output is built again for a new level file", async () => {
  const inline = `module.exports = function () {
    const done = this.async();
    const entry = new this._compiler.webpack.EntryPlugin(this.context, './main.js', 'child');
    this._compilation.createChildCompiler('child', {}, [entry]).runAsChild((error, _, child) => {
      child.fileDependencies.forEach((path) => this.addDependency(path));
      child.contextDependencies.forEach((path) => this.addContextDependency(path));
      child.missingDependencies.forEach((path) => this.addMissingDependency(path));
      done(error, 'export default ' + JSON.stringify(child.assets['child.js'].source()));
    });
  };`;
  const project = createProject({ ...FILES, 'inline.js': inline });
  await runSteps(project, { entry: './inline.js!./keys.js', plugins: [bem(OPTIONS)] }, [
    [{}, 'common'],
    [{ 'common.blocks/A/A@desktop.js': script('layer') }, 'common layer'],
  ]);
});
