// What Next.js then does with the config is tested in test/frameworks/.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../../support/doc-examples';
import { createProject } from '../../support/project';

const project = createProject({
  '.bemrc': "{ root: true, libs: { kit: {} }, levels: ['common.blocks'] }",
  'common.blocks/': '',
  'node_modules/kit/package.json': '{}',
  'node_modules/kit/common.blocks/Badge/Badge.css': '',
});

/** Runs code as the app's config, from another folder, and gives what it passes to `print`. */
function inConfig(code, env) {
  const head = "import bem from 'bem-strata/next';\nconst print = (value) => console.log(JSON.stringify(value));\n";
  project.write({ 'next.config.mjs': head + code });
  const options = { cwd: project.path('..'), env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' };
  return JSON.parse(execFileSync(process.execPath, [project.path('next.config.mjs')], options));
}

test('a config keeps its form and its own settings, and gains the libraries of its folder', () => {
  const configs = inConfig(`
    const own = {
      basePath: '/shop',
      transpilePackages: ['ui'],
      turbopack: { root: '/', rules: { '*': { loaders: ['all'] }, '*.svg': ['svg'] }, resolveAlias: { a: 'b' } },
      webpack: (config, { isServer }) => ({ plugins: config.plugins.length, isServer }),
    };
    const all = [
      bem()(own),
      await bem()(Promise.resolve(own)),
      await bem()((phase) => ({ ...own, basePath: phase }))('/shop'),
      await bem()(async () => own)(),
    ];
    print(all.map((config) => ({ ...config, webpack: config.webpack({}, { isServer: false }) })));
  `);
  expect(configs).toHaveLength(4);
  for (const config of configs) {
    expect(config).toMatchObject({
      basePath: '/shop',
      transpilePackages: ['ui', 'bem-strata', 'kit'],
      turbopack: { root: '/', rules: { '*.svg': ['svg'] }, resolveAlias: { a: 'b' } },
      webpack: { plugins: 1, isServer: false },
    });
    expect(config.turbopack.rules['*'][0]).toEqual({ loaders: ['all'] });
  }
});

test('an option that Turbopack cannot pass on is refused under Turbopack only', () => {
  const code = "print(Boolean(bem({ generators: { css: () => '' } })()));";
  expect(inConfig(code)).toBe(true);
  expect(() => inConfig(code, { TURBOPACK: '1' })).toThrow(/"css" is not plain data.*\nMove it to \.bemrc\.js/);
});

describe('an old Next.js', () => {
  const install = (version) => project.write({ 'node_modules/next/package.json': JSON.stringify({ version }) });
  const KEYS = 'print(Object.keys(bem()()).sort());';
  afterEach(() => project.write({ 'node_modules/next': null }));

  test('is refused under its floor', () => {
    install('14.2.35');
    expect(() => inConfig(KEYS)).toThrow('Next.js has to be version 15.0.0 or later, and this one is 14.2.35.');
  });

  test('is known by a manifest with a byte-order mark, and a broken one is named', () => {
    project.write({ 'node_modules/next/package.json': '\ufeff{ "version": "15.0.0" }' });
    expect(inConfig(KEYS)).toEqual(['transpilePackages', 'webpack']);
    project.write({ 'node_modules/next/package.json': '{ "version": ' });
    expect(() => inConfig(KEYS)).toThrow(/next.package\.json:1.*Syntax error/s);
  });

  test.each(['15.0.0', '16.3.10'])('%s is sent to webpack, and gets no key that it does not know', (version) => {
    install(version);
    expect(() => inConfig(KEYS, { TURBOPACK: 'auto' })).toThrow(/Turbopack has to be version 16\.4\.0.*\n.*--webpack/);
    expect(inConfig(KEYS)).toEqual(['transpilePackages', 'webpack']);
  });

  test.each(['16.4.0', '16.10.0', '17.0.0-canary.1'])('%s is new enough for Turbopack', (version) => {
    install(version);
    expect(inConfig(KEYS, { TURBOPACK: 'auto' })).toEqual(['transpilePackages', 'turbopack', 'webpack']);
  });
});

test('a server component can call cn, and is told why it cannot declare', async () => {
  const { cn, decl } = await import('../../../dist/esm/core/server.js');
  expect(cn('Card')('Title', { size: 's' })).toBe('Card-Title Card-Title_size_s');
  expect(() => decl({ block: 'Card' })).toThrow(/decl\(\) was called in a server component.*'use client'/);
});

test("the manual's recipe for both platforms is the one that the test app runs", () => {
  const inApp = (file) => readFileSync(join(__dirname, '../../frameworks/next', file), 'utf8');
  const [config, server] = codeBlocks('docs/next.md')
    .filter(({ language }) => language === 'js')
    .slice(-2);
  expect(server.code).toBe(inApp('server.mjs'));
  expect(inApp('next.config.mjs').split('\n')).toEqual(expect.arrayContaining(config.code.split('\n').slice(1)));
});

test("the manual's steps for a brand give it its own files and types", () => {
  const [bemrc, config] = ['// .bemrc', '// next.config.ts'].map(
    (title) => codeBlocks('docs/next.md').find(({ code }) => code.startsWith(title)).code,
  );
  const app = createProject({
    '.bemrc': bemrc,
    'next.config.mjs': `import bem from 'bem-strata/next';\n${config}`,
    'print.mjs': "import config from './next.config.mjs'; console.log(config.typescript.tsconfigPath);",
    'src/common.blocks/Button/Button.tsx': 'export default () => null;',
    'src/acme.blocks/Button/Button.tsx': 'export default () => null;',
    'src/app/page.tsx': "export { default } from 'b:Button';",
  });
  for (const platform of ['main', 'acme']) {
    const options = { cwd: app.root, env: { ...process.env, BEM_PLATFORM: platform }, encoding: 'utf8' };
    expect(execFileSync(process.execPath, ['print.mjs', 'build'], options)).toBe(`tsconfig.${platform}.json\n`);
    expect(app.read(`types/${platform}.d.ts`)).toContain('common.blocks/Button/Button');
    expect(app.read(`types/${platform}.d.ts`).includes('acme.blocks/Button/Button')).toBe(platform === 'acme');
  }
});
