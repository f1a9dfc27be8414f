import { Argument, type Command } from 'commander';
import { BemError } from '../../levels/error';
import { completionScript, SHELLS, type Shell } from '../completion-script';
import { examples } from '../terminal';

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
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the program imports this file
  const { createProgram }: typeof import('../program') = require('../program');
  return completionScript(createProgram(), shell);
}

export function addCompletion(program: Command): void {
  program
    .command('completion')
    .description('print a script that completes commands and options in bash or zsh')
    .addArgument(new Argument('[shell]', 'default: zsh if SHELL names it, else bash').choices(SHELLS))
    .addHelpText(
      'after',
      examples({
        'eval "$(bem completion bash)"': 'in ~/.bashrc',
        'eval "$(bem completion zsh)"': 'in ~/.zshrc',
      }),
    )
    .action((shell: Shell = process.env.SHELL?.endsWith('zsh') ? 'zsh' : 'bash') => {
      process.stdout.write(completionScript(program, shell));
    });
}
