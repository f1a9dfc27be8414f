const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');
const { transformSync } = require('@babel/core');
const { buildSync } = require('esbuild');
const { installAs } = require('../support/install-as');
const { createProject, linkTo } = require('../support/project');
const { announcedErrors, compile, reportedErrors } = require('../types/typed-project');
const { optionalDependencies: NODES } = require('../babel-8/toolchain/package.json');

const PLUGIN = require.resolve('bem-strata/inject/babel');
const ROOT = path.join(__dirname, '../..');
const TOOLCHAIN = path.join(ROOT, 'test/babel-8/toolchain');
const NODE_22 = Object.keys(NODES)
  .map((name) => path.join(TOOLCHAIN, 'node_modules', name, 'bin', process.platform === 'win32' ? 'node.exe' : 'node'))
  .find((file) => fs.existsSync(file));

describe('under an npm alias, beside the import plugin and TypeScript', () => {
  let project;
  beforeAll(() => {
    project = createProject({
      'package.json': JSON.stringify({ dependencies: { strata: 'npm:bem-strata@1' } }),
      'common.blocks/Icon/Icon.js': `import { decl } from 'strata'; export default decl({ block: 'Icon' });`,
      'common.blocks/Card/Card.js': `import { decl } from 'strata'; import Icon from 'b:Icon';
        export default decl({ block: 'Card', content() { return <Icon />; } });`,
      'even.ts': `import { odd } from './odd.ts'; export function even(n: number): boolean { return !n || odd(n - 1); }`,
      'odd.ts': `import { even } from './even.ts'; even(0); export const odd = (n: number) => !!n && even(n - 1);`,
      'main.tsx': `import { renderToStaticMarkup } from 'react-dom/server';
        import { di, DiProvider, injectable, runWithDi } from 'strata/inject';
        import Card from 'b:Card'; import Icon from 'b:Icon';
        import { even } from './even.ts';
        function encode(): ReturnType<typeof escape> { di(escape); return escape(''); }
        const page = <DiProvider use={[injectable(Icon, () => <hr />)]} target={Card}><Card /></DiProvider>;
        console.log(renderToStaticMarkup(page), even(2), runWithDi(encode, [injectable(escape, () => 'tagged')]));`,
      'run.js': `const tools = require('node:module').createRequire(process.argv[2]);
        const tool = (name) => tools.resolve('@babel/' + name);
        const babel = tools('@babel/core');
        const options = {
          presets: [tool('preset-typescript'), [tool('preset-react'), { runtime: 'automatic', development: false }]],
          plugins: ['strata/babel', 'strata/inject/babel'].map((name) => require.resolve(name))
            .concat(tool('plugin-transform-modules-commonjs')),
        };
        const plain = require.extensions['.js'];
        for (const extension of ['.js', '.ts', '.tsx']) require.extensions[extension] = (module, file) =>
          file.startsWith(__dirname) && !file.includes('node_modules')
            ? module._compile(babel.transformFileSync(file, options).code, file, 'commonjs') : plain(module, file);
        require('./main.tsx');
        import('strata/inject').then(({ stats }) => console.log(babel.version[0], stats === require('strata/inject').stats));`,
    });
    installAs(project, 'strata');
  });

  test.each([
    [7, process.execPath, ROOT],
    [8, NODE_22 ?? process.execPath, TOOLCHAIN],
  ])('Babel %i replaces a BEM import and keeps a cycle working', (version, node, tools) => {
    const options = { cwd: project.root, encoding: 'utf8', env: { ...process.env, NODE_ENV: 'test' } };
    expect(execFileSync(node, ['run.js', path.join(tools, 'package.json')], options)).toBe(
      `<div class="Card"><hr/></div> true tagged\n${version} true\n`,
    );
  });
});

function bundle(code, envName, plugins = [PLUGIN]) {
  const contents = transformSync(code, { configFile: false, envName, plugins }).code;
  return buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  }).outputFiles[0].text;
}

test('a production bundle has the same bytes as one written without injection', () => {
  const app = (head, tag) => `${head} import { useId } from 'react';
    export function load() { ${tag} return fetch(useId()); } globalThis.load = load;`;
  const tagged = app(`import { di } from 'bem-strata/inject';`, 'di(fetch);');
  const plain = bundle(app('', ''), 'production', []);
  expect(bundle(tagged, 'production')).toBe(plain);
  expect(bundle(tagged, 'development').length).toBeGreaterThan(plain.length);
});

