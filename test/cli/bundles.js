const fs = require('node:fs');
const { build } = require('bem-strata/tools');

/** An item of `exports.deps`, or an entity, in the origin naming. */
const nameOf = ({ block, elem, mod, val = true }) =>
  block + (elem ? `__${elem}` : '') + (mod ? `_${mod}` : '') + (val === true ? '' : `_${val}`);

/** Runs a written declaration as another tool would. */
function itemsIn(file) {
  const exported = {};
  new Function('exports', fs.readFileSync(file, 'utf8'))(exported);
  return exported.deps;
}

/** Builds deps.js for the items of an enb declaration. */
async function resolved(project, items, options) {
  project.write({ 'page.bemdecl.js': `exports.deps = ${JSON.stringify(items)};` });
  const { files, warnings } = await build({
    cwd: project.root,
    declaration: 'page.bemdecl.js',
    tech: 'deps.js',
    ...options,
  });
  return { names: itemsIn(files[0].path).map(nameOf), warnings };
}

module.exports = { itemsIn, nameOf, resolved };
