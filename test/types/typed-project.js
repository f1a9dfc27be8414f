const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { types } = require('bem-strata/tools');
const { createProject, linkTo } = require('../support/project');

const ROOT = path.join(__dirname, '../..');
const installed = (name) => path.join(ROOT, 'node_modules', name);
const COMPILERS = { 6: installed('typescript/bin/tsc'), 7: installed('typescript-7/bin/tsc') };
const REACT_TYPES = { 18: installed('types-react-18'), 19: installed('@types/react') };

/** The files under a folder of the repository, by their path from `base`. */
function filesIn(folder, base = folder) {
  const entries = fs.readdirSync(path.join(ROOT, folder), { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [path.relative(path.join(ROOT, base), file), fs.readFileSync(file, 'utf8')]),
  );
}

/** A project with `bem-env.d.ts`. The package is copied in, so that it meets the project's own React types. */
function createTypedProject(files, { platform, react = 19, type = 'commonjs', options, out }) {
  const compilerOptions = {
    strict: true,
    jsx: 'react-jsx',
    module: 'preserve',
    skipLibCheck: true,
    types: [],
    ...options,
  };
  const project = createProject({
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'node_modules/@types/react': linkTo(REACT_TYPES[react]),
    'node_modules/@types/react-dom': linkTo(installed('@types/react-dom')),
    ...files,
  });
  fs.unlinkSync(project.path('node_modules/bem-strata'));
  for (const name of ['package.json', 'dist/core', 'dist/di']) {
    fs.cpSync(path.join(ROOT, name), project.path(`node_modules/bem-strata/${name}`), { recursive: true });
  }
  expect(types({ cwd: project.root, platform, out }).errors).toEqual([]);
  return project;
}

/** What `tsc` prints. It exits with an error when it finds one, which is no failure here. */
function compile(project, version, ...args) {
  return new Promise((resolve, reject) => {
    const command = [COMPILERS[version], '--noEmit', '--pretty', 'false', ...args];
    execFile(process.execPath, command, { cwd: project.root }, (error, stdout) =>
      error && !stdout ? reject(error) : resolve(stdout),
    );
  });
}

/**
 * The errors that the files announce, by place. `// ✗ text` expects one on its line or, standing alone, on the next.
 * `// ✗ touch: text` holds for one platform, and `…` stands for anything.
 */
function announcedErrors(files, platform) {
  const errors = {};
  for (const [file, text] of Object.entries(files)) {
    text.split('\n').forEach((line, index) => {
      const [, code, only = platform, message] = line.match(/^(.*)\/\/ ✗ (?:(desktop|touch): )?(.*)/) ?? [];
      if (!message || only !== platform) return;
      const pattern = message.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll('…', '.*');
      errors[`${file}:${index + (code.trim() ? 1 : 2)}`] = [expect.stringMatching(pattern)];
    });
  }
  return errors;
}

/** The errors in the compiler's output, by place. */
function reportedErrors(output) {
  const errors = {};
  for (const error of output.split(/\n(?=\S)/).filter(Boolean)) {
    const [, file, line] = error.match(/^(.*?)\((\d+),/) ?? [];
    (errors[`${file}:${line}`] ??= []).push(error);
  }
  return errors;
}

module.exports = { announcedErrors, compile, createTypedProject, filesIn, reportedErrors };
