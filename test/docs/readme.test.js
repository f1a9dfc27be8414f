import { execFileSync } from 'node:child_process';
import bem from 'bem-strata/webpack';
import { babelLoader, runWebpack, webpackConfig } from '../hosts/webpack-build';
import { codeBlocks } from '../support/doc-examples';
import { createProject } from '../support/project';

const files = Object.fromEntries(
  codeBlocks('README.md')
    .filter(({ language }) => language === 'jsx')
    .map(({ code }) => [code.match(/^\/\/ ([\w./]+)/)[1], code]),
);

const PRINT = `import { renderToStaticMarkup } from 'react-dom/server';
import element from './index.jsx';
process.stdout.write(renderToStaticMarkup(element));`;

test.each(['desktop', 'touch'])("the README's example gives the %s markup that it shows", async (platform) => {
  const { root, path } = createProject({ ...files, 'touch.blocks/': '', 'print.js': PRINT });
  const config = webpackConfig(root, {
    entries: ['print.js'],
    plugins: [bem({ platform })],
    use: [babelLoader(root, {})],
  });
  const { errors, warnings } = await runWebpack(config);
  expect([...errors, ...warnings]).toEqual([]);

  const printed = execFileSync(process.execPath, [path('out/print.js')], { encoding: 'utf8' });
  expect(files['index.jsx']).toContain(`// ${platform} → ${printed}\n`);
});
