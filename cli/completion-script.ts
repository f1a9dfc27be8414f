// Shell completion, generated from the command tree. The script is static, so a Tab starts no Node process.
import type { Argument, Command, Option } from 'commander';

export const SHELLS = ['bash', 'zsh'] as const;
export type Shell = (typeof SHELLS)[number];

const flagsOf = ({ short, long }: Option): string[] => [short, long].filter((flag) => flag !== undefined);

/** What a value completes to: `@file`, `@dir`, its choices, or nothing. Its placeholder tells which. */
function valuesOf({ argChoices }: Option | Argument, placeholder: string): string {
  if (argChoices) return argChoices.join(' ');
  if (/\b(dir|folder|level|root)s?\b/i.test(placeholder)) return '@dir';
  return /\b(file|path)s?\b/i.test(placeholder) ? '@file' : '';
}

/** For each command: its branch of `_bem_command`, and one of `_bem_value` for each option that takes one. */
function branchesOf(
  command: Command,
  path: string,
  inherited: readonly Option[],
): { commands: string[]; values: string[] } {
  const help = command.createHelp();
  const options = [...help.visibleOptions(command), ...inherited];
  const subcommands = help.visibleCommands(command);
  const [argument] = command.registeredArguments;
  const described = [
    `commands='${subcommands.map((each) => each.name()).join(' ')}'`,
    `flags='${options.flatMap(flagsOf).join(' ')}'`,
    `values='${argument ? valuesOf(argument, argument.name()) : ''}'`,
  ];
  // A hidden option is not offered, but its value is completed.
  const valued = [...command.options, ...inherited].filter(({ required }) => required);
  const values = valued.map((option) => {
    const patterns = flagsOf(option).map((flag) => `'${path} ${flag}'`);
    return `    ${patterns.join(' | ')}) values='${valuesOf(option, option.flags.slice(option.flags.indexOf('<')))}' ;;`;
  });
  const below = subcommands.map((each) =>
    branchesOf(each, `${path} ${each.name()}`, command.parent ? inherited : valued),
  );
  return {
    commands: [`    '${path}') ${described.join(' ')} ;;`, ...below.flatMap((each) => each.commands)],
    values: [...values, ...below.flatMap((each) => each.values)],
  };
}

/** Both shells run this. It takes the words before the cursor and the one under it, and sets `values`. */
const SUGGEST = `_bem_suggest() {
  local current="$1" at=bem option='' commands='' flags='' word
  shift
  for word in "$@"; do
    # bash splits --name=value in three.
    if [ "$word" = '=' ]; then :
    elif [ -n "$option" ]; then option=''
    elif _bem_value "$at $word"; then option="$word"
    elif _bem_command "$at $word"; then at="$at $word"
    fi
  done
  if [ -n "$option" ]; then _bem_value "$at $option"; return; fi
  _bem_command "$at"
  case "$current" in
    -*) values="$flags" ;;
    *) [ -z "$commands" ] || values="$commands" ;;
  esac
}`;

const ADAPTERS: Readonly<Record<Shell, string>> = {
  bash: `_bem() {
  local values='' current="\${COMP_WORDS[COMP_CWORD]}" match how
  [ "$current" != '=' ] || current=''
  _bem_suggest "$current" "\${COMP_WORDS[@]:1:COMP_CWORD-1}"
  case "$values" in
    @file) how=(-f) ;;
    @dir) how=(-d) ;;
    *) how=(-W "$values") ;;
  esac
  COMPREPLY=()
  while IFS= read -r match; do COMPREPLY+=("$match"); done < <(compgen "\${how[@]}" -- "$current")
  case "$values" in @*) compopt -o filenames 2>/dev/null ;; esac
  return 0
}
complete -F _bem bem bem-strata`,
  zsh: `_bem() {
  local values=''
  _bem_suggest "\${words[CURRENT]}" "\${(@)words[2,CURRENT-1]}"
  case "$values" in
    @file) _files ;;
    @dir) _files -/ ;;
    *) compadd -- \${=values} ;;
  esac
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _bem bem bem-strata`,
};

export function completionScript(program: Command, shell: Shell): string {
  const { commands, values } = branchesOf(program, 'bem', []);
  const lookup = (name: string, branches: readonly string[]): string =>
    [`${name}() {`, '  case "$1" in', ...branches, '    *) return 1 ;;', '  esac', '}'].join('\n');
  const parts = [`# Completion for bem in ${shell}.`, lookup('_bem_command', commands), lookup('_bem_value', values)];
  return `${[...parts, SUGGEST, ADAPTERS[shell]].join('\n\n')}\n`;
}
