// Watch mode in Rspack and esbuild, on the steps that webpack takes in rebuilds.test.js.
const { spawn } = require('node:child_process');
const { createInterface } = require('node:readline');
const bemEsbuild = require('bem-strata/esbuild');
const bemWebpack = require('bem-strata/webpack');
const esbuild = require('esbuild');
const { HotModuleReplacementPlugin } = require('webpack');
const { layer } = require('../hosts/fixture');
const { runEntry } = require('../hosts/hosts');
const { esbuildOptions } = require('../hosts/esbuild-host');
const { writeSettings } = require('../hosts/other-process');
const { RSPACK_BUILD, buildWithRspack, readRspackReport } = require('../hosts/rspack-host');
const { runWebpack, webpackConfig } = require('../hosts/webpack-build');
const { createProject } = require('../support/project');
const { FILES, STEPS, apply, followSteps, matcherOf } = require('./rebuild-steps');

const SETTINGS = { entries: ['main.js'], options: { platform: 'desktop' } };

/** A watcher in another process may build a file that is half written. That build's crash is one more outcome. */
function outcomeOf(project, errors) {
  try {
    return errors.length > 0 ? errors.join('\n') : runEntry(project.root, 'main');
  } catch (error) {
    return error.message;
  }
}

function start(script, args, onLine) {
  const child = spawn(process.execPath, [script, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  createInterface(child.stdout).on('line', onLine);
  return () => child.kill();
}

const watchWithRspack = ({ root }, settings, onErrors) =>
  start(RSPACK_BUILD, [writeSettings(root, { root, ...SETTINGS, watch: true, ...settings })], (line) =>
    onErrors(readRspackReport(line).errors),
  );

function esbuildContext(project, onErrors = () => {}) {
  const report = {
    name: 'report',
    setup: (build) => build.onEnd(({ errors }) => onErrors(errors.map(({ text }) => text))),
  };
  const plugins = [bemEsbuild(SETTINGS.options), report];
  return esbuild.context(esbuildOptions(project.root, { entryPoints: SETTINGS.entries, plugins }));
}

test('Rspack follows files and the config in watch mode', async () => {
  const project = createProject(FILES);
  await followSteps(project, STEPS, (onBuild) =>
    watchWithRspack(project, {}, (errors) => onBuild(outcomeOf(project, errors))),
  );
});

test('Rspack sees a new file and another platform with a warm disk cache', async () => {
  const project = createProject(FILES);
  const cache = { type: 'persistent', storage: { type: 'filesystem', directory: project.path('../cache') } };
  const outcomes = [];
  for (const [changes, platform] of [
    [{}, 'desktop'],
    [STEPS[0][0], 'desktop'],
    [{}, 'touch'],
  ]) {
    project.write(changes);
    const { errors } = await buildWithRspack(project.root, { ...SETTINGS, options: { platform }, cache });
    outcomes.push(outcomeOf(project, errors));
  }
  expect(outcomes).toEqual(['common; common;', STEPS[0][1], 'common;touch; common;']);
});

test.each([false, true])(
  'Rspack replaces a layer in place on a hot update, and keeps the types fresh (concatenation: %s)',
  async (concatenateModules) => {
    const project = createProject({
      ...FILES,
      'tsconfig.json': '{}',
      'main.js': `import Button from 'b:Button';
      import { renderToStaticMarkup as html } from 'react-dom/server';
      const [First, hot] = [Button, import.meta.webpackHot];
      setInterval(async () => {
        if (hot.status() === 'idle') await hot.check(true);
        console.log(html(<First />));
      }, 50);`,
      'desktop.blocks/Button/Button.js': layer('Button', 'desktop'),
      'typed.ts': `import Button from 'b:Button';`,
    });
    const markup = (text) => `<div class="Button">${text}</div>`;
    const edit = {
      'typed.ts': `import Link from 'b:Link t:js';`,
      'common.blocks/Button/Button.js': layer('Button', 'edited'),
    };
    // The types are written after the build, so the page may show the edit first.
    const withTypes = (page) => `${page} ${project.read('bem-env.d.ts').includes('b:Link t:js')}`;
    let stopPage;
    await followSteps(
      project,
      [[edit, `${markup('edited;desktop;')} true`]],
      (onOutcome) => {
        const stop = watchWithRspack(
          project,
          { hot: true, optimization: { concatenateModules } },
          () => (stopPage ??= start(project.path('out/main.js'), [], (page) => onOutcome(withTypes(page)))),
        );
        return () => [stop(), stopPage?.()];
      },
      `${markup('common;desktop;')} false`,
    );
  },
);

test('hot mode keeps the layers where no module reads module.id', async () => {
  const project = createProject({ ...FILES, 'desktop.blocks/Button/Button.js': layer('Button', 'desktop') });
  const plugins = [bemWebpack(SETTINGS.options), new HotModuleReplacementPlugin()];
  // The rule for stylesheets is not used, and React is external.
  await runWebpack(webpackConfig(project.root, { entries: SETTINGS.entries, plugins }));
  expect(runEntry(project.root, 'main')).toBe('common;desktop; common;');
});

test('esbuild follows files and the config on each rebuild', async () => {
  const project = createProject(FILES);
  const context = await esbuildContext(project);
  try {
    for (const [changes, expected] of [[{}, 'common; common;'], ...STEPS]) {
      apply(project, changes);
      const { errors } = await context.rebuild().catch((failure) => failure);
      expect(
        outcomeOf(
          project,
          errors.map(({ text }) => text),
        ),
      ).toEqual(matcherOf(expected));
    }
  } finally {
    await context.dispose();
  }
});

test('esbuild starts a rebuild in watch mode', async () => {
  const project = createProject(FILES);
  // It polls, so each step takes up to two seconds. These go as far as a broken config and its mending.
  await followSteps(project, STEPS.slice(0, 9), async (onBuild) => {
    const context = await esbuildContext(project, (errors) => onBuild(outcomeOf(project, errors)));
    await context.watch();
    return () => context.dispose();
  });
});
