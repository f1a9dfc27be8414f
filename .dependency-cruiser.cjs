// The directions of imports, as docs/architecture.md draws them. `npm run lint` checks them.

/** From the top. A part imports only from the lines under its own. A list of names is one part. */
const LINES = {
  core: [
    ['hot/', 'storybook/', 'server'],
    ['link/'],
    [['index', 'create-bem', 'default-store', 'entity-class']],
    ['render/'],
    ['diagnostics/'],
    ['layers/'],
    [['types/', 'model', 'naming', 'default-naming', 'development', 'react', 'react-private']],
  ],
  levels: [
    ['index'],
    ['env-types/', 'check/'],
    ['generate/'],
    ['plan/'],
    ['strays/'],
    ['project/'],
    ['config/', 'scripts/'],
    ['notation/', 'files/'],
    [['error', 'host-floors', 'nearest-name', 'watch']],
  ],
  loader: [['storybook/'], ['next/', 'vite/', 'rspack/'], ['webpack/', 'rollup/', 'esbuild/', 'jest/'], ['shared/']],
};

const NAMING = 'core/naming.ts';
const DOOR = 'levels/index.ts';

/** What each folder may import of the others. The first entry that matches a file holds for it. */
const OUTSIDE = [
  ['core/', []],
  ['di/', ['core/']],
  ['inject/babel/', [DOOR]],
  ['inject/', ['core/', 'di/']],
  ['levels/', [NAMING]],
  // Jest has no generated modules, so this file does their work inside the test, with the runtime that they link to.
  ['loader/jest/runtime.ts', [DOOR, 'core/link/index.ts', 'core/model.ts']],
  // The Vite plugin runs the injection transform, for projects that have no Babel.
  ['loader/vite/injection.ts', [DOOR, 'inject/babel/']],
  // Pages are built by the Vite plugin that users get.
  ['cli/pages/vite-setup.ts', [DOOR, 'loader/vite/index.ts']],
  ...['loader/', 'cli/', 'babel-plugin-bem-import/', 'eslint-plugin/'].map((host) => [host, [DOOR, NAMING]]),
];

const startsWith = (paths) => `^(${paths.join('|')})`;
const pathsIn = (folder, parts) => parts.flat(2).map((name) => `${folder}/${name.endsWith('/') ? name : `${name}[.]`}`);
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const insideRules = Object.entries(LINES).flatMap(([folder, lines]) => [
  ...lines.flatMap((parts, index) =>
    parts.map((part) =>
      forbid(
        'imports-point-down',
        { path: startsWith(pathsIn(folder, [part])) },
        { path: `^${folder}/`, pathNot: startsWith(pathsIn(folder, [part, ...lines.slice(index + 1)])) },
      ),
    ),
  ),
  forbid('every-file-has-a-line', { path: `^${folder}/`, pathNot: startsWith(pathsIn(folder, lines)) }, {}),
]);

const outsideRules = OUTSIDE.map(([from, allowed], index) => {
  const earlier = OUTSIDE.slice(0, index).map(([path]) => `^${path}`);
  const ownFolder = `${from.split('/')[0]}/`;
  return forbid(
    'other-folders-through-their-door',
    { path: `^${from}`, pathNot: earlier },
    { dependencyTypes: ['local'], pathNot: startsWith([ownFolder, ...allowed]) },
  );
});

module.exports = {
  forbidden: [
    ...insideRules,
    ...outsideRules,
    forbid('no-cycles', {}, { circular: true }),
    forbid('every-file-is-found', {}, { path: '^[.]', couldNotResolve: true }),
    // A bundle may hold link/ while the store stays external.
    forbid('link-has-no-store', { path: '^core/link/' }, { path: startsWith(pathsIn('core', LINES.core[2])) }),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
};
