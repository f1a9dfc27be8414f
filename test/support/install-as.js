const fs = require('node:fs');
const path = require('node:path');
const { linkTo } = require('./project');

const ROOT = path.join(__dirname, '../..');

/** Replaces a project's link to the package with a copy under another name, as an npm alias gives. */
function installAs(project, alias) {
  for (const name of Object.keys(require('../../package.json').dependencies)) {
    project.write({ [`node_modules/${name}`]: linkTo(path.join(ROOT, 'node_modules', name)) });
  }
  project.write({ 'node_modules/bem-strata': null });
  for (const part of ['dist', 'package.json']) {
    fs.cpSync(path.join(ROOT, part), project.path(`node_modules/${alias}/${part}`), { recursive: true });
  }
}

module.exports = { installAs };
