// `inherit` is a UMD file for ES3. No bundler can tell that half of it never runs here, so the build takes that out.
import { readFileSync } from 'node:fs';
import { transformSync } from '@babel/core';
import { minify_sync as minify } from 'terser';

const read = (file) => readFileSync(new URL(`../node_modules/inherit/${file}`, import.meta.url), 'utf8');

/** What its variables hold in an ES2021 engine, when it is given a base and fields, with no mixins or statics, as the runtime does. */
const KNOWN = {
  objCreate: 'Object.create',
  objKeys: 'Object.keys',
  extendStatic: 'Object.setPrototypeOf',
  toStr: 'Object.prototype.toString',
  needCheckProps: 'false',
  withMixins: 'false',
  hasBase: 'true',
  staticProps: 'undefined',
};

const putInKnown = ({ template }) => ({
  visitor: {
    VariableDeclarator(path) {
      const { name } = path.node.id;
      if (!Object.hasOwn(KNOWN, name)) return;
      const { referencePaths, constantViolations } = path.scope.getBinding(name);
      for (const read of referencePaths) read.replaceWith(template.expression.ast(KNOWN[name]));
      // The only assignment is in a loop that probes the engine.
      for (const write of constantViolations) write.findParent((parent) => parent.isLoop()).remove();
      path.remove();
    },
    Program: {
      // Leaves the body of the UMD wrapper, up to where it looks for a module system.
      exit({ node }) {
        const { body } = node.body[0].expression.callee.body;
        const end = body.findIndex((statement) => statement.declarations?.[0].id.name === 'defineAsGlobal');
        node.body = body.slice(0, end);
      },
    },
  },
});

/** The text of an ES module that exports `inherit`, with its licence. */
export function inheritModule() {
  const options = { babelrc: false, configFile: false, comments: false, plugins: [putInKnown] };
  const { code } = transformSync(read('lib/inherit.js'), options);
  const live = minify(`${code}\nexport { inherit };`, {
    module: true,
    mangle: false,
    compress: { passes: 3, pure_getters: true },
    format: { beautify: true },
  });
  return `/*! inherit: ${read('LICENSE.md').trim()} */\n${live.code}\n`;
}
