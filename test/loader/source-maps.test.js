const { TraceMap, originalPositionFor } = require('@jridgewell/trace-mapping');
const { layer } = require('../hosts/fixture');
const { HOSTS } = require('../hosts/hosts');
const { LOADER, runWebpack, webpackConfig } = require('../hosts/webpack-build');
const { createProject } = require('../support/project');

const MAIN = `type Dropped = 1;

import Button from 'b:Button'; first(Button);
second(require('b:Button')); third(import('b:Button'));
`;

function positionIn(text, word) {
  const lines = text.slice(0, text.indexOf(`${word}(`)).split('\n');
  return { line: lines.length, column: lines.at(-1).length };
}

test.each(HOSTS.filter(({ bundles }) => bundles))('$name keeps lines and columns after an import', async (host) => {
  const project = createProject({ 'common.blocks/Button/Button.js': layer('Button', 'common'), 'main.ts': MAIN });
  const { errors } = await host.build(project.root, { entries: ['main.ts'], options: {}, devtool: 'source-map' });
  expect(errors).toEqual([]);

  const [bundle, map] = [project.read('out/main.js'), new TraceMap(project.read('out/main.js.map'))];
  for (const word of ['first', 'second', 'third']) {
    const position = originalPositionFor(map, positionIn(bundle.replaceAll(`.${word}(`, `_${word}_`), word));
    expect(position).toMatchObject({ source: expect.stringMatching(/main\.ts$/), ...positionIn(MAIN, word) });
  }
});

test('the loader hands on a file with no BEM import as it came, even one that is not JavaScript', async () => {
  const sources = { 'notes.js': `<<< not code, b:Button >>>`, 'strings.js': `f('b:Button', "e:\\\\dir");\r\n` };
  const project = createProject(sources);
  const module = { rules: [{ test: /\.js$/, loader: LOADER, type: 'asset/source' }] };
  const { errors, stats } = await runWebpack(webpackConfig(project.root, { entries: Object.keys(sources), module }));

  expect(errors).toEqual([]);
  const handedOn = [...stats.compilation.modules].flatMap((each) =>
    each.resource ? String(each.originalSource().source()) : [],
  );
  expect(handedOn.sort()).toEqual(Object.values(sources));
});
