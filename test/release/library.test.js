const { compile, createTypedProject, filesIn } = require('../types/typed-project');
const TYPE_NAMES = require('./fixtures/type-names.json');
const { recorded, under } = require('./recorded');

const everyTypeName = Object.entries(TYPE_NAMES)
  .map(([module, names]) => `export type { ${names.join(', ')} } from 'bem-strata/types/${module}';\n`)
  .join('');

const project = createTypedProject(
  {
    '.bemrc': "{ root: true, libs: { 'released-kit': {} } }",
    'node_modules/released-kit/package.json': recorded('library')['package.json'],
    ...under('node_modules/released-kit', recorded('library/lib')),
    ...filesIn('test/release/consumer'),
    'type-names.ts': everyTypeName,
  },
  // Under `skipLibCheck`, a name that the library's files no longer find would be `any` with no error.
  { type: 'module', options: { module: 'nodenext', skipLibCheck: false, skipDefaultLibCheck: true } },
);

test('a released library keeps its types, and every released type name resolves', async () => {
  expect(await compile(project, 7)).toBe('');
});
