const esbuild = require('esbuild');
const { run } = require('../support/packed');
const { createProject } = require('../support/project');
const { recorded } = require('./recorded');

/** What each program starts with. `print` shows elements as their markup. */
const PRELUDE = `
  import { createElement as h, isValidElement } from 'react';
  import { renderToStaticMarkup } from 'react-dom/server';
  const shown = (key, value) => (isValidElement(value) ? renderToStaticMarkup(value) : value);
  const print = (value) => console.log(JSON.stringify(value, shown));
`;

const BUTTON = '<button class="Button">common touch</button>';
const LINK = '<a class="Button Button_type_link">common touch</a>';

/** Node and bundlers get different builds of the package, so the output runs under both. */
const WAYS = [
  { name: 'ES modules in Node', format: 'esm' },
  { name: 'CommonJS in Node', format: 'cjs' },
  { name: 'ES modules in a bundle', format: 'esm', isBundled: true },
];

/** Runs a program beside the recorded output, in a process and so a store of its own, and gives what it printed. */
async function execute({ format, isBundled }, program) {
  const project = createProject({
    ...recorded(`compiled/${format}`),
    'package.json': JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' }),
  });
  const contents = PRELUDE + program;
  const bundling = { bundle: true, conditions: ['module'], external: ['react', 'react-dom'] };
  await esbuild.build({
    stdin: { contents, resolveDir: project.root },
    outfile: project.path('main.js'),
    platform: 'node',
    format,
    ...(isBundled && bundling),
  });
  return JSON.parse(await run(project.root, process.execPath, 'main.js'));
}

describe.each(WAYS)('output of the released Babel plugins, as $name', (way) => {
  test('static imports give components, named exports, texts and generated values', async () => {
    const program = `
      import cases, { Reexported, reexportedOrigin } from './static.js';
      print({ ...cases, reexported: [h(Reexported), reexportedOrigin] });`;

    expect(await execute(way, program)).toEqual({
      levels: BUTTON,
      modifier: LINK,
      stylesOnlyModifier: '<button class="Button Button_size_s">common touch</button>',
      noScript: '<div class="Card Card_wide"><div class="Card-Title">Hi</div></div>',
      named: 'touch',
      namespace: [['default', 'origin'], 'touch', BUTTON],
      i18n: ['Tap to save', '3 files', 'Button:cancel'],
      generator: { zoom: 2, tiles: 'road' },
      reexported: [BUTTON, 'touch'],
    });
  });

  test('import() loads the levels in order', async () => {
    expect(await execute(way, "import load from './dynamic.js'; load().then(print);")).toEqual([LINK, 'touch']);
  });

  test('a cycle that is entered through a level file renders at once, in level order', async () => {
    expect(await execute(way, "import markup from './cycle.js'; print(markup);")).toBe(
      '<div class="Tree"><b><div class="Tree-Branch"><div class="Tree"><b>leaf</b></div></div></b></div>',
    );
  });

  test('dependencies are replaced, everywhere or in a target', async () => {
    const program = `
      import { debug, DiProvider, injectable, runWithDi } from 'bem-strata/inject';
      import { Prices } from './injected/memoized.js';
      import { Button, Cart, Offer, Order, parse, price, Row, Total } from './injected/shop.js';

      const cheap = injectable(price, () => 1);
      const targets = [Total, Cart, Row, Offer];
      const texts = (target) =>
        targets.map((each) => renderToStaticMarkup(h(DiProvider, { use: [cheap], target }, h(each))));
      print({
        real: [h(Order), parse('2')],
        imported: h(DiProvider, { use: [injectable(Button, () => h('hr'))] }, h(Order)),
        tagged: runWithDi(() => parse('2'), [cheap, injectable(parseFloat, () => 7)]),
        memoized: h(DiProvider, { use: [cheap], target: Prices }, h(Prices, { counts: [3, 4] })),
        targeted: targets.map(texts),
        names: debug(parse),
      });`;
    const markupAt = (price) => [
      `<p>${price},${2 * price}</p>`,
      ...['Cart', 'Cart-Row', 'Offer'].map((name) => `<div class="${name}">${price}</div>`),
    ];

    expect(await execute(way, program)).toEqual({
      real: [BUTTON, 20],
      imported: '<hr/>',
      tagged: 7,
      memoized: '<p>3,4</p>',
      targeted: markupAt(1).map((replaced, index) => markupAt(10).with(index, replaced)),
      names: 'parseFloat, price',
    });
  });
});

test('a require() from the released Babel plugin gives the component, with the exports on it', async () => {
  const program = "import cases from './required.js'; print(cases);";
  expect(await execute({ format: 'cjs' }, program)).toEqual([LINK, 'touch', true]);
});
