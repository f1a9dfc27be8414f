const { types } = require('bem-strata/tools');
const { createProject } = require('../support/project');

test('a tsconfig in UTF-16 is refused, and not taken for an empty one', () => {
  const { root, write } = createProject({ 'common.blocks/A/A.css': '', 'src/main.ts': `import 'b:A';` });
  write({ 'tsconfig.json': Buffer.from('\uFEFF{ "include": ["src"] }', 'utf16le') });
  expect(() => types({ cwd: root })).toThrow(/tsconfig\.json.*UTF-16.*Save it as UTF-8/s);
});
