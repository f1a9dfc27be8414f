const { codeBlocks } = require('../support/doc-examples');
const { announcedErrors, compile, createTypedProject, filesIn, reportedErrors } = require('./typed-project');

const cases = filesIn('test/types/project');
const node16 = { module: 'node16' };
const strictest = {
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
};

test.each([
  [6, 'bundler', { platform: 'desktop', react: 19 }],
  [6, 'node16 with import', { platform: 'touch', react: 18, type: 'module', options: node16 }],
  [7, 'bundler', { platform: 'touch', react: 19 }],
  [7, 'node16 with import', { platform: 'desktop', react: 19, type: 'module', options: { ...node16, ...strictest } }],
  [7, 'node16 with require', { platform: 'desktop', react: 18, options: { ...node16, ...strictest } }],
])('TypeScript %i, %s: exactly the marked lines fail, each with its message', async (version, _name, setup) => {
  const output = await compile(createTypedProject(cases, setup), version);

  expect(reportedErrors(output)).toEqual(announcedErrors(cases, setup.platform));
});

test.each([
  [6, 'desktop'],
  [7, 'touch'],
])('the examples in the manual hold on TypeScript %i for %s', async (version, platform) => {
  const examples = ['docs/types.md', 'docs/registries.md']
    .flatMap(codeBlocks)
    .filter(({ language }) => language === 'tsx');
  const files = Object.fromEntries(
    examples.map(({ code }, index) => [code.match(/^\/\/ (\S+\.tsx?)\n/)?.[1] ?? `example-${index}.tsx`, code]),
  );
  const output = await compile(createTypedProject(files, { platform }), version);

  expect(examples.length).toBeGreaterThan(5);
  expect(reportedErrors(output)).toEqual(announcedErrors(files, platform));
});

test.each(['desktop', 'touch'])('the demo compiles for %s', async (platform) => {
  const demo = Object.entries(filesIn('demo', '.')).filter(([file]) =>
    /^demo\/(tsconfig\.json|(?!bem-env)[^/]+\.tsx?)$/.test(file),
  );
  const levels = ['common', 'desktop', 'touch'].map((level) => filesIn(`${level}.blocks`, '.'));
  const store = `import { createBem } from 'bem-strata';
    export const { decl, declMod, Bem } = createBem();`;
  const files = Object.assign(Object.fromEntries(demo), ...levels, { 'demo/store.ts': store });
  const project = createTypedProject(files, { platform, out: 'demo/bem-env.d.ts' });
  // A library emits declarations, which must be able to name every inferred type.
  expect(await compile(project, 7, '-p', 'demo', '--declaration')).toBe('');

  const misuse = {
    'demo/misuse.tsx': `import Button from 'b:Button m:theme=action';
      export default <Button icon="bin" />; // ✗ Type '"bin"' is not assignable`,
  };
  project.write(misuse);
  expect(reportedErrors(await compile(project, 6, '-p', 'demo'))).toEqual(announcedErrors(misuse));
});
