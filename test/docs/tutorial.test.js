import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocks } from '../support/doc-examples';
import { run } from '../support/packed';
import { createProject, linkTo } from '../support/project';
import { compile, createTypedProject } from '../types/typed-project';

const ROOT = join(__dirname, '../..');
const files = Object.fromEntries(
  codeBlocks('docs/tutorial.md')
    .filter(({ language }) => language !== 'sh')
    .map(({ code }) => [code.match(/^\/[/*] (\S+)/)[1], code]),
);
const shown = [
  ...Object.values(files)
    .join('')
    .matchAll(/^\/\/ (\w+) → (.*)$/gm),
].map((match) => match.slice(1));

const PRINT = `import { renderToStaticMarkup } from 'react-dom/server';
import App from './src/App';
process.stdout.write(renderToStaticMarkup(<App />));`;

test.each(shown)(
  'the tutorial builds for %s with Vite, and gives the markup that it shows',
  async (platform, markup) => {
    const tools = ['vite', '@vitejs'].map((name) => [`node_modules/${name}`, linkTo(join(ROOT, 'node_modules', name))]);
    const { root } = createProject({
      ...files,
      ...Object.fromEntries(tools),
      'package.json': '{ "type": "module" }',
      'print.tsx': PRINT,
    });
    const build = `process.env.BEM_PLATFORM = '${platform}';
    await (await import('vite')).build({ logLevel: 'error', build: { ssr: 'print.tsx' } });
    await import('./dist/print.js');`;
    expect(await run(root, process.execPath, '--input-type=module', '-e', build)).toBe(markup);
  },
);

test("the tutorial's files compile for touch, where a desktop prop fails, and so does an error on desktop's level", async () => {
  const [, levels] = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8').match(/Add `"(.+?)"` to\s+`include`/);
  const sources = Object.entries(files).filter(([name]) => name !== 'vite.config.ts');
  const project = createTypedProject(
    {
      ...Object.fromEntries(sources),
      'src/misuse.tsx': `import Button from 'b:Button m:busy';\n<Button shortcut="S" />;`,
      'desktop.blocks/Tip/Tip.ts': `export const delay: number = 'long';`,
    },
    { platform: 'touch' },
  );
  project.write({
    'tsconfig.json': JSON.stringify({
      ...JSON.parse(project.read('tsconfig.json')),
      include: ['src', levels, '*.d.ts'],
    }),
  });
  expect((await compile(project, 7)).split(/\n(?=\S)/)).toEqual([
    expect.stringMatching(/^desktop.blocks\/Tip.*'number'/),
    expect.stringMatching(/^src\/misuse.*'shortcut' does not/s),
  ]);
});
