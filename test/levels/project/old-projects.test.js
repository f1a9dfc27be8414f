// What projects written for bem-react-core 1 have on disk and in their imports.
const path = require('node:path');
const { explain } = require('bem-strata/tools');
const { createProject } = require('../../support/project');

const project = createProject({
  'common.blocks/Tile/Tile.css': '',
  'common.blocks/Tile/_width_wide/Tile_width_wide.css': '',
  'common.blocks/Tile/_is_on/Tile_is_on_yes.css': '',
  'common.blocks/Tile/_zoom/Tile_zoom_1.css': '',
  'common.blocks/Tile/_zoom/Tile_zoom_1.5.css': '',
  'common.blocks/Tile/_zoom/Tile_zoom_1.5@touch.css': '',
  'common.blocks/Tile/_zoom/Tile_zoom_1.5.test.js': '',
  'common.blocks/Tile/Top_bar/Tile-Top_bar.css': '',
  'common.blocks/Both.js': '',
  'common.blocks/Both/Both.js': '',
});
const explained = (specifier, options) => explain(specifier, { cwd: project.root, platform: 'touch', ...options });

test.each([
  ['b:Tile m:width_wide', 'Tile.css Tile_width_wide.css'],
  ['b:Tile m:is_on=yes', 'Tile.css Tile_is_on_yes.css'],
  ['b:Tile m:zoom=1', 'Tile.css Tile_zoom_1.css'],
  ['b:Tile m:zoom=1.5', 'Tile.css Tile_zoom_1.5.css Tile_zoom_1.5@touch.css'],
  ['b:Tile e:Top_bar', 'Tile-Top_bar.css'],
])('%s loads %s', (specifier, names) => {
  const { files, warnings } = explained(specifier);
  expect([files.map((file) => path.basename(file.path)).join(' '), warnings]).toEqual([names, []]);
});

test.each([
  ['b: Tile', 'b:Tile'],
  ['b:Tile m:a=x | m:a=y', 'b:Tile m:a=x|y'],
  ['b:Tile m:a=x|m:a=y|m:a=z', 'b:Tile m:a=x|y|z'],
  ['b:Tile m:a=x | m:b=y', 'b:Tile m:a=x m:b=y'],
  ['b:Tile, e: Top m:a = x, y', 'b:Tile e:Top m:a=x|y'],
])('the error for "%s" gives "%s"', (specifier, right) => {
  expect(() => explained(specifier)).toThrow(`\nWrite "${right}".`);
});

test('a script beside its folder is an error that mentions the scheme, which cures it', () => {
  expect(() => explained('b:Both')).toThrow(`scheme: 'nested'`);
  expect(explained('b:Both', { levels: [{ path: 'common.blocks', scheme: 'nested' }] }).files).toHaveLength(1);
});

test("a platform's listed level may be missing, unless its name is a slip", () => {
  expect(explained('b:Tile', { levels: ['common.blocks', 'touch.blocks'] }).strays).toMatchObject([
    { place: 'touch.blocks' },
  ]);
  project.write({ 'touch.blocks/': '' });
  expect(() => explained('b:Tile', { levels: ['common.blocks', 'tuoch.blocks'], platform: undefined })).toThrow(
    'Did you mean "touch.blocks"?',
  );
});
