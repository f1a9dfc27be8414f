// The runtime as each bundler ships it: with `inherit`, which is CommonJS, and without what only development needs.
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { runInNewContext } = require('node:vm');
const { createProject } = require('../support/project');

const BUNDLERS = ['webpack', 'rspack', 'vite', 'rollup', 'esbuild'];
/** Something of each file in core/diagnostics/, and of the linker's warning. */
const DIAGNOSTICS = /Name the entity|cycle of mixes|Did you mean|onRefresh|\.useHooks`|toLowerCase|misspelt/;

let project;
beforeAll(() => {
  project = createProject({
    'main.js': `import { Bem, cn, decl, declMod } from 'bem-strata';
      import { link } from 'bem-strata/link';
      const base = decl({ block: 'B', tag: 'a', atrs: {} });
      declMod({ on: true }, { block: 'B', tag() { return this.__base() + 'bbr'; } });
      link({ name: 'b:B', scripts: [{ default: base }] }, (B) => {
        const { type, props } = new B({ on: true }).render();
        console.log(Bem.displayName, cn('C')(), type, props.className);
      });`,
  });
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, [path.join(__dirname, 'bundle-runtime.mjs')], { cwd: project.root, env });
});

test.each(BUNDLERS)('%s leaves the diagnostics out of a production bundle, which needs no process', (bundler) => {
  const code = project.read(`out/${bundler}.js`);
  const lines = [];
  const print = (...args) => lines.push(args.join(' '));
  runInNewContext(code, { require, exports: {}, console: { log: print, warn: print } });

  expect(lines).toEqual(['Bem C abbr B B_on']);
  expect(code.match(DIAGNOSTICS)?.[0]).toBeUndefined();
});

test.each(BUNDLERS)('%s leaves forward and its dependency out of a bundle that does not import it', (bundler) => {
  expect(project.read(`out/${bundler}.js`).match(/ownProps|autoCapitalize/)?.[0]).toBeUndefined();
});

test('the file for a page with no build keeps the diagnostics, and leaves the module systems of the page alone', () => {
  const code = project.read('node_modules/bem-strata/dist/browser/bem-strata.js');
  const define = jest.fn();
  const page = { React: require('react'), define, modules: { define } };
  runInNewContext(code, page);

  expect(() => page.BemStrata.decl({})).toThrow(DIAGNOSTICS);
  expect(define).not.toHaveBeenCalled();
  expect(page).not.toHaveProperty('inherit');
});
