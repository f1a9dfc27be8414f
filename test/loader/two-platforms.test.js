// Desktop and touch server bundles in one process, built with externals that would leave them one runtime to share.
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const webpack = require('webpack');
const { runEntry } = require('../hosts/hosts');
const { esbuildOptions, runEsbuild } = require('../hosts/esbuild-host');
const { buildWithRspack } = require('../hosts/rspack-host');
const { everyPackage } = require('../hosts/node-externals');
const { messagesOf, webpackConfig } = require('../hosts/webpack-build');
const { installAs } = require('../support/install-as');
const { createProject } = require('../support/project');

const ALIAS = 'strata-alias';
const layer = (label) => `import { decl, forward } from '${ALIAS}';
  export default decl({ block: 'Page', content() { return [this.__base(...arguments), '${label};']; } }, forward);`;

const FILES = {
  '.bemrc': `{ root: true, levels: ['node_modules/kit/common.blocks', 'desktop.blocks', 'touch.blocks'] }`,
  'node_modules/kit/package.json': '{}',
  'node_modules/kit/common.blocks/Page/Page.js': `require('kit/shared');\nmodule.exports = require('${ALIAS}').decl({
    block: 'Page', content(props) { return [this.__base(props), 'kit;', props.children]; } });`,
  'node_modules/kit/shared.js': `require('${ALIAS}').decl({ block: 'Page', content: () => 'shared;' });`,
  'node_modules/other/index.js': 'exports.loads = 0;',
  'desktop.blocks/Page/Page.js': layer('desktop'),
  'touch.blocks/Page/Page.js': layer('touch'),
  'desktop.blocks/Late/Late.css': '',
  'touch.blocks/Late/Late.css': '',
  'server.js': `import { createElement as h, lazy, Suspense } from 'react';
    import { Bem } from '${ALIAS}';
    import other from 'other';
    import Page from 'b:Page';
    const Late = lazy(() => new Promise((resolve) => setTimeout(resolve, 20)).then(() => import('b:Late t:js')));
    other.loads += 1;
    globalThis.pages.push(h(Page, { id: 'page', theme: 'dark' }, h(Bem, { elem: 'Top' }), h(Suspense, { fallback: 'wait' }, h(Late))));`,
  'out/both.js': `const { PassThrough } = require('node:stream');
    const { text } = require('node:stream/consumers');
    const { renderToPipeableStream } = require('react-dom/server');
    globalThis.pages = [];
    require('./desktop/server.js');
    require('./touch/server.js');
    const stream = (page) => new Promise((resolve) => {
      const { pipe } = renderToPipeableStream(page, { onShellReady: () => resolve(text(pipe(new PassThrough()))) });
    });
    Promise.all(pages.map(stream)).then((html) => console.log(JSON.stringify([html, require('other').loads])));`,
};

let project;
beforeAll(() => {
  project = createProject(FILES);
  installAs(project, ALIAS);
});

const installed = (entry) => project.path(`node_modules/${ALIAS}/dist/loader/${entry}.js`);
const outputOf = (platform) => ({ path: project.path(`out/${platform}`) });

/** The second build, with a warm disk cache, is the one that stays. */
async function buildWithWebpack(platform, settings) {
  const cache = { type: 'filesystem', cacheDirectory: project.path(`../cache-${Object.keys(settings)}-${platform}`) };
  const config = { entries: ['server.js'], externals: [everyPackage], output: outputOf(platform), cache, ...settings };
  let stats;
  for (let run = 0; run < 2; run++) {
    const all = webpackConfig(project.root, config);
    all.module.rules[0].exclude = /node_modules/;
    const compiler = webpack(all);
    stats = await promisify(compiler.run.bind(compiler))();
    await promisify(compiler.close.bind(compiler))();
  }
  return messagesOf(stats);
}

const BUILDS = {
  'the webpack plugin': (platform) =>
    buildWithWebpack(platform, { plugins: [require(installed('webpack/index'))({ platform })] }),
  'the webpack loader': (platform) =>
    buildWithWebpack(platform, { use: [{ loader: installed('webpack/loader'), options: { platform } }] }),
  Rspack: (platform) =>
    buildWithRspack(project.root, {
      entries: ['server.js'],
      plugin: installed('rspack/index'),
      options: { platform },
      allExternal: true,
      output: outputOf(platform),
    }),
  esbuild: (platform) =>
    runEsbuild(
      esbuildOptions(project.root, {
        entryPoints: ['server.js'],
        outdir: outputOf(platform).path,
        plugins: [require(installed('esbuild/index'))({ platform })],
      }),
    ),
};

test.each(Object.keys(BUILDS))('with %s, each platform streams its own layers', async (name) => {
  const platforms = ['desktop', 'touch'];
  for (const platform of platforms) {
    fs.rmSync(path.join(project.root, 'out', platform), { recursive: true, force: true });
    expect((await BUILDS[name](platform)).errors).toEqual([]);
    // In a strict layout the output could not reach the runtime's own dependencies.
    expect(project.read(`out/${platform}/server.js`)).not.toMatch(/require\("(inherit|@emotion)/);
  }

  const [pages, loadsOfOther] = runEntry(project.root, 'both');
  platforms.forEach((platform, index) => {
    const [shell, rest] = pages[index].replace(/<!--.*?-->|<template.*?template>/g, '').split('<div hidden');
    expect(shell).toContain(
      `<div class="Page" id="page">shared;kit;<div class="Page-Top"></div>wait${platform};</div>`,
    );
    expect(rest).toContain('<div class="Late"></div>');
  });
  // Any other package stays external.
  expect(loadsOfOther).toBe(2);
});
