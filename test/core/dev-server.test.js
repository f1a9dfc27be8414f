// Vite's dev server serves the runtime's own files as they are, but has to convert `inherit`, which is CommonJS.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { createProject, linkTo } = require('../support/project');

const ROOT = path.join(__dirname, '../..');
const STORE = 'node_modules/.pnpm/bem-strata/node_modules';

test("Vite's dev server finds the runtime's dependencies for the page and for SSR, under an alias and in pnpm's strict layout", () => {
  const project = createProject({
    'package.json': '{ "dependencies": { "strata": "npm:bem-strata" } }',
    'node_modules/bem-strata': null,
    'node_modules/vite': linkTo(path.join(ROOT, 'node_modules/vite')),
    'common.blocks/Button/Button.js': `import { decl, forward } from 'strata';
      export default decl({ block: 'Button', tag: 'button' }, forward);`,
    'main.js': `import Button from 'b:Button';
      import { createElement } from 'react';
      import { renderToStaticMarkup } from 'react-dom/server';
      export const html = renderToStaticMarkup(createElement(Button, { id: 'a', theme: 'b' }));`,
  });
  for (const part of ['dist', 'package.json']) {
    fs.cpSync(path.join(ROOT, part), project.path(`${STORE}/bem-strata/${part}`), { recursive: true });
  }
  for (const name of Object.keys(require('../../package.json').dependencies)) {
    project.write({ [`${STORE}/${name}`]: linkTo(path.join(ROOT, 'node_modules', name)) });
  }
  project.write({ 'node_modules/strata': linkTo(project.path(`${STORE}/bem-strata`)) });

  const script = `import { createServer } from 'vite'; import bem from 'strata/vite';
    const server = await createServer({
      configFile: false, logLevel: 'warn', plugins: [bem()], server: { middlewareMode: true, ws: false },
    });
    const { html } = await server.ssrLoadModule('/main.js');
    const { code } = await server.transformRequest('/${STORE}/bem-strata/dist/esm/core/entity-class.js');
    const forward = await server.transformRequest('/${STORE}/bem-strata/dist/esm/core/render/forward-props.js');
    console.log(JSON.stringify({ html, code: code + forward.code }));
    await server.close();`;
  const options = { cwd: project.root, encoding: 'utf8', env: { ...process.env, NODE_ENV: undefined } };
  const { html, code } = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));

  expect(html).toBe('<button class="Button" id="a"></button>');
  expect(code).toMatch(/from "\/node_modules\/\.vite\/deps\/strata\S*is-prop-valid\.js/);
  expect(code).toMatch(/from "\/node_modules\/\.vite\/deps\/strata\w*inherit\.js/);
});
