import { Option, type Command } from 'commander';

class DeclOption extends Option {
  override attributeName(): string {
    return 'declaration';
  }
}

/** As in bem-tools, the flag `--decl` stands for the functions' `declaration`. That name is accepted as a flag too. */
export const withDeclOption = (command: Command, value: string, description: string): Command =>
  command
    .addOption(new DeclOption(`-d, --decl ${value}`, description).makeOptionMandatory())
    .addOption(new Option(`--declaration ${value}`).hideHelp());
