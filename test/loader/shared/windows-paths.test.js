// No test runs on Windows, so this one gives the module Node's own Windows paths.
jest.mock('node:path', () => jest.requireActual('node:path').win32);
jest.mock('../../../dist/levels', () => ({ PACKAGE_FOLDER: 'C:\\app\\node_modules\\bem-strata' }));
const { isRuntime } = require('../../../dist/loader/shared/virtual-ids');

test.each([
  ['C:/app/node_modules/bem-strata/dist/esm/core/index.js', true],
  ['c:/app/node_modules/bem-strata/dist/esm/core/index.js?v=1', true],
  ['d:/app/node_modules/bem-strata/dist/esm/core/index.js', false],
])('%s is of the runtime: %s', (id, expected) => expect(isRuntime(id)).toBe(expected));
