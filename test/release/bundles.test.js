const { build, declMerge, declSubtract } = require('bem-strata/tools');
const { createProject } = require('../support/project');
const { recorded } = require('./recorded');

const PAGE = { block: 'page' };
const BUTTON = { block: 'button' };
const SMALL = { block: 'button', mod: 'size', val: 's' };
const DISABLED = { block: 'button', mod: 'disabled', val: true };
const DECLARED = [PAGE, BUTTON, SMALL, DISABLED];
const SIZE = { block: 'button', mod: 'size', val: true };
const RESOLVED = [PAGE, { block: 'reset' }, BUTTON, SIZE, SMALL, DISABLED, { block: 'button', elem: 'text' }];
const ABOUT = [
  { block: 'menu', elem: 'item', mod: 'current', val: true },
  { block: 'print', tech: 'css' },
];

const project = createProject(recorded('bundles'));
const cwd = project.root;

/** The list of a declaration's text, as a program that requires the file gets it. */
function depsOf(text) {
  const exports = {};
  new Function('exports', text)(exports);
  return exports.deps;
}

test.each([
  ['index.bemdecl.js', DECLARED],
  ['index.deps.js', RESOLVED],
  ['merged.bemdecl.js', [...DECLARED, ...ABOUT]],
  ['subtracted.bemdecl.js', ABOUT],
])('the released %s opens with all its entities', async (file, entities) => {
  const { text } = await declMerge({ cwd, declaration: [`out/${file}`, `out/${file}`] });
  expect(depsOf(text)).toEqual(entities);
});

test('one released declaration is subtracted from another', async () => {
  const { text } = await declSubtract({ cwd, declaration: ['out/merged.bemdecl.js', 'out/index.deps.js'] });
  expect(depsOf(text)).toEqual(ABOUT);
});

describe.each(['index.bemdecl.js', 'index.deps.js'])('a build from the released %s', (file) => {
  const TECHS = ['css', 'post.css', 'pcss', 'scss', 'less', 'styl', 'js', 'jsx', 'ts', 'tsx'];
  const importsOf = (bundle) =>
    project
      .read(bundle)
      .split('\n')
      .filter((line) => line.includes('import'));

  beforeAll(() =>
    build({ cwd, declaration: `out/${file}`, tech: [...TECHS, 'deps.js'], outputDir: 'today', outputName: 'index' }),
  );

  test('resolves to the same entities', () => {
    expect(depsOf(project.read('today/index.deps.js'))).toEqual(RESOLVED);
  });

  test.each(TECHS)('imports what the released bundle of %s does, in its order', (tech) => {
    expect(importsOf(`today/index.${tech}`)).toEqual(importsOf(`out/index.${tech}`));
  });
});
