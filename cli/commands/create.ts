import { Option, type Command } from 'commander';
import type { CreateOptions, Creation } from '../create/create-entities';
import type { CreateLevelOptions } from '../create/create-levels';
import { UsageError } from '../create/entities';
import { writeAll } from '../create/write-all';
import { startFolder } from '../project-options';
import { examples, EXIT, printProblem, shownPath } from '../terminal';
import { uninterrupted } from '../uninterrupted';

export type { CreateLevelOptions, CreateOptions };

export interface CreateResult {
  /** The absolute paths of the files written. */
  readonly created: readonly string[];
  /** Those of the files that existed and were left alone. */
  readonly kept: readonly string[];
}

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on use */
const entities = (): typeof import('../create/create-entities') => require('../create/create-entities');
const levels = (): typeof import('../create/create-levels') => require('../create/create-levels');
/* eslint-enable @typescript-eslint/no-require-imports */

function write({ files, kept }: Creation): CreateResult {
  writeAll(files);
  return { created: [...files.keys()], kept };
}

/**
 * Creates the files of blocks, elements and modifiers: all of them, or if anything is wrong, none.
 *
 * @example
 * create({ block: 'Button', mod: 'size', val: ['s', 'l'], forceTech: 'css' }); // { created: […], kept: [] }
 */
export const create = (options: CreateOptions): CreateResult => write(entities().planEntities(options));

/**
 * Creates levels: a folder each, with its settings in `.bem/level.json`.
 *
 * @example
 * createLevel({ names: 'dark.blocks', level: 'common.blocks', outputDir: 'themes' });
 */
export const createLevel = (options: CreateLevelOptions): CreateResult => write(levels().planLevels(options));

/** Ctrl-C stops a template at once, and waits only for the writing. */
async function report(plan: () => Creation): Promise<CreateResult | undefined> {
  try {
    const creation = plan();
    const result = await uninterrupted(() => write(creation));
    for (const path of result.created) console.log(`Created ${shownPath(path)}`);
    for (const place of result.kept) {
      printProblem('warning', { place, cause: 'The file exists, and is kept.', fix: 'Add -f to replace it.' });
    }
    return result;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printProblem('error', error.problem);
    process.exitCode = EXIT.usage;
    return undefined;
  }
}

function repeated(flags: string, description: string): Option {
  const option = new Option(flags, description).argParser((value, all: string[] = []) => [...all, value]);
  // Commander would take --no-tech for the opposite of a --tech.
  option.negate = false;
  return option;
}

const PART_OPTIONS = {
  block: ['-b, --block <name>', 'a block (default: that of the current folder)'],
  elem: ['-e, --elem <name>', 'an element'],
  mod: ['-m, --mod <name>', 'a modifier'],
  val: ['-v, --val <value>', "a modifier's value"],
} as const;
type Part = keyof typeof PART_OPTIONS;

/** On the command line, `-C` takes the place of `cwd`. */
type Flags<Options> = Options & { readonly chdir?: string };
const inFolder = <Options>({ chdir, ...options }: Flags<Options>) => ({ ...options, cwd: startFolder('-C', chdir) });

function withSharedOptions(command: Command, samples: Readonly<Record<string, string>>): Command {
  return command
    .addOption(repeated('-t, --add-tech <tech>', "a technology besides the level's"))
    .addOption(repeated('-T, --force-tech <tech>', "a technology in place of the level's"))
    .addOption(repeated('-n, --no-tech <tech>', 'a technology to leave out'))
    .option('-f, --force', 'replace files that exist')
    .option('-C, --chdir <dir>', 'the folder to run in (default: the current one)')
    .addHelpText('after', examples(samples));
}

/** `key` is the option that the command's arguments stand for. */
function asEntityCommand(
  command: Command,
  key: Part | 'names',
  parts: readonly Part[],
  samples: Readonly<Record<string, string>>,
): Command {
  for (const [flags, description] of parts.map((part) => PART_OPTIONS[part])) {
    command.addOption(repeated(flags, description));
  }
  command
    .addOption(repeated('-l, --level <dir>', "a level's path or layer (default: that of the current folder)"))
    .option('-c, --content <text>', "the text of each file, in place of the template's");
  if (key !== 'mod') command.option('--wrap', 'write the script that builds on what the lower levels have');
  return withSharedOptions(command, samples).action(async (names: string[], options: Flags<CreateOptions>) => {
    // Options that stand before `block`, `elem` or `mod` are read by `create`.
    const before = key === 'names' ? {} : command.parent?.opts();
    await report(() => entities().planEntities(inFolder({ ...before, ...options, [key]: names })));
  });
}

function addCreateLevel(parent: Command): void {
  const command = parent
    .command('level')
    .description('create levels')
    .argument('<name...>', "the folder's name")
    .option('-l, --level <dir>', 'a prototype level, whose naming, scheme and technologies to take')
    .option('-o, --output-dir <dir>', 'the folder to make the level in (default: the current one)');
  withSharedOptions(command, {
    'bem create level tv.blocks': "a level that follows the project's settings",
    'bem create level dark -o themes -l common.blocks -T css': 'themes/dark, for styles only',
  }).action(async (names: string[], options: Flags<CreateLevelOptions>) => {
    const { level, ...before } = parent.opts();
    const given = inFolder({ ...before, level: level?.at(-1), ...options, names });
    const result = await report(() => levels().planLevels(given));
    if (result?.created.length) console.log('If .bemrc lists "levels" or "sets", add the new level there.');
  });
}

export function addCreate(program: Command): void {
  const command = program
    .command('create')
    .description('create levels, blocks, elements and modifiers')
    .argument('[name...]', 'a full name, such as Button-Text_size_s or Button.css')
    .enablePositionalOptions();
  asEntityCommand(command, 'names', ['block', 'elem', 'mod', 'val'], {
    'bem create Button Button-Text_size_s': 'by full names',
    'bem create -b Button -b Link -m size -v s -v l': 'both values for both blocks',
    'bem create Button -l touch.blocks -T css': 'styles only, on another level',
    'bem create Avatar -l brand --wrap': 'a script that builds on the Avatar below',
  });

  const sub = (name: string, what: string): Command =>
    command.command(name).description(`create ${what}s`).argument('<name...>', `the ${what}'s name`);
  asEntityCommand(sub('block', 'block'), 'block', [], {
    'bem create block Button Link -t md': 'two blocks, with docs',
  });
  asEntityCommand(sub('elem', 'element'), 'elem', ['block'], { 'bem create elem Text -b Button': 'Button-Text' });
  asEntityCommand(sub('mod', 'modifier'), 'mod', ['block', 'elem', 'val'], {
    'bem create mod loading -b Button': 'a boolean modifier',
    'bem create mod size -b Button -e Text -v s -v l': "two values of an element's modifier",
  });
  addCreateLevel(command);
}
