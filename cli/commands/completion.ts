import { Argument, type Command } from 'commander';
import { completionScript, SHELLS, type Shell } from '../completion-script';
import { examples } from '../terminal';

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
