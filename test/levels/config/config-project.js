const os = require('node:os');
const path = require('node:path');
const babel = require('@babel/core');
const { createProject } = require('../../support/project');

/** A temporary project, with a home folder at `../home`. */
class ConfigProject {
  #files = createProject({}, { name: 'app' });
  dir = this.#files.root;

  /** Text and bytes are written as they are, and anything else as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
      this.#files.write({ [name]: isRaw ? content : JSON.stringify(content) });
    }
    return this;
  }

  /** Makes levels on which the block `Menu` has a style. */
  addLevels(...levels) {
    return this.write(Object.fromEntries(levels.map((level) => [`${level}/Menu/Menu.css`, ''])));
  }

  /** The files of the block `Menu` that the Babel plugin imports for a specifier, in order. */
  filesOf(specifier, options = {}, { cwd = '.', env = {} } = {}) {
    const dir = path.join(this.dir, cwd);
    jest.spyOn(os, 'homedir').mockReturnValue(path.join(this.dir, '../home'));
    jest.replaceProperty(process, 'env', { ...env });
    try {
      const { ast } = babel.transformSync(`import ${JSON.stringify(specifier)};`, {
        cwd: dir,
        filename: path.join(dir, 'entry.js'),
        babelrc: false,
        configFile: false,
        ast: true,
        plugins: [[require.resolve('bem-strata/babel'), { ...options }]],
      });
      return ast.program.body
        .flatMap((node) => (path.basename(node.source?.value ?? '').match(/^menu/i) ? node.source.value : []))
        .map((source) => path.relative(this.dir, path.resolve(dir, source)).replaceAll(path.sep, '/'));
    } finally {
      jest.restoreAllMocks();
    }
  }

  /** The levels that a build takes `Menu` from. */
  levels(options, context) {
    return this.filesOf('b:Menu t:css', options, context).map((file) => file.replace(/(\/Menu)?\/Menu\.css$/, ''));
  }
}

const project = (...levels) => new ConfigProject().addLevels(...levels);

module.exports = { project };
