const { layer, modLayer } = require('../../hosts/fixture');
const { runJest } = require('../../hosts/jest-host');
const { babelOptions } = require('../../hosts/webpack-build');
const { codeBlocks } = require('../../support/doc-examples');
const { createProject } = require('../../support/project');

const documented = (name) => codeBlocks('docs/jest.md').find(({ code }) => code.startsWith(`// ${name}\n`)).code;
const { presets, plugins } = babelOptions('', { commonjs: true });
const HTML = `import { renderToStaticMarkup as html } from 'react-dom/server';`;
const outcomes = ({ testResults }) =>
  Object.fromEntries(testResults.map(({ name, message }) => [name.split('/').at(-1), message || 'passed']));

// This layer needs no transformer.
const plainLayer = (label) => `module.exports = require('bem-strata').decl({
  block: 'Link', content(props) { return [this.__base(props), '${label};'].join(''); } });`;
const PLAIN = {
  'common.blocks/Link/Link.js': plainLayer('common'),
  'touch.blocks/Link/Link.js': plainLayer('touch'),
  'desktop.blocks/': '',
  // A failure is the way for a test to tell what it saw.
  'link.test.js': `const Link = require('b:Link');
    test('tells', () => { throw new Error('saw <' + new Link({}).content({}) + '>'); });`,
};
const seen = ({ testResults }) => testResults.map(({ message }) => message.match(/saw <(.*?)>/)?.[1] ?? message).sort();

test('the documented projects run both platforms at once, and see a new level file with a warm cache', async () => {
  const project = createProject({ ...PLAIN, 'jest.config.js': documented('jest.config.js') });
  expect(seen(await runJest(project.root))).toEqual(['common;', 'common;touch;']);
  const changed = {
    'desktop.blocks/Link/Link.js': plainLayer('desktop'),
    'common.blocks/Words/Words.i18n/en.js': 'module.exports = {};',
  };
  const words = `test('tells', () => { throw new Error('saw <words>'); require('b:Words t:i18n'); });`;
  project.write({ ...changed, 'words.test.js': words });
  const related = await runJest(project.root, ['--findRelatedTests', ...Object.keys(changed)]);
  expect(seen(related)).toEqual(['common;desktop;', 'common;touch;', 'words', 'words']);
});

test("BEM_PLATFORM serves with no transformer, beside the user's resolver, in CommonJS and ES modules", async () => {
  const project = createProject({
    ...PLAIN,
    'link.test.mjs': PLAIN['link.test.js'].replace(`const Link = require('b:Link')`, `import Link from 'b:Link'`),
    'resolver.js': 'module.exports = (request, options) => options.defaultResolver(request, options);',
    'package.json': JSON.stringify({ jest: { preset: 'bem-strata/jest', transform: {}, resolver: './resolver.js' } }),
  });
  const settings = { env: { BEM_PLATFORM: 'touch' }, nodeArgs: ['--experimental-vm-modules'] };
  const report = await runJest(project.root, ['--coverage', '--coverageProvider=v8'], settings);
  expect(seen(report)).toEqual(['common;touch;', 'common;touch;']);
  expect(Object.keys(report.coverageMap).filter((file) => file.includes('.bem-'))).toEqual([]);
});

describe('jest.mock', () => {
  const TESTS = {
    'Form.test.js': documented('Form.test.js'),
    'automatic.test.js': `${HTML} import Form from 'b:Form'; import Button, { measure } from 'b:Button';
      jest.mock('b:Button');
      test('', () => {
        expect(html(<Form />)).toBe('<form class="Form"></form>');
        expect([Button, measure].map(jest.isMockFunction)).toEqual([true, true]);
        expect(Button).toHaveBeenCalled();
      });`,
    'partial.test.js': `${HTML} import Button, { measure } from 'b:Button';
      jest.mock('b:Button', () => ({ __esModule: true, default: jest.requireActual('b:Button'), measure: () => 2 }));
      test('', () => expect([html(<Button own />), measure()]).toEqual([expect.stringContaining('common;own;'), 2]));`,
    'manual.test.js': `${HTML} import Icon from 'b:Icon'; jest.mock('b:Icon');
      test('', () => expect(html(<Icon />)).toBe('manual'));`,
    'extended.test.js': `import sums from 'b:Sums'; jest.mock('b:Sums');
      test('', () => expect([jest.isMockFunction(sums.add), sums.zero]).toEqual([true, 'manual']));`,
    'automock.spec.js': `import Form from 'b:Form'; import Button, { measure } from 'b:Button';
      jest.unmock('b:Form');
      test('', () => {
        expect([Form, Button, measure].map(jest.isMockFunction)).toEqual([false, true, true]);
        expect(new Form({}).tag({})).toBe('form');
      });`,
    'virtual.test.js': `import value from 'b:Later m:big'; jest.mock('b:Later', () => 7, { virtual: true });
      test('', () => expect(value).toBe(7));`,
    'unmocked.test.js': `${HTML} import Form from 'b:Form';
      test('', () => expect(html(<Form />)).toContain('common;action;'));`,
  };
  let results;

  beforeAll(async () => {
    const project = createProject({
      'jest.config.js': `const both = { preset: 'bem-strata/jest', transformIgnorePatterns: ['/dist/', '/node_modules/'] };
        const automock = { automock: true, unmockedModulePathPatterns: ['/node_modules/react'] };
        module.exports = { projects: [{ ...both, testRegex: 'test.js' }, { ...both, ...automock, testRegex: 'spec.js' }] };`,
      'common.blocks/Sums/Sums.js': `module.exports = { add: (a, b) => a + b, zero: 0 };`,
      'common.blocks/Sums/__mocks__/Sums.js': `module.exports = { ...jest.createMockFromModule('b:Sums'), zero: 'manual' };`,
      'babel.config.json': JSON.stringify({ presets, plugins }),
      'common.blocks/Button/Button.js': layer('Button', 'common', `import 'm:own'; export const measure = () => 1;`),
      'common.blocks/Button/_own/Button_own.js': modLayer('Button', { own: true }, 'own'),
      'common.blocks/Button/_theme/Button_theme_action.js': modLayer('Button', { theme: 'action' }, 'action'),
      'common.blocks/Icon/Icon.js': layer('Icon', 'common'),
      'common.blocks/Icon/__mocks__/Icon.js': `export default () => 'manual';`,
      'common.blocks/Form/Form.js': `import { decl } from 'bem-strata'; import Button from 'b:Button m:theme=action';
        export default decl({ block: 'Form', tag: 'form', content: () => <Button theme="action" /> });`,
      'missing.test.js': `jest.mock('b:Buton', () => 1);\ntest('', () => {});`,
      ...TESTS,
    });
    results = outcomes(await runJest(project.root));
  });

  test.each(Object.keys(TESTS))('%s passes', (name) => expect(results[name]).toBe('passed'));

  test('of a missing entity is our error', () => {
    expect(results['missing.test.js']).toMatch(/missing.test.js: The block "b:Buton" has no file[^]*"b:Button"\?/);
  });
});
