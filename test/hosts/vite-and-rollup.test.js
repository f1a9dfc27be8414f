// The set-ups of docs/hosts.md, in a project with the package and a block library installed.
const { execFile } = require('node:child_process');
const { promisify } = require('node:util');
const { ENV, installPackage, linked } = require('../loader/vite/vite-server');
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
      'jsdom',
      'rollup',
      'esbuild',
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
    'common.blocks/Sum/Sum.js': `export default 'summed;';`,
    'worker.js': `import sum from 'b:Sum';\npostMessage(sum);`,
    'page.js': `import './main.js';\nnew Worker(new URL('./worker.js', import.meta.url), { type: 'module' });`,
    'index.html': '<script type="module" src="/page.js"></script>',
    'mock.test.js': `// @vitest-environment jsdom
      import { expect, test, vi } from 'vitest';
      import Icon from 'b:Icon';
      import sum from 'b:Sum';
      vi.mock('b:Sum', () => ({ default: 'mocked' }));
      test('mocks', () => expect([sum, new Icon({}).content({})].join()).toMatch(/^mocked,.*icon;/));`,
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

test('the documented set-ups of Vite and Rollup build for touch, with no warning', async () => {
  const built = await evaluate(`import { build } from 'vite'; import { rollup } from 'rollup';
    import config from './rollup.config.mjs';
    const outputs = [await build({ logLevel: 'warn' }), await (await rollup(config)).generate(config.output)];
    const labels = ({ code, source }) => String(code ?? source).match(/\\b(kit|common|desktop|touch|summed);/g) ?? [];
    console.log(JSON.stringify(outputs.map(({ output }) => output.flatMap(labels))));`);
  const layers = ['kit;', 'common;', 'touch;'];
  // The page has a worker, which Vite bundles apart.
  expect(built).toEqual([[...layers, 'summed;'], layers]);
});

test.each([
  [
    'Vite',
    `import { build } from 'vite'; import bem from 'bem-strata/vite';
    const rolldownOptions = (platform) => (platform === 'touch' ? { external: [/^[^./\\0]/] } : {});
    const make = (platform, outDir) => build({ configFile: false, logLevel: 'warn', plugins: [bem({ platform })],
      build: { ssr: 'server.js', outDir, rolldownOptions: rolldownOptions(platform) } });`,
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
  [
    'esbuild',
    `import { build } from 'esbuild'; import bem from 'bem-strata/esbuild';
    const make = (platform, dir) => build({ entryPoints: ['server.js'], outfile: dir + '/server.mjs', plugins: [bem({ platform })],
      bundle: true, platform: 'node', format: 'esm', external: ['./node_modules/*', 'react', 'react-dom'] });`,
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

test('Vitest runs both platforms as projects, finds related tests, and runs them again for a new level file', async () => {
  const file = 'touch.blocks/Button/Button@touch.js';
  const runs = await evaluate(`import fs from 'node:fs'; import { startVitest } from 'vitest/node';
    ${UNTIL}
    const runs = [];
    const outcome = (each) => [each.project.name, each.relativeModuleId, each.state()].join(' ');
    const reporters = [{ onTestRunEnd: (modules) => void runs.push(modules.map(outcome).sort()) }];
    const related = ['common.blocks/Button/Button.js', 'common.blocks/Sum/Sum.js'];
    const vitest = await startVitest('test', [], { watch: true, related, reporters, pool: 'threads' });
    fs.writeFileSync('${file}', ${JSON.stringify(layer('Button', 'new'))});
    const deadline = Date.now() + 20_000;
    await until(() => runs.length > 1 || Date.now() > deadline, false);
    await vitest.close();
    console.log(JSON.stringify(runs));
    process.exit(0);`).finally(() => project.write({ [file]: null }));
  const passed = (platform) => ['button', 'mock'].map((name) => `${platform} ${name}.test.js passed`);
  // The new layer changes the markup of touch alone.
  expect(runs).toEqual([
    [...passed('desktop'), ...passed('touch')],
    ['desktop button.test.js passed', 'touch button.test.js failed'],
  ]);
});

test('SSR in the dev server keeps platforms apart, and follows level files and a mended config', async () => {
  const seen =
    await evaluate(`import fs from 'node:fs'; import { createServer } from 'vite'; import bem from 'bem-strata/vite';
    ${UNTIL}
    const config = fs.readFileSync('.bemrc');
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

    // This file is first read while the config is broken.
    const load = (file) => servers[0].ssrLoadModule(file).then(() => 'loaded', ({ message }) => message);
    servers.forEach(({ environments }) => (environments.ssr.logger.error = () => {}));
    fs.writeFileSync('.bemrc', '{');
    await until(() => load('/server.js'), 'loaded');
    const broken = await load('/main.js');
    // Vite's watcher drops a change that follows another of the same file within 50 ms.
    await new Promise((resolve) => setTimeout(resolve, 150));
    fs.writeFileSync('.bemrc', config);
    const deadline = Date.now() + 20_000;
    await until(async () => (await load('/main.js')) === 'loaded' || Date.now() > deadline, false);
    seen.push(broken.includes('.bemrc'), await load('/main.js'));
    await Promise.all(servers.map((server) => server.close()));
    console.log(JSON.stringify(seen));`);
  const edited = [markup('kit', 'text', 'common', 'edited'), markup('kit', 'text', 'common', 'new', 'edited')];
  expect(seen).toEqual([DESKTOP, TOUCH, ...edited, DESKTOP, true, 'loaded']);
});
