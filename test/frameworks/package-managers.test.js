// Real installs by pnpm and Yarn. Neither asks a registry: each package comes from the folder that npm has installed.
const fs = require('node:fs');
const { installApp } = require('./installed-app');
const { getTarball } = require('../support/packed');

const json = (data) => JSON.stringify(data, null, 2);
const layer = (label, imports = '') => `import { decl } from 'bem-strata';
  ${imports}
  export default decl({ block: 'Button', content() { return [this.__base(...arguments), '${label};'].join(''); } });`;

const kitIn = (folder, manifest) => ({
  [`${folder}/package.json`]: json({ name: '@acme/kit', version: '1.0.0', ...manifest }),
  [`${folder}/common.blocks/Button/Button.js`]: layer('kit', `import 'm:wide';`),
  [`${folder}/common.blocks/Button/_wide/Button_wide.css`]: '',
  [`${folder}/common.blocks/Icon/Icon.css`]: '',
});

const appIn = (folder, dependencies, manifest) => ({
  [`${folder}/package.json`]: json({
    name: 'app',
    dependencies: { 'bem-strata': '*', react: '*', 'react-dom': '*', webpack: '*', ...dependencies },
    ...manifest,
  }),
  [`${folder}/.bemrc`]: `{ root: true, libs: { '@acme/kit': {} } }`,
  [`${folder}/common.blocks/Button/Button.js`]: layer('app'),
  [`${folder}/main.js`]: `import { createElement } from 'react';
    import { renderToStaticMarkup } from 'react-dom/server';
    import Button from 'b:Button';
    import Icon from 'b:Icon';
    console.log(renderToStaticMarkup(createElement('p', null, createElement(Button, { wide: true }), createElement(Icon))));`,
  [`${folder}/build.js`]: `const plugins = [require('bem-strata/webpack')({ techs: ['js'] })];
    const externals = { externals: /^react/, externalsType: 'commonjs' };
    require('webpack')({ mode: 'none', target: 'node', entry: './main.js', plugins, ...externals }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
      require('./dist/main.js');
    });`,
});

const PEERS = { peerDependencies: { 'bem-strata': '*', react: '*' } };
const PAGE = '<p><div class="Button Button_wide">kit;app;</div><div class="Icon"></div></p>';

let tools, localPackages;
beforeAll(async () => {
  tools = await installApp('package-managers');
  const folders = Object.keys(JSON.parse(tools.read('package-lock.json')).packages);
  const names = folders.map((folder) => folder.split('node_modules/')).filter(({ length }) => length === 2);
  localPackages = Object.fromEntries(names.map(([, name]) => [name, `file:${tools.path(`node_modules/${name}`)}`]));
  localPackages['bem-strata'] = `file:${await getTarball()}`;
});

test('in a pnpm workspace, a library with another Vite than the app shares its store', async () => {
  const vite = (version) => ({ [`../pnpm/vite-${version}/package.json`]: json({ name: 'vite', version }) });
  tools.write({
    '../pnpm/package.json': json({ pnpm: { overrides: localPackages } }),
    '../pnpm/pnpm-workspace.yaml': 'packages: [app, kit]',
    ...vite('7.0.0'),
    ...vite('8.0.0'),
    ...kitIn('../pnpm/kit', { devDependencies: { ...PEERS.peerDependencies, vite: 'file:../vite-7.0.0' } }),
    ...appIn('../pnpm/app', { '@acme/kit': 'workspace:*', vite: 'file:../vite-8.0.0' }),
  });
  await tools.run('cd ../pnpm && pnpm install --offline --ignore-scripts --store-dir ../store');

  const copyOf = (name) => fs.realpathSync(tools.path(`../pnpm/${name}/node_modules/bem-strata`));
  expect(copyOf('kit')).not.toBe(copyOf('app'));
  expect(await tools.run('cd ../pnpm/app && node build.js')).toContain(PAGE);
});

describe("under Yarn's Plug'n'Play", () => {
  const yarn = (command) => tools.run(`cd ../yarn && yarn ${command}`);

  beforeAll(async () => {
    tools.write({
      ...kitIn('../kit', PEERS),
      ...appIn('../yarn', { '@acme/kit': 'file:../kit/acme-kit-1.0.0.tgz' }, { resolutions: localPackages }),
      '../yarn/yarn.lock': '',
      '../yarn/.yarnrc.yml': json({
        enableNetwork: false,
        enableTelemetry: false,
        enableScripts: false,
        enableImmutableInstalls: false,
        globalFolder: '../yarn-cache',
      }),
    });
    await tools.run('cd ../kit && npm pack');
    await yarn('install');
  });

  test.each([
    ['with no path', '{}'],
    ['by the path that it would have in node_modules', `'node_modules/@acme/kit'`],
    ['by its zipped and virtual path', `require('node:path').dirname(require.resolve('@acme/kit/package.json'))`],
  ])('a library is found %s', async (_name, library) => {
    tools.write({ '../yarn/.bemrc': `module.exports = { root: true, libs: { '@acme/kit': ${library} } };` });

    expect(fs.existsSync(tools.path('../yarn/node_modules/@acme'))).toBe(false);
    expect(await yarn('node build.js')).toContain(PAGE);
  });

  test('a library that is not installed is named', async () => {
    tools.write({ '../yarn/.bemrc': `{ root: true, libs: { absent: {} } }` });

    await expect(yarn('node build.js')).rejects.toThrow('The library "absent"');
  });
});
