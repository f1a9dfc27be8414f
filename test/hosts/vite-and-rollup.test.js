// The set-ups of docs/hosts.md, in a project with the package and a block library installed.
const { execFile } = require('node:child_process');
const path = require('node:path');
const { promisify } = require('node:util');
const { ENV, installPackage, linked } = require('../loader/vite-server');
const { codeBlocks } = require('../support/doc-examples');
const { createProject } = require('../support/project');
const { layer } = require('./fixture');

const documented = (name) => codeBlocks('docs/hosts.md').find(({ code }) => code.startsWith(`// ${name}\n`)).code;
const markup = (...labels) => `<div class="Button">${labels.map((label) => `${label};`).join('')}</div>`;
const DESKTOP = markup('kit', 'text', 'common', 'function', 'desktop');
const TOUCH = markup('kit', 'text', 'common', 'touch');

let project;

/** Gives what Node printed last. Anything on stderr, such as a bundler's warning, is a failure. */
async function node(args, env) {
  const options = { cwd: project.root, env: { ...ENV, ...env }, timeout: 50_000 };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, options);
  expect(stderr).toBe('');
  return stdout.trim().split('\n').at(-1);
}
const evaluate = async (code) => JSON.parse(await node(['--input-type=module', '-e', code]));

const UNTIL = `async function until(get, old) {
  for (let value; ; await new Promise((resolve) => setTimeout(resolve, 30))) if ((value = await get()) !== old) return value;
}`;
const LOAD_BOTH = `const bundles = [await import('./out/desktop/server.mjs'), await import('./out/touch/server.mjs')];
  console.log(JSON.stringify(await Promise.all(bundles.map(({ render }) => render()))));`;

beforeAll(() => {
  project = createProject({
    ...linked(
      'vite',
      'vitest',
      'rollup',
      '@vitejs/plugin-react',
      '@rollup/plugin-node-resolve',
      '@rollup/plugin-commonjs',
    ),
    'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "type": "module" }',
    'node_modules/kit/blocks/Button/Button.js': layer('Button', 'kit', `import 'b:Icon';`),
    'node_modules/kit/blocks/Icon/Icon.js': layer('Icon', 'icon'),
    'node_modules/kit/text.js': layer('Button', 'text'),
    'common.blocks/Button/Button.js': layer('Button', 'common', `import 'kit/text.js';`),
    'common.blocks/Button/Button@desktop.js': `const Icon = require('b:Icon');
      const content = function (props) { return this.__base(props) + typeof Icon + ';'; };
      module.exports = require('bem-strata').decl({ block: 'Button', content });`,
    'desktop.blocks/Button/Button.js': layer('Button', 'desktop'),
    'touch.blocks/Button/Button.js': layer('Button', 'touch'),
    '.bemrc': JSON.stringify({
      root: true,
      levels: [
        { path: 'node_modules/kit/blocks', layer: 'common' },
        ...['common', 'desktop', 'touch'].map((name) => ({ path: `${name}.blocks`, layer: name })),
      ],
      sets: { desktop: 'common desktop', touch: 'common touch' },
    }),
    'server.js': `import { PassThrough } from 'node:stream';
      import { text } from 'node:stream/consumers';
      import { createElement as h, lazy, Suspense } from 'react';
      import { renderToPipeableStream } from 'react-dom/server';
      import Button from 'b:Button';
      export async function render() {
        const Late = lazy(() => new Promise((resolve) => setTimeout(resolve, 20, { default: Button })));
        const out = new PassThrough();
        const page = h('main', null, h(Suspense, { fallback: 'waiting' }, h(Late)));
        const { pipe } = renderToPipeableStream(page, { onShellReady: () => pipe(out) });
        return (await text(out)).match(/waiting.*?(<div class="Button">.*?<.div>)/s)[1];
      }`,
    'main.js': `import Button from 'b:Button';\nglobalThis.Button = Button;`,
    'index.html': '<script type="module" src="/main.js"></script>',
    'button.test.js': `import { expect, test } from 'vitest';
      import { render } from './server.js';
      test('renders', async ({ task }) => {
        expect(await render()).toBe(${JSON.stringify({ desktop: DESKTOP, touch: TOUCH })}[task.file.projectName]);
      });`,
    ...Object.fromEntries(
      ['vite', 'vitest', 'rollup'].map((name) => [`${name}.config.mjs`, documented(`${name}.config.mjs`)]),
    ),
  });
  installPackage(project);
});

const bin = (file) => path.join(__dirname, '../../node_modules', file);

test('the documented set-ups of Vite and Rollup build for touch, with no warning', async () => {
  const built = await evaluate(`import { build } from 'vite'; import { rollup } from 'rollup';
    import config from './rollup.config.mjs';
    const outputs = [await build({ logLevel: 'warn' }), await (await rollup(config)).generate(config.output)];
    console.log(JSON.stringify(outputs.map(({ output }) => output[0].code.match(/\\b(kit|common|desktop|touch);/g))));`);
  expect(built).toEqual(Array(2).fill(['kit;', 'common;', 'touch;']));
});

