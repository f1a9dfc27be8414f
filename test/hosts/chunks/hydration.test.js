const { describeInBrowser, waitForHydration } = require('../../support/browser');
const { createProject } = require('../../support/project');
const { runNode } = require('../other-process');
const { PAGE_FILES, buildPages, servePages } = require('./built-pages');

const modifier = (mod, fields) => `import { declMod } from 'bem-strata';
  export default declMod({ ${mod}: true }, { block: 'Button', ${fields} });`;
const adding = (text) => `content() { return this.__base(...arguments) + '${text}'; }`;
const route = (specifier, props) => `import Block from '${specifier}';
  export default () => React.createElement(Block, ${JSON.stringify(props)}, 'Go');`;

const FILES = {
  ...PAGE_FILES,
  'node_modules/ui/blocks/Button/Button.js': `import { decl } from 'bem-strata';
    export default decl({
      block: 'Button',
      tag: 'button',
      hooks: () => ({ id: React.useId() }),
      mods: ({ primary }) => ({ variant: primary && 'primary' }),
    });`,
  'node_modules/ui/blocks/Tag/Tag.js': `import { Bem, decl } from 'bem-strata';
    export default decl({ block: 'Tag', content: ({ children }) => React.createElement(Bem, { elem: 'Label' }, children) });`,
  'blocks/Tag/Label/Tag-Label.css': '.Tag-Label { color: rgb(0, 0, 1) }',
  'blocks/Button/_variant/Button_variant_primary.css': '.Button_variant_primary { color: rgb(0, 0, 2) }',
  'blocks/Button/_arrow/Button_arrow.js': modifier('arrow', adding(' arrow')),
  'node_modules/ui/blocks/Button/_busy/Button_busy.js': modifier('busy', adding(' busy')),
  'blocks/Button/_hint/Button_hint.js': modifier(
    'hint',
    'hooks() { return { ...this.__base(...arguments), hintId: React.useId() }; }',
  ),

  'arrow.js': route('b:Button m:arrow m:busy m:hint', { arrow: true, busy: true }),
  'busy.js': route('b:Button m:busy m:arrow', { arrow: true, busy: true }),
  // It passes a modifier that only other routes import, and its child's id counts the hooks above it.
  'plain.js': `import Button from 'b:Button';
    const Field = () => React.createElement('i', { id: React.useId() });
    export default () => [
      React.createElement(Button, { key: 1, busy: true, primary: true }, 'Go'),
      React.createElement(Button, { key: 2 }, React.createElement(Field)),
    ];`,
  'tag.js': route('b:Tag', {}),
  'routes.js': `export default {
    arrow: () => import('./arrow.js'), busy: () => import('./busy.js'), plain: () => import('./plain.js'), tag: () => import('./tag.js'),
  };`,
  'server.js': `import routes from './routes.js';
    globalThis.respond = async (name) => renderToString(React.createElement((await routes[name]()).default));`,
  'main.js': `import routes from './routes.js';
    const root = document.getElementById('root');
    routes[root.dataset.route]().then((route) => ReactDOM.hydrateRoot(root, React.createElement(route.default)));`,

  // Starts the server anew for each order of requests, and prints the pages that each route has got.
  'ask.cjs': `globalThis.React = { ...require('react'), ...require('react/jsx-runtime') };
    globalThis.renderToString = require('react-dom/server').renderToString;
    const orders = (names) =>
      names.length ? names.flatMap((name) => orders(names.filter((other) => other !== name)).map((rest) => [name, ...rest])) : [[]];
    (async (folder, ...names) => {
      const pages = {};
      for (const order of orders(names)) {
        for (const file in require.cache) if (file.startsWith(folder)) delete require.cache[file];
        require(folder + '/server.js');
        for (const name of order) pages[name] = [...new Set([...(pages[name] ?? []), await respond(name)])];
      }
      console.log(JSON.stringify(pages));
    })(...process.argv.slice(2));`,
};

const BOTH = '<button class="Button Button_arrow Button_busy">Go arrow busy</button>';
const ROUTES = {
  arrow: { markup: BOTH },
  busy: { markup: BOTH },
  plain: { markup: 'Go busy', styled: ['.Button_variant_primary', 'rgb(0, 0, 2)'] },
  tag: { markup: '<div class="Tag-Label">Go</div>', styled: ['.Tag-Label', 'rgb(0, 0, 1)'] },
};
const HOSTS = ['webpack', 'Rspack', 'Vite'];

describeInBrowser('a server-rendered app with whole blocks', (openPage) => {
  const project = createProject(FILES);
  // React reports every mismatch only in development.
  const addressOf = servePages(project.root, 'development');
  beforeAll(async () => {
    const options = { levels: ['node_modules/ui/blocks', 'blocks'], wholeBlocks: true };
    const builds = HOSTS.flatMap((host) => [
      { host, root: project.root, out: host, options, split: 'vendor' },
      { host, root: project.root, out: `${host}-server`, options: { ...options, techs: ['js'] }, server: true },
    ]);
    expect((await buildPages(builds)).flatMap(({ problems }) => problems)).toEqual([]);
  }, 240_000);

  test.each(HOSTS)('hydrates cleanly after any order of requests under %s', async (host) => {
    const asked = [project.path('ask.cjs'), project.path(`${host}-server`), ...Object.keys(ROUTES)];
    const pages = JSON.parse((await runNode(process.execPath, asked)).stdout);
    const { page, problems } = await openPage('about:blank');

    for (const [name, { markup, styled }] of Object.entries(ROUTES)) {
      expect(pages[name]).toEqual([expect.stringContaining(markup)]);
      const root = `<div id="root" data-route="${name}">${pages[name][0]}`;
      project.write({ [`${host}/${name}.html`]: project.read(`${host}/index.html`).replace('<div id="root">', root) });
      await page.goto(addressOf(`${host}/${name}.html`));
      await waitForHydration(page, '#root > *');
      expect(await page.innerHTML('#root')).toBe(pages[name][0]);
      if (styled) expect(await page.$eval(styled[0], (node) => getComputedStyle(node).color)).toBe(styled[1]);
    }
    expect(problems).toEqual([]);
  });
});
