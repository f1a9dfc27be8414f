// Every host as one row. `build(root, { entries, options, mode })` writes `out/<entry>.js` for Node, and `.css` if
// the host emits CSS, and gives `{ errors, warnings }` as text.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const bem = require('bem-strata/webpack');
const { buildWithBabel8 } = require('./babel-8-host');
const { buildWithEsbuild } = require('./esbuild-host');
const { buildWithJest } = require('./jest-host');
const { ROLLUP_HOSTS } = require('./rollup-hosts');
const { buildWithRspack } = require('./rspack-host');
const { LOADER, babelLoader, babelOptions, runWebpack, webpackConfig } = require('./webpack-build');

const BABEL_PLUGIN = require.resolve('bem-strata/babel');

/** Babel has no channel for warnings but the console. */
async function withConsoleWarnings(build) {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    const { errors, warnings } = await build();
    return { errors, warnings: [...warnings, ...warn.mock.calls.map(([message]) => message)] };
  } finally {
    warn.mockRestore();
  }
}

const WEBPACK_SET_UPS = {
  plugin: (root, options, commonjs) => ({ plugins: [bem(options)], use: [babelLoader(root, { commonjs })] }),
  'loader before babel-loader': (root, options, commonjs) => ({
    use: [babelLoader(root, { commonjs }), { loader: LOADER, options }],
  }),
  'loader after babel-loader': (root, options, commonjs) => ({
    use: [{ loader: LOADER, options }, babelLoader(root, { commonjs })],
  }),
  'Babel plugin in webpack': (root, options, commonjs) => ({
    use: [babelLoader(root, { commonjs, plugins: [[BABEL_PLUGIN, { techs: ['js', 'css'], ...options }]] })],
  }),
};

const inWebpack = Object.entries(WEBPACK_SET_UPS).flatMap(([name, setUp]) =>
  [false, true].map((commonjs) => ({
    name: `${name}, ${commonjs ? 'CommonJS' : 'ES modules'}`,
    bundles: true,
    seesRequire: commonjs && ['plugin', 'loader after babel-loader'].includes(name),
    build: (root, { options, ...rest }) =>
      withConsoleWarnings(() => runWebpack(webpackConfig(root, { ...setUp(root, options, commonjs), ...rest }))),
  })),
);

/** Compiles each file as Node asks for it, as a test runner does. The output is a script that sets this up. */
const inNode = {
  name: 'Babel plugin in Node, CommonJS',
  bundles: false,
  build: (root, { entries, options }) =>
    withConsoleWarnings(() => {
      const settings = babelOptions(root, { commonjs: true, plugins: [[BABEL_PLUGIN, options]] });
      settings.plugins.push(require.resolve('@babel/plugin-transform-dynamic-import'));
      const [compiled, errors] = [{}, []];
      const compile = (file) => {
        if (file in compiled || !file.startsWith(root) || !/\.[jt]sx?$/.test(file)) return;
        compiled[file] = '';
        try {
          const { code, ast } = babel.transformFileSync(file, { ...settings, ast: true });
          compiled[file] = code;
          babel.types.traverseFast(ast, ({ type, value }) => {
            if (type === 'StringLiteral' && value.startsWith('.')) compile(path.resolve(path.dirname(file), value));
          });
        } catch (error) {
          errors.push(error.message);
        }
      };
      entries.forEach((entry) => compile(path.join(root, entry)));

      fs.rmSync(path.join(root, 'out'), { recursive: true, force: true });
      fs.mkdirSync(path.join(root, 'out'));
      for (const entry of entries) {
        const script = `const compiled = ${JSON.stringify(compiled)};
          const load = require.extensions['.js'];
          for (const extension of ['.js', '.jsx', '.ts', '.tsx']) {
            require.extensions[extension] = (module, file) =>
              file in compiled ? module._compile(compiled[file], file) : load(module, file);
          }
          require(${JSON.stringify(path.join(root, entry))});`;
        fs.writeFileSync(path.join(root, `out/${path.parse(entry).name}.js`), script);
      }
      return { errors, warnings: [] };
    }),
};

/** Runs a built entry in a process of its own, and gives the JSON that it prints. */
const runEntry = (root, name) => JSON.parse(execFileSync(process.execPath, [path.join(root, `out/${name}.js`)]));

const HOSTS = [
  ...inWebpack,
  ...ROLLUP_HOSTS,
  { name: 'Rspack', bundles: true, build: buildWithRspack },
  { name: 'esbuild', bundles: true, repeatsLazyCss: true, build: buildWithEsbuild },
  { name: 'Jest preset', bundles: false, build: buildWithJest },
  { name: 'Babel 8 on Node 22, CommonJS', bundles: false, build: buildWithBabel8 },
  inNode,
];

module.exports = { HOSTS, runEntry };
