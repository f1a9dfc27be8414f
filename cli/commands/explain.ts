import { resolve } from 'node:path';
import type { Command } from 'commander';
import { explainImport, openProject, type ExplainedFile, type Explanation, type Problem } from '../../levels';
import { checkOptions, type ProjectOptions } from '../project-options';
import { examples, platformOption, printProblem, shownPath } from '../terminal';

export interface ExplainOptions extends ProjectOptions {
  /** The importing file, from whose name a short form such as `e:Text` takes its block. */
  readonly from?: string;
}

/**
 * Tells which files an import loads, and which this platform leaves out. An import that cannot be built is thrown.
 *
 * @example
 * explain('b:Button', { platform: 'touch' }).files; // [{ path, level, entity: { block: 'Button' } }, …]
 */
export function explain(specifier: string, given: ExplainOptions = {}): Explanation {
  checkOptions(given, { from: 'text' });
  const { cwd = '.', from, ...options } = given;
  return explainImport(openProject(options, { cwd: resolve(cwd) }), specifier, from && resolve(cwd, from));
}

const strayRow = ({ place, cause, fix }: Problem): string => `   !  ${place}: ${cause}\n      ${fix}`;

function print({ specifier, platform, levels, files, leftOut, strays, warnings }: Explanation): void {
  const width = Math.max(0, ...[...files, ...leftOut].map(({ level }) => shownPath(level).length));
  const row = (mark: string, { level, path, importedBy, buildsOn, replaces }: ExplainedFile): string => {
    const columns = [mark.padStart(4), shownPath(level).padEnd(width), shownPath(path, level)];
    const notes = Object.entries({ 'imported by': importedBy, 'builds on': buildsOn, replaces });
    return [...columns, ...notes.flatMap(([how, other]) => (other ? `(${how} ${shownPath(other)})` : []))].join('  ');
  };
  const lines = [
    `${specifier}${platform ? ` on ${platform}` : ''}`,
    `Levels: ${levels.map((level) => shownPath(level)).join(', ')}`,
    '',
    files.length > 0 ? 'Loads, in order:' : 'Loads no file.',
    ...files.map((file, index) => row(String(index + 1), file)),
    ...(leftOut.length > 0
      ? ['', 'Leaves out, as files of other platforms:', ...leftOut.map((file) => row('-', file))]
      : []),
    ...(strays.length > 0 ? ['', 'Cannot load:', ...strays.map(strayRow)] : []),
    ...(leftOut.length + strays.length === 0 ? ['', 'Leaves out no file.'] : []),
  ];
  console.log(lines.join('\n'));
  for (const warning of warnings) printProblem('warning', warning);
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('list the files that an import loads, and those that the platform leaves out')
    .argument('<import...>', "a BEM import, such as 'b:Button m:size=s'")
    .addOption(platformOption())
    .option('--from <file>', 'the importing file, for a short form such as e:Text')
    .addHelpText(
      'after',
      examples({
        "bem explain 'b:Button m:size=s|l' --platform touch": 'a block with two values of a modifier',
        'bem explain e:Text --from common.blocks/Menu/Menu.tsx': 'a short form',
      }),
    )
    .action((words: string[], options: ExplainOptions) => print(explain(words.join(' '), options)));
}
