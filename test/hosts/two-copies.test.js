// A workspace as pnpm leaves it when a library and an app have other tools: each has a copy of the package.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { createProject, linkTo } = require('../support/project');
const { layer, modLayer } = require('./fixture');
const { HOSTS, runEntry } = require('./hosts');
const { LOADER, runWebpack, webpackConfig } = require('./webpack-build');

const ROOT = path.join(__dirname, '../..');
const COPY = 'node_modules/.pnpm/bem-strata_vite@7/node_modules/bem-strata';

/** The second copy fails when it runs, so no request may reach it. */
function createWorkspace(files) {
  const manifest = fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8');
  const entries = Object.values(JSON.parse(manifest).exports).filter((entry) => entry.module);
  const failing = entries.flatMap(Object.values).map((file) => [`${COPY}/${file}`, `throw new Error('SECOND COPY');`]);
  return createProject({
    [`${COPY}/package.json`]: JSON.stringify({ ...JSON.parse(manifest), sideEffects: true }),
    ...Object.fromEntries(failing),
    'kit/package.json': JSON.stringify({ dependencies: { strata: 'npm:bem-strata@0.1.0' } }),
    'kit/node_modules/bem-strata': linkTo(`../../${COPY}`),
    'kit/node_modules/strata': linkTo(`../../${COPY}`),
    ...files,
  });
}

const SET_UPS = /^(plugin, ES|loader before.*ES|Babel plugin in (webpack, ES|Node)|Vite|Rollup|Rspack|esbuild|Jest)/;

test.each(HOSTS.filter(({ name }) => SET_UPS.test(name)))("$name gives a library the app's runtime", async (host) => {
  const project = createWorkspace({
    '.bemrc': `{ root: true, libs: { kit: 'kit' } }`,
    'kit/common.blocks/Button/Button.js': layer('Button', 'kit'),
    'kit/common.blocks/Button/_wide/Button_wide.js': modLayer('Button', { wide: true }, 'wide').replace('bem-', ''),
    'kit/common.blocks/Icon/Icon.css': '',
    'kit/index.js': `export { Registry } from 'bem-strata/di';
      export { injectable } from 'strata/inject';
      export { link } from 'bem-strata/link';
      export { default as Icon } from 'b:Icon';
      export { cn } from 'bem-react-core';`,
    // The package that an alias may stand in for is not a copy.
    'node_modules/bem-react-core/package.json': '{ "name": "bem-react-core" }',
    'node_modules/bem-react-core/index.js': `exports.cn = 'its own';`,
    'common.blocks/Button/Button.js': layer('Button', 'app'),
    'main.js': `import { decl } from 'bem-strata';
      import { Registry } from 'bem-strata/di';
      import { injectable } from 'bem-strata/inject';
      import { link } from 'bem-strata/link';
      import { renderToStaticMarkup as html } from 'react-dom/server';
      import Button from 'b:Button m:wide';
      import * as kit from './kit/index.js';
      decl({ block: 'Icon', tag: 'i' });
      const same = [kit.Registry === Registry, kit.injectable === injectable, kit.link === link];
      console.log(JSON.stringify([html(<Button wide />), html(<kit.Icon />), same, kit.cn]));`,
  });

  expect((await host.build(project.root, { entries: ['main.js'], options: {} })).errors).toEqual([]);
  expect(runEntry(project.root, 'main')).toEqual([
    '<div class="Button Button_wide">kit;app;wide;</div>',
    '<i class="Icon"></i>',
    [true, true, true],
    'its own',
  ]);
});

test("the loader gives the app's runtime to a file that it does not run on, also with a warm disk cache", async () => {
  const project = createWorkspace({
    'kit/index.js': `exports.decl = require('bem-strata').decl;`,
    'main.js': `console.log(require('./kit').decl === require('bem-strata').decl);`,
  });

  for (const cache of ['cold', 'warm']) {
    const { errors } = await runWebpack({
      ...webpackConfig(project.root, { entries: ['main.js'] }),
      module: { rules: [{ test: /main\.js$/, loader: LOADER }] },
      cache: { type: 'filesystem', cacheDirectory: project.path('../cache') },
    });
    expect([cache, errors, runEntry(project.root, 'main')]).toEqual([cache, [], true]);
  }
});

test("Vite's dev server gives a library the app's runtime, on the server and in the page", () => {
  const project = createWorkspace({
    '.bemrc': `{ root: true, libs: { kit: 'kit' } }`,
    'node_modules/vite': linkTo(path.join(ROOT, 'node_modules/vite')),
    'kit/common.blocks/Store/Store.js': `export { decl } from 'bem-strata';\nexport { declMod } from 'strata';`,
    'main.js': `import { decl, declMod } from 'bem-strata';
      import * as kit from 'b:Store';
      export const same = [kit.decl === decl, kit.declMod === declMod];`,
  });
  const script = `import { createServer } from 'vite'; import bem from 'bem-strata/vite';
    const server = await createServer({ logLevel: 'error', plugins: [bem()], server: { middlewareMode: true, ws: false } });
    const { same } = await server.ssrLoadModule('/main.js');
    const { code } = await server.transformRequest('/kit/common.blocks/Store/Store.js');
    console.log(JSON.stringify({ same, code }));
    await server.close();`;
  const options = { cwd: project.root, env: { ...process.env, NODE_ENV: undefined } };
  const { same, code } = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));

  expect(same).toEqual([true, true]);
  expect(code.split(`${ROOT}/dist/esm/core/index.js`)).toHaveLength(3);
});

const ownStore = (call) => `import { createBem } from 'bem-strata';\nexport default createBem().${call};`;

test.each([
  ['a level', 'desktop.blocks/Button/Button.js', `decl({ block: 'Button' })`],
  ['a modifier', 'desktop.blocks/Button/_wide/Button_wide.js', `declMod({ wide: true }, { block: 'Button' })`],
])('%s that declares into a second store is an error, not a lost layer', async (_name, file, call) => {
  const project = createProject({
    'common.blocks/Button/Button.js': ownStore(`decl({ block: 'Button' })`),
    'common.blocks/Button/_wide/Button_wide.css': '',
    [file]: ownStore(call),
    'main.js': `import 'b:Button m:wide';`,
  });
  const { errors } = await HOSTS[0].build(project.root, { entries: ['main.js'], options: { platform: 'desktop' } });

  expect(errors).toEqual([]);
  expect(() => runEntry(project.root, 'main')).toThrow(/b:Button declare it in two stores.*one createBem\(\)/);
});