test('it bundles for a browser, where runWithDi lasts across an await', async () => {
  const code = `import { injectable, runWithDi } from 'bem-strata/inject';
    export const word = () => 'real';
    const say = () => word();
    globalThis.result = runWithDi(async () => { await 0; return say(); }, [injectable(word, () => 'fake')])
      .then((text) => text + ' ' + say());`;
  const page = {};
  vm.runInNewContext(bundle(code, 'development'), page);
  expect(await page.result).toBe('fake real');
});

test('transformed code runs beside server components, whose React has no context', () => {
  const code = `import { injectable, runWithDi } from 'bem-strata/inject';
    export const word = () => 'real';
    console.log(runWithDi(() => word(), [injectable(word, () => 'fake')]));`;
  const input = transformSync(code, { configFile: false, plugins: [PLUGIN] }).code;
  const flags = ['--conditions=react-server', '--input-type=module'];
  expect(execFileSync(process.execPath, flags, { cwd: ROOT, input, encoding: 'utf8' })).toBe('fake\n');
});

test('babel-jest moves the mock of an injected module above the imports', () => {
  const code = `import { injectable } from 'bem-strata/inject'; import { heavy, mockLight } from './heavy';
    jest.mock('./other', () => ({ light: () => mockLight() })).mock('./third', () => mockLight());
    injectable(heavy, () => {}, { module: true });`;
  const output = transformSync(code, {
    configFile: false,
    presets: ['babel-preset-jest'],
    plugins: [[PLUGIN, { mockModules: 'jest' }], '@babel/plugin-transform-modules-commonjs'],
  }).code;
  const steps = [];
  const mocks = { jest: { mock: (name) => (steps.push(`mock ${name}`), mocks.jest) }, injectable() {} };
  new Function('require', output)((name) => (steps.push(name), mocks));
  expect(steps.filter((step) => step.endsWith('./heavy'))).toEqual(['mock ./heavy', './heavy']);
});

test('TypeScript 7 checks fakes against the real values', async () => {
  const files = {
    'fakes.tsx': `import { Component, memo, useState } from 'react';
      import { decl } from 'bem-strata';
      import { di, DiProvider, injectable, runWithDi, withDi } from 'bem-strata/inject';
      const useUser = () => ({ name: 'Guest', roles: [{ id: 1 }], leave: () => true });
      const useFlag = () => useState(true);
      const label = () => 'text';
      const request = async (url: string) => ({ url, status: 200 });
      const Title = memo((props: { text: string }) => <h1>{props.text}</h1>);
      const Row = (props: { id: number }) => <p>{props.id}</p>;
      class Old extends Component<{ id: number }> {}
      class Blank extends Component {}
      const Card = decl({ block: 'Card' }).applyDecls();
      const use = [
        injectable(useUser, () => ({ roles: [{}] })),
        injectable(useFlag, () => [false]),
        injectable(request, async (url) => ({ status: url.length })),
        injectable(Title, ({ text }) => text.trim(), { target: [Row, Card] }),
        injectable(Row, () => null), injectable(Row, Old), injectable(Old, Row), injectable(Card, () => <hr />),
        injectable(Old, Blank), injectable(Row, Blank),
        injectable(label, () => 'other'), injectable('a', 'b'), injectable(true, false),
      ];
      const Story = withDi(Row, use, Title);
      const [Fake, read] = di([Row, label], Story);
      <DiProvider use={use} target={Title} global><Story id={1} /><Fake id={read().length} /></DiProvider>;
      runWithDi(label, use).trim();
      injectable(useUser, () => ({ name: 1 })); // ✗ No overload
      injectable(useFlag, () => ['no']); // ✗ No overload
      injectable(label, () => true); // ✗ No overload
      injectable(request, async () => ({ status: 'ok' })); // ✗ No overload
      injectable(Title, Row); // ✗ No overload
      injectable(5, 'five'); // ✗ No overload
      runWithDi(label, [label]); // ✗ not assignable
      <Story id="1" />; // ✗ not assignable`,
  };
  const compilerOptions = { strict: true, jsx: 'react-jsx', module: 'preserve', skipLibCheck: true, types: [] };
  const project = createProject({
    ...files,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'node_modules/@types/react': linkTo(path.join(ROOT, 'node_modules/@types/react')),
  });
  expect(reportedErrors(await compile(project, 7))).toEqual(announcedErrors(files));
});
