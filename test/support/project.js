const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const ROOT = path.join(__dirname, '../..');
const PACKAGES = {
  'bem-strata': ROOT,
  react: path.join(ROOT, 'node_modules/react'),
  'react-dom': path.join(ROOT, 'node_modules/react-dom'),
};

const made = [];
afterAll(() => made.splice(0).forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A symbolic link among the files of a project. A relative target is counted from the link's folder. */
const linkTo = (target) => ({ link: target });

/**
 * Writes a project into a temporary folder, which is removed after the test file. `bem-strata`, `react` and
 * `react-dom` are linked into its `node_modules`. A path that ends with `/` is an empty folder; `null` removes one.
 *
 * @example
 * const project = createProject({ 'common.blocks/Button/Button.css': '.Button {}', 'touch.blocks/': '' });
 * project.write({ 'common.blocks/Button/Button.css': null });
 */
function createProject(files = {}, { name = 'project' } = {}) {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bem-')));
  const root = path.join(parent, name);
  made.push(parent);

  function write(changes) {
    for (const [file, content] of Object.entries(changes)) {
      const target = path.join(root, file);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      if (content === null) fs.rmSync(target, { recursive: true, force: true });
      else if (file.endsWith('/')) fs.mkdirSync(target, { recursive: true });
      else if (typeof content.link === 'string') fs.symlinkSync(content.link, target, 'junction');
      else fs.writeFileSync(target, content);
    }
  }

  const packages = Object.entries(PACKAGES).map(([each, target]) => [`node_modules/${each}`, linkTo(target)]);
  write({ 'package.json': '{}', ...Object.fromEntries(packages), ...files });
  return {
    root,
    write,
    path: (file) => path.join(root, file),
    read: (file) => fs.readFileSync(path.join(root, file), 'utf8'),
  };
}

module.exports = { createProject, linkTo };
