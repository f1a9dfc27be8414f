const { execFile } = require('node:child_process');
const path = require('node:path');
const { bin } = require('bem-strata/package.json');
const { createProject, linkTo } = require('../support/project');

const ROOT = path.join(__dirname, '../..');
const BEM = path.join(ROOT, bin.bem);

const runNode = (args, cwd, env = {}) =>
  new Promise((done) => {
    execFile(process.execPath, args, { cwd, env }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

const bem = (project, ...args) => runNode([BEM, ...args], project.root);

const tsc = (project, compiler, ...args) =>
  runNode([path.join(ROOT, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false', ...args], project.root);

const createTypedProject = (files, settings) =>
  createProject(
    { 'node_modules/@types/react': linkTo(path.join(ROOT, 'node_modules/@types/react')), ...files },
    settings,
  );

const declaration = (block, before = '', fields = '') =>
  `import { decl } from 'bem-strata';\n${before}\nexport default decl({ block: '${block}', ${fields} });\n`;

/** Waits until `check` stops throwing. */
async function eventually(check) {
  for (const deadline = Date.now() + 20_000; Date.now() < deadline;) {
    try {
      return check();
    } catch {
      await new Promise((done) => setTimeout(done, 50));
    }
  }
  return check();
}

module.exports = { BEM, bem, createTypedProject, declaration, eventually, runNode, tsc };
