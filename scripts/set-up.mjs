// Makes a checkout ready to run: installs the dependencies if they are missing or outdated, then builds.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isMissing = ([folder, { version, optional }]) =>
  folder !== '' &&
  !optional &&
  (!existsSync(`${folder}/package.json`) || readJson(`${folder}/package.json`).version !== version);

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
await import('./build.mjs');
