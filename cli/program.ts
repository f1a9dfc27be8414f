import { Command, CommanderError } from 'commander';
import { BemError, packageVersion } from '../levels';
import { addBuild } from './commands/build';
import { addCheck } from './commands/check';
import { addCompletion } from './commands/completion';
import { addCreate } from './commands/create';
import { addDecl } from './commands/decl';
import { addExplain } from './commands/explain';
import { addInit } from './commands/init';
import { addMake } from './commands/make';
import { addServer } from './commands/server';
import { addTypes } from './commands/types';
import { completionScript, SHELLS, type Shell } from './completion-script';
import { addConfigOption } from './config-option';
import { examples, EXIT, printProblem } from './terminal';

const COMMANDS = [
  addInit,
  addCreate,
  addBuild,
  addDecl,
  addMake,
  addServer,
  addTypes,
  addCheck,
  addExplain,
  addCompletion,
];

const EXAMPLES = {
  'bem init': 'start a project in an empty folder',
  'bem create Button Button_size_s': 'add a block and a modifier',
  'bem server': 'see the pages, updated as you edit',
  'bem make --production': 'build them for release',
  "bem explain 'b:Button' --platform touch": 'see which files an import loads',
};

export function createProgram(): Command {
  const program = new Command('bem')
    .description('Tools for a project of BEM levels.')
    .version(packageVersion())
    .showHelpAfterError('Add --help for the usage and examples.')
    .addHelpText('after', examples(EXAMPLES))
    .addHelpText('after', '\nRun "bem <command> --help" for its options and examples.')
    .exitOverride();
  addConfigOption(program);
  for (const addCommand of COMMANDS) addCommand(program);
  return program;
}

/**
 * Gives the script that completes the commands and options of `bem` in a shell.
 *
 * @example
 * completion('zsh'); // '# Completion for bem…'
 */
export function completion(shell: Shell = 'bash'): string {
  if (!SHELLS.includes(shell)) {
    throw new BemError({ place: 'completion', cause: `Unknown shell "${shell}".`, fix: 'Use "bash" or "zsh".' });
  }
  return completionScript(createProgram(), shell);
}

/** Runs a command line. Only a bug in bem-strata ends with a stack trace. */
export async function run(argv: readonly string[]): Promise<void> {
  // A reader that has seen enough, as `head` does, neither stops the command nor makes it fail.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
    else if (error instanceof BemError) printProblem('error', error.problem);
    else throw error;
  }
}
