// What all commands share on the command line.
import { isAbsolute, relative, sep } from 'node:path';
import { Option } from 'commander';
import { formatProblem, type Problem } from '../levels';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

export const platformOption = (): Option =>
  new Option('--platform <name>', 'the platform (default: BEM_PLATFORM, then .bemrc)');

export const rootOption = (): Option =>
  new Option('-r, --root <dir>', "the project's folder (default: the current one)");

/** The end of a command's help. Each example is a command line and what it does. */
export function examples(lines: Readonly<Record<string, string>>): string {
  const width = Math.max(...Object.keys(lines).map(({ length }) => length));
  const rows = Object.entries(lines).map(([line, effect]) => `  ${line.padEnd(width)}  ${effect}`);
  return ['', 'Examples:', ...rows].join('\n');
}

/** An absolute path as the user would type it. */
export const shownPath = (path: string, from = process.cwd()): string =>
  relative(from, path).replaceAll(sep, '/') || '.';

/** An error makes the command fail, whether or not it goes on. */
export function printProblem(severity: 'error' | 'warning', problem: Problem): void {
  const place = isAbsolute(problem.place) ? shownPath(problem.place) : problem.place;
  console.error(`${severity}: ${formatProblem({ ...problem, place })}`);
  if (severity === 'error') process.exitCode = EXIT.failed;
}
