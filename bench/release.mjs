// The last release, taken from the repository's history and built, so that a gain is a ratio from one run.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './write-project.mjs';

export const RELEASE = '4b56ca1';

/** The release's folder, which shares the checkout's dependencies. */
export function builtRelease() {
  const folder = join(CHECKOUT, 'node_modules/.cache', `release-${RELEASE}`);
  if (existsSync(folder)) return folder;

  const draft = `${folder}-draft`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  execSync(`git archive ${RELEASE} | tar -x -C "${draft}"`, { cwd: CHECKOUT });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(draft, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: draft, stdio: 'inherit' });
  renameSync(draft, folder);
  return folder;
}
