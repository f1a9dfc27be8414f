const path = require('node:path');
const { bin } = require('bem-strata/package.json');
const { run } = require('../support/packed');
const { linkTo } = require('../support/project');
const { filesIn } = require('../types/typed-project');

const ROOT = path.join(__dirname, '../..');

/** The files of a fixture, by their path inside it. */
const recorded = (folder) => filesIn(`test/release/fixtures/${folder}`);

/** The same files, moved into a folder. */
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));

/** Links to the checkout's packages, as files of a project. */
const installed = (...names) =>
  Object.fromEntries(names.map((name) => [`node_modules/${name}`, linkTo(path.join(ROOT, 'node_modules', name))]));

/** Runs today's `bem` command in a project, and gives what it printed. */
const bem = (project, ...args) => run(project.root, process.execPath, path.join(ROOT, bin.bem), ...args);

module.exports = { bem, installed, recorded, under };
