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
  needCheckProps: 'false',
  withMixins: 'false',
  hasBase: 'true',
  staticProps: 'undefined',
};

/** Expressions with a simpler equal, given what the runtime passes. */
const SIMPLER = new Map([
  // Every class has the root layer's `__constructor`, which calls no `__base`.
  ['props.__constructor', 'true'],
  ["name === '__constructor'", 'false'],
  // Only the call of a missing `__constructor` reads `__parent`.
  ['res.__parent = base', 'undefined'],
  // An async method or a generator that uses `__base` comes inside a plain function.
  ["toStr.call(obj) === '[object Function]'", "typeof obj === 'function'"],
  // There are always fields.
  ['args[hasBase? 1 : 0] || {}', 'args[1]'],
  ['props && override(basePtp, resPtp, props)', 'override(basePtp, resPtp, props)'],
  ['props && override(basePtp, basePtp, props)', 'override(basePtp, basePtp, props)'],
]);

const putInSimpler = ({ template }) => ({
  visitor: {
    Expression(path) {
      const simpler = SIMPLER.get(path.getSource());
      if (simpler) path.replaceWith(template.expression.ast(simpler));
    },
  },
});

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
  const options = { babelrc: false, configFile: false, comments: false };
  const code = [putInSimpler, putInKnown].reduce(
    (text, plugin) => transformSync(text, { ...options, plugins: [plugin] }).code,
    read('lib/inherit.js'),
  );
  const live = minify(`${code}\nexport { inherit };`, {
    module: true,
    mangle: false,
    compress: { passes: 3, pure_getters: true },
    format: { beautify: true },
  });
  return `/*! inherit: ${read('LICENSE.md').trim()} */\n${live.code}\n`;
}
