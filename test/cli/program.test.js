const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { completion } = require('bem-strata/tools');
const { createProject } = require('../support/project');
const { BEM, bem } = require('./run');

const project = createProject({
  'common.blocks/': '',
  'my level/': '',
  'own/package.json': '{}',
  'own/node_modules/bem-strata/package.json': '{}',
  'own/touch.bundles/cart/cart.jsx': '',
  'shop/package.json': '{}',
  'shop/common.blocks/Menu/': '',
  'shop/touch.bundles/cart/cart.bemdecl.js': "exports.blocks = [{ name: 'Cart' }];",
  'shop/a.bemdecl.js': "exports.blocks = [{ name: 'A' }];",
  'other.json': JSON.stringify({ modules: { 'bem-tools': { plugins: { create: { techs: ['md'] } } } } }),
});

test('bash completes commands, options and their values', () => {
  const cases = {
    'bem c': ['create', 'check', 'completion'],
    'bem --c': ['--config'],
    'bem --config other.json cr': ['create'],
    'bem create ': ['block', 'elem', 'mod', 'level'],
    'bem create level --o': ['--output-dir'],
    'bem create -b level --v': ['--val'],
    'bem create block X --v': [],
    'bem create -b ': [],
    'bem create mod size -l my': ['my level'],
    'bem create --level = co': ['common.blocks'],
    'bem types --config ot': ['other.json'],
    'bem build --d': ['--decl'],
    'bem build --declaration ot': ['other.json'],
    'bem create -C sh': ['shop'],
    'bem decl s': ['subtract'],
    'bem completion ': ['bash', 'zsh'],
  };
  const calls = Object.keys(cases).map((line) => {
    const words = line.split(' ').map((word) => `'${word}'`);
    return `COMP_WORDS=(${words.join(' ')}); COMP_CWORD=${words.length - 1}; _bem; (IFS=,; echo "\${COMPREPLY[*]}")`;
  });
  const script = [completion('bash'), 'complete -p bem', ...calls].join('\n');
  const [registered, ...lines] = execFileSync('bash', ['-c', script], { cwd: project.root, encoding: 'utf8' }).split(
    '\n',
  );
  expect(registered).toBe('complete -F _bem bem');
  const offered = Object.keys(cases).map((line, index) => [line, lines[index].split(',').filter(Boolean)]);
  expect(Object.fromEntries(offered)).toEqual(cases);
});

test.concurrent('a closed pipe is no error', async () => {
  const child = spawn(process.execPath, [BEM, '--help']);
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.concurrent.each([
  ['--help', 0, /Examples:\n {2}bem init/],
  ['completion zsh', 0, /^compdef _bem bem/m],
  ['completion fish', 2, /bash, zsh/],
  ['create A --config other.json', 0, /^Created common.blocks\/A\/A.md\n$/],
  ['--config none.json create A', 1, /^error: --config: There is no file/],
  ['create -T md block B', 0, /^Created common.blocks\/B\/B.md\n$/],
  ['create elem E', 2, /No block is given/],
  ['create ../A', 1, /would leave the level/],
  ['create -C shop/common.blocks/Menu elem E -T md', 0, /^Created shop.common.blocks.Menu.E.Menu-E.md\n$/],
  ['create level tv --chdir shop', 0, /^Created shop.tv..bem.level.json\n/],
  ['create A -C shpo', 1, /^error: shpo: There is no such folder.\sCheck -C/],
  ['make -r shop touch.bundles/cart home', 1, /^error: home: There is no such page.\sPages: touch.bundles.cart/],
  ['decl merge --decl shop/a.bemdecl.js --declaration shop/touch.bundles/cart/cart.bemdecl.js', 0, /"A"[^]*"Cart"/],
  ['build --declaration shop/a.bemdecl.js -t bemdecl.js -o out', 0, /^Wrote out.a.bemdecl.js/],
  ['make -r own', 1, /^error: own: This command belongs to another copy/],
  ['init app', 0, /Next:\n {2}cd app\n {2}npm install <bem-strata's tarball or git URL> /],
])('bem %s exits with %i', async (line, code, text) => {
  const { status, stdout, stderr } = await bem(project, ...line.split(' '));
  expect(code === 0 ? stdout : stderr).toMatch(text);
  expect(status).toBe(code);
});
