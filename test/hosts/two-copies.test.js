const fs = require('node:fs');
const path = require('node:path');
const { createProject, linkTo } = require('../support/project');
const { HOSTS, runEntry } = require('./hosts');

const ROOT = path.join(__dirname, '../..');
const block = `import { decl } from 'bem-strata';\nexport default decl({ block: 'Button' });`;
const modifier = `import { declMod } from 'bem-strata';\nexport default declMod({ wide: true }, { block: 'Button' });`;

test.each([
  ['a level', 'desktop.blocks/Button/Button.js', block],
  ['a modifier', 'desktop.blocks/Button/_wide/Button_wide.js', modifier],
])('%s that uses a second copy of the package is an error, not a lost layer', async (_name, file, source) => {
  const project = createProject({
    'common.blocks/Button/Button.js': block,
    'common.blocks/Button/_wide/Button_wide.css': '',
    [file]: source,
    'desktop.blocks/node_modules/inherit': linkTo(path.join(ROOT, 'node_modules/inherit')),
    'desktop.blocks/node_modules/@emotion': linkTo(path.join(ROOT, 'node_modules/@emotion')),
    'main.js': `import 'b:Button m:wide';`,
  });
  for (const name of ['package.json', 'dist/esm']) {
    fs.cpSync(path.join(ROOT, name), project.path(`desktop.blocks/node_modules/bem-strata/${name}`), {
      recursive: true,
    });
  }
  const { errors } = await HOSTS[0].build(project.root, { entries: ['main.js'], options: { platform: 'desktop' } });

  expect(errors).toEqual([]);
  expect(() => runEntry(project.root, 'main')).toThrow(/b:Button declare it in two stores.*npm ls bem-strata/);
});
