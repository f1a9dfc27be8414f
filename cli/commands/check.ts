import { resolve } from 'node:path';
import type { Command } from 'commander';
import { checkProject, formatProblem, loadWorkspace, openPlatforms, type Problem } from '../../levels';
import { strayPages } from '../pages/find-pages';
import { checkOptions, type ProjectOptions } from '../project-options';
import { examples, printProblem } from '../terminal';

export interface CheckResult {
  /** Those that were checked. A project without platforms has none. */
  readonly platforms: readonly string[];
  /** Faulty imports, and files that look meant to count but that no import can load. */
  readonly problems: readonly Problem[];
  /** Elements and modifiers that nothing imports, and imports by path that miss an upper level. */
  readonly notes: readonly Problem[];
}

/**
 * Checks every import and every level file, on all platforms unless one is named. Bad options are thrown.
 *
 * @example
 * check().problems; // [{ place: 'common.blocks/Card/index.tsx', cause: 'The file looks meant for "b:Card", …', fix }]
 */
export function check(given: ProjectOptions = {}): CheckResult {
  checkOptions(given, {});
  const { cwd: folder = '.', ...options } = given;
  const cwd = resolve(folder);
  const { root, platforms } = loadWorkspace(options, cwd);
  const projects = openPlatforms(options, cwd);
  const { problems, notes } = checkProject(projects, cwd, platforms);
  return {
    platforms: projects.flatMap(({ config }) => config.platform ?? []),
    problems: [...problems, ...strayPages(root)],
    notes,
  };
}

function print({ platforms, problems, notes }: CheckResult): void {
  for (const note of notes) console.log(`note: ${formatProblem(note)}`);
  for (const problem of problems) printProblem('error', problem);
  const count = `${problems.length || 'No'} ${problems.length === 1 ? 'problem' : 'problems'}`;
  console.log(`${count}${platforms.length > 0 ? ` on ${platforms.join(', ')}` : ''}.`);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find faulty imports, and files that no import can load')
    .option('--platform <name>', 'only this platform (default: BEM_PLATFORM, then all)')
    .addHelpText('after', examples({ 'bem check': 'all platforms', 'bem check --platform touch': 'one of them' }))
    .action((options: ProjectOptions) => print(check(options)));
}