test.each([
  [
    'Vite',
    `import { build } from 'vite'; import bem from 'bem-strata/vite';
    const make = (platform, outDir) =>
      build({ configFile: false, logLevel: 'warn', plugins: [bem({ platform })], build: { ssr: 'server.js', outDir } });`,
  ],
  [
    'Rollup',
    `import { rollup } from 'rollup'; import bem from 'bem-strata/rollup';
    import commonjs from '@rollup/plugin-commonjs'; import { nodeResolve } from '@rollup/plugin-node-resolve';
    const external = (id) => !/^[./]/.test(id) || id.includes('/node_modules/');
    const make = async (platform, dir) =>
      (await rollup({ input: './server.js', external, plugins: [bem({ platform }), nodeResolve(), commonjs()] }))
        .write({ dir, entryFileNames: '[name].mjs' });`,
  ],
])("%s: two platforms' server bundles stream their own layers in one process", async (_, setUp) => {
  project.write({ out: null });
  const both = `${setUp} for (const platform of ['desktop', 'touch']) await make(platform, 'out/' + platform); ${LOAD_BOTH}`;
  expect(await evaluate(both)).toEqual([DESKTOP, TOUCH]);
});

test.each([{ 'process.env.BEM_LANG': '"de"' }, { 'process.env': { BEM_LANG: 'de' } }])(
  "Vite's `define` chooses the language: %j",
  async (define) => {
    project.write({
      'common.blocks/Words/Words.i18n/en.js': `module.exports = { Words: { yes: 'Yes' } };`,
      'common.blocks/Words/Words.i18n/de.js': `module.exports = { Words: { yes: 'Ja' } };`,
      'words.js': `export { default } from 'b:Words t:i18n';`,
    });
    const word = await evaluate(`import { createServer } from 'vite'; import bem from 'bem-strata/vite';
    const server = await createServer({
      configFile: false, logLevel: 'warn', server: { middlewareMode: true, ws: false },
      plugins: [bem({ platform: 'touch', langs: ['en', 'de'] })], define: ${JSON.stringify(define)},
    });
    console.log(JSON.stringify((await server.ssrLoadModule('/words.js')).default('yes')));
    await server.close();`);
    expect(word).toBe('Ja');
  },
);

test('Vitest runs both platforms as projects', async () => {
  const { numPassedTests, numTotalTests } = JSON.parse(
    await node([bin('vitest/vitest.mjs'), 'run', '--reporter=json']),
  );
  expect([numPassedTests, numTotalTests]).toEqual([2, 2]);
});

test('SSR in the dev server keeps platforms apart, and follows edited and new level files', async () => {
  const seen =
    await evaluate(`import fs from 'node:fs'; import { createServer } from 'vite'; import bem from 'bem-strata/vite';
    ${UNTIL}
    const servers = await Promise.all(['desktop', 'touch'].map((platform) => createServer({
      configFile: false, logLevel: 'warn', plugins: [bem({ platform })],
      server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true }, cacheDir: 'node_modules/.' + platform,
    })));
    const render = async (server) => (await server.ssrLoadModule('/server.js')).render();
    const seen = [await render(servers[0]), await render(servers[1])];
    for (const [file, code] of ${JSON.stringify([
      ['touch.blocks/Button/Button.js', layer('Button', 'edited')],
      ['common.blocks/Button/Button@touch.js', layer('Button', 'new')],
    ])}) {
      fs.writeFileSync(file, code);
      seen.push(await until(() => render(servers[1]), seen.at(-1)));
    }
    seen.push(await render(servers[0]));
    await Promise.all(servers.map((server) => server.close()));
    console.log(JSON.stringify(seen));`);
  const edited = [markup('kit', 'text', 'common', 'edited'), markup('kit', 'text', 'common', 'new', 'edited')];
  expect(seen).toEqual([DESKTOP, TOUCH, ...edited, DESKTOP]);
});

test('builds in watch mode notice a new level file', async () => {
  const seen = await evaluate(`import fs from 'node:fs'; import { build } from 'vite'; import { watch } from 'rollup';
    import config from './rollup.config.mjs';
    ${UNTIL}
    const hasFresh = {};
    const spy = (name) => ({ name, writeBundle: (_, bundle) => void (hasFresh[name] = Object.values(bundle).some(({ code }) => code?.includes('fresh;'))) });
    const watchers = [
      await build({ logLevel: 'silent', plugins: [spy('vite')], build: { watch: {}, outDir: 'out/vite' } }),
      watch({ ...config, plugins: [...config.plugins, spy('rollup')] }),
    ];
    for (const name of ['vite', 'rollup']) await until(() => hasFresh[name], undefined);
    const before = { ...hasFresh };
    fs.mkdirSync('touch.blocks/Icon');
    // A watcher does not tell when it is ready, so the file is written until both have seen it.
    const write = () => fs.writeFileSync('touch.blocks/Icon/Icon.js', ${JSON.stringify(layer('Icon', 'fresh'))});
    const timer = setInterval(write, 300);
    for (const name of ['vite', 'rollup']) await until(() => hasFresh[name], false);
    clearInterval(timer);
    await Promise.all(watchers.map((watcher) => watcher.close()));
    console.log(JSON.stringify([before, hasFresh]));`);
  expect(seen).toEqual([false, true].map((each) => ({ vite: each, rollup: each })));
});
