// Makes a checkout ready to run: installs the dependencies if they are missing or outdated, then builds.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isMissing = (root, [folder, { version, optional }]) => {
  const manifest = `${root}/${folder}/package.json`;
  return folder !== '' && !optional && (!existsSync(manifest) || readJson(manifest).version !== version);
};

// The tests' Node 22 is installed apart: in the root's node_modules, npm scripts would run it in place of the machine's.
// So are the tests' block libraries, whose install scripts an install from git must not run.
const roots = process.argv.includes('--tests') ? ['.', 'test/babel-8/toolchain', 'test/cli/libraries'] : ['.'];
for (const root of roots) {
  if (Object.entries(readJson(`${root}/package-lock.json`).packages).some((entry) => isMissing(root, entry))) {
    execSync('npm ci --include=dev --ignore-scripts --prefer-offline', { cwd: root, stdio: 'inherit' });
  }
}
await import('./build.mjs');
