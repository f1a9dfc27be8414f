const fs = require('node:fs');
const { createProject } = require('../../support/project');
const { BALLAST, PAGE_FILES, buildPages } = require('./built-pages');

const sheet = (name) => `.${name} { color: red }`;
const project = createProject({
  ...PAGE_FILES,
  'node_modules/ui/index.js': `console.log('${BALLAST}');`,
  'node_modules/ui/blocks/Button/_disabled/Button_disabled.css': sheet('Button_disabled') + BALLAST.repeat(2),
  'src/Button/Button.css': sheet('Button') + BALLAST,
  'src/Link/Link.js': `import { decl } from 'bem-strata'; export default decl({ block: 'Link' });`,
  'src/Link/Link.css': sheet('Link'),
  'src/Link/_theme/Link_theme_action.css': sheet('Link_theme_action'),
  'main.js': `import 'ui'; import 'b:Button m:disabled'; import('./a.js'); import './load-b.js';`,
  'a.js': `import 'b:Link m:theme=action';`,
  'b.js': `import 'b:Link';`,
  'load-b.js': `import('./b.js');`,
  'with-link.js': `import 'b:Link m:theme=action'; import './load-b.js';`,
});

const BUILDS = {
  webpack: { host: 'webpack' },
  'webpack with a vendor chunk': { host: 'webpack', split: 'vendor' },
  'webpack with one stylesheet': { host: 'webpack', split: 'one stylesheet' },
  'webpack without splitting': { host: 'webpack', split: 'off' },
  'webpack with maxSize': { host: 'webpack', split: 'maxSize' },
  'webpack with a function for a group': { host: 'webpack', split: 'function' },
  'a cold cache': { host: 'the webpack loader', diskCache: true },
  'a warm cache': { host: 'the webpack loader', diskCache: true },
  Rspack: { host: 'Rspack' },
  'Rspack with a vendor chunk': { host: 'Rspack', split: 'vendor' },
  'Rspack with a vendor chunk and its own CSS': { host: 'Rspack', split: 'vendor', builtInCss: true },
  'Rspack without splitting': { host: 'Rspack', split: 'off' },
  'Rspack with two entries': { host: 'Rspack', entries: ['main', 'with-link'] },
  Vite: { host: 'Vite' },
  'Vite with a vendor chunk': { host: 'Vite', split: 'vendor' },
  'Vite with a group for large files': { host: 'Vite', split: 'minModuleSize' },
};

const built = {};
beforeAll(async () => {
  const options = { levels: ['node_modules/ui/blocks', 'src'] };
  const builds = Object.values(BUILDS).map((each, index) => ({
    ...each,
    root: project.root,
    out: `out${index}`,
    options,
  }));
  const results = await buildPages(builds);
  Object.keys(BUILDS).forEach((name, index) => (built[name] = { ...builds[index], ...results[index] }));
}, 240_000);

const classesIn = (name, file) =>
  project.read(`${built[name].out}/${file}`).match(/(?<=^\.)(Button|Link)\w*|(?<=\}\.)(Button|Link)\w*/gm) ?? [];
const stylesheetsOf = (name) => fs.readdirSync(project.path(built[name].out)).filter((file) => file.endsWith('.css'));

test.each(['webpack', 'a cold cache', 'a warm cache', 'Rspack', 'Vite'])(
  '%s gives each route only its own styles, once',
  (name) => {
    const files = stylesheetsOf(name).map((file) => classesIn(name, file).join(' '));
    expect(files.sort()).toEqual(['Button Button_disabled', 'Link', 'Link_theme_action']);
    expect(built[name].problems).toEqual([]);
  },
);

test.each(['webpack', 'Rspack'])('the entry keeps its files under %s', (name) => {
  expect(built[name].files.toSorted()).toEqual(['main.css', 'main.js']);
});

test.each([
  ['webpack with a vendor chunk', 'main.css'],
  ['Rspack with a vendor chunk', 'main.css'],
  ['Rspack with a vendor chunk and its own CSS', 'main.css'],
  ['Vite with a vendor chunk', 'index.css'],
])('%s leaves a modifier behind its block, and still writes vendor.css', (name, own) => {
  expect(classesIn(name, own)).toEqual(['Button', 'Button_disabled']);
  expect(classesIn(name, 'vendor.css')).toEqual([]);
  expect(built[name].problems).toEqual([]);
});

test('a group that takes all stylesheets still does', () => {
  const name = 'webpack with one stylesheet';
  expect(stylesheetsOf(name)).toEqual(['styles.css']);
  expect(classesIn(name, 'styles.css')).toEqual(['Button', 'Button_disabled', 'Link', 'Link_theme_action']);
  expect(built[name].problems).toEqual([]);
});

// React Router links the files of a route's own chunk before those of the chunks that it imports.
test('in Vite’s manifest, a chunk names its block’s stylesheet before its own', () => {
  const manifest = JSON.parse(project.read(`${built.Vite.out}/.vite/manifest.json`));
  expect(manifest['a.js'].css.flatMap((file) => classesIn('Vite', file))).toEqual(['Link', 'Link_theme_action']);
});

const LINK = 'src/Link/Link.css after src/Link/_theme/Link_theme_action.css';
const BUTTON = 'src/Button/Button.css after node_modules/ui/blocks/Button/_disabled/Button_disabled.css';

test.each([
  ['webpack without splitting', 'optimization.splitChunks: false', LINK],
  ['Rspack without splitting', 'optimization.splitChunks: false', LINK],
  ['webpack with maxSize', 'optimization.splitChunks.maxSize', BUTTON],
  ['webpack with a function for a group', 'optimization.splitChunks.cacheGroups.libs', BUTTON],
  ['Rspack with two entries', 'entry', LINK],
  ['Vite with a group for large files', 'output.codeSplitting.groups', BUTTON],
])('%s gets a warning that names %s', (name, setting, files) => {
  const warnings = built[name].problems.filter((text) => text.includes('The page may get'));
  expect(warnings).toEqual([
    expect.stringContaining(`${setting}: The page may get ${files}, which should override it.`),
  ]);
});
