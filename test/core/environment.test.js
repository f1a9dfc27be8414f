import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

const PROGRAM = `
  const { Bem, decl } = require('bem-strata');
  const { type, props } = new (decl({ block: 'b', elem: 'e', atrs: {} }).applyDecls())({}).render();
  console.log(Bem.displayName, type, props.className);
`;

/** The program as a browser bundle, with a React that needs no `process`. */
function runInBrowser(define) {
  const stdin = { contents: PROGRAM, resolveDir: __dirname };
  const { text } = buildSync({ stdin, bundle: true, minify: true, write: false, define, external: ['react'] })
    .outputFiles[0];
  const lines = [];
  const print = (...args) => lines.push(args.join(' '));
  runInNewContext(text, { require, console: { log: print, warn: print } });
  return { text, lines };
}

test('BEM_NAMING sets the naming of the default store', () => {
  const env = { ...process.env, BEM_NAMING: 'origin', NODE_ENV: 'production' };
  expect(execFileSync(process.execPath, ['-e', PROGRAM], { cwd: __dirname, env, encoding: 'utf8' })).toBe(
    'Bem div b__e\n',
  );
});

test('a browser with no process runs, with or without replaced variables', () => {
  expect(runInBrowser({ 'process.env.NODE_ENV': 'process.env.NODE_ENV' }).lines).toEqual(['Bem div b-e']);
  expect(runInBrowser({ 'process.env.NODE_ENV': '"development"', 'process.env.BEM_NAMING': '"origin"' }).lines).toEqual(
    [expect.stringContaining('Did you mean "attrs"'), 'Bem div b__e'],
  );
});

test('a production bundle holds no diagnostics', () => {
  expect(runInBrowser({ 'process.env.NODE_ENV': '"production"' }).text).not.toMatch(/Did you mean|Name the entity/);
});

test('import and require give one store', () => {
  const program = `
    import Bem, * as imported from 'bem-strata';
    import { createRequire } from 'node:module';
    const required = createRequire(process.cwd() + '/')('bem-strata');
    const differing = Object.keys(required).filter((name) => imported[name] !== required[name]);
    console.log(differing.length, Bem.displayName);
  `;
  const options = { cwd: __dirname, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], options)).toBe('0 Bem\n');
});

test('ever-new modifier values and Bem names leave the heap flat', () => {
  const env = { ...process.env, NODE_ENV: 'production' };
  const args = ['--expose-gc', require.resolve('../../bench/memory.mjs'), '200000'];
  const megabytes = JSON.parse(execFileSync(process.execPath, args, { env }));
  // A full cache is about 5 MB. Without its bound, these renders would keep over 200 MB.
  expect(Math.max(...megabytes) - Math.min(...megabytes)).toBeLessThan(8);
});

test('an inactive modifier gives React the same snapshot in production as in development', () => {
  const program = `
    const fields = { block: 'B', getSnapshotBeforeUpdate: () => 1 };
    const B = require('bem-strata').declMod({ on: true }, fields).applyDecls();
    console.log(String(new B({}).getSnapshotBeforeUpdate()));
  `;
  const env = { ...process.env, NODE_ENV: 'production' };
  expect(execFileSync(process.execPath, ['-e', program], { cwd: __dirname, env, encoding: 'utf8' })).toBe('null\n');
});

// Not under Jest, whose source maps rename the frames.
test("React's component stack names the entities", () => {
  const program = `
    const { createElement } = require('react');
    const { decl } = require('bem-strata');
    const Item = decl({ block: 'Menu', elem: 'Item', useHooks() {}, content: () => missing }).applyDecls();
    const Menu = decl({ block: 'Menu', content: createElement(Item) }).applyDecls();
    require('react-dom/server').renderToPipeableStream(createElement(Menu), {
      onError: (error, { componentStack }) => console.log(componentStack),
    });
  `;
  const stack = execFileSync(process.execPath, ['-e', program], { cwd: __dirname, encoding: 'utf8' });
  expect(stack.match(/(?<=at )Menu\S*/g)).toEqual(['Menu-Item.useHooks', 'Menu-Item', 'Menu']);
});
