import { resolve } from 'node:path';
import type { Command } from 'commander';
import { BemError, writeIfChanged } from '../../levels';
import { withDeclOption } from '../decl-option';
import { distinct, mentionKey, printMentions, type Mention } from '../declarations/mention';
import { foreignFile, mayHoldList } from '../declarations/own-outputs';
import { readDeclaration } from '../declarations/read';
import { checkOptions, listOf, type OneOrMore } from '../project-options';
import { examples, shownPath } from '../terminal';

export interface DeclOptions {
  /** bemjson, bemdecl or deps files. */
  readonly declaration: OneOrMore;
  /** The file to write. It may be one of the declarations. */
  readonly output?: string;
  /** Whether to replace an `output` that is no bemdecl or deps file. */
  readonly force?: boolean;
  /** Default: the current folder. */
  readonly cwd?: string;
}

export interface DeclResult {
  readonly entities: readonly Mention[];
  /** The entities as a file that assigns `exports.deps`. */
  readonly text: string;
}

function combine(options: DeclOptions, pick: (lists: Mention[][]) => Mention[]): DeclResult {
  checkOptions(options, { declaration: 'texts', output: 'text', force: 'flag' }, []);
  const { declaration, output, force, cwd = '.' } = options;
  if (listOf(declaration).length === 0) {
    const fix = "List the files: { declaration: ['a.bemdecl.js', 'b.bemdecl.js'] }.";
    throw new BemError({ place: 'options', cause: '"declaration" is missing.', fix });
  }
  const entities = pick(listOf(declaration).map((file) => readDeclaration(resolve(cwd, file))));
  const text = printMentions(entities);
  if (output !== undefined) {
    const path = resolve(cwd, output);
    if (!force && !mayHoldList(path)) throw foreignFile(path, '--output');
    writeIfChanged(path, text);
  }
  return { entities, text };
}

/**
 * The entities of all the declarations, in the order that they first appear.
 *
 * @example
 * declMerge({ declaration: ['a.bemdecl.js', 'b.bemjson.js'] }).entities; // [{ block: 'page' }, …]
 */
export const declMerge = (options: DeclOptions): DeclResult => combine(options, (lists) => distinct(lists.flat()));

/**
 * The entities of the first declaration that none of the others lists.
 *
 * @example
 * declSubtract({ declaration: ['index.deps.js', 'common.deps.js'], output: 'own.deps.js' });
 */
export const declSubtract = (options: DeclOptions): DeclResult =>
  combine(options, ([first = [], ...others]) => {
    const removed = new Set(others.flat().map(mentionKey));
    return first.filter((mention) => !removed.has(mentionKey(mention)));
  });

const OPERATIONS = [
  { name: 'merge', operate: declMerge, description: 'list the entities of all the declarations' },
  { name: 'subtract', operate: declSubtract, description: 'list the entities that only the first declaration has' },
];

export function addDecl(program: Command): void {
  const decl = program
    .command('decl')
    .description('merge or subtract declarations')
    .addHelpText(
      'after',
      examples({
        'bem decl merge -d a.bemdecl.js -d b.bemjson.js': 'what either page uses',
        'bem decl subtract -d a.deps.js -d common.deps.js': 'what the common bundle lacks',
      }),
    );
  for (const { name, operate, description } of OPERATIONS) {
    const line = `bem decl ${name} -d a.deps.js -d b.bemjson.js`;
    withDeclOption(decl.command(name).description(description), '<file...>', 'bemjson, bemdecl or deps files')
      .option('-o, --output <file>', 'the file to write (default: standard output)')
      .option('-f, --force', 'replace an output that is no bemdecl or deps file')
      .addHelpText('after', examples({ [line]: 'print the result', [`${line} -o c.deps.js`]: 'write it to a file' }))
      .action(({ declaration, output, force }: DeclOptions) => {
        const file = output === '-' ? undefined : output;
        const { text } = operate({ declaration, output: file, force });
        console.log(file === undefined ? text.trimEnd() : `Wrote ${shownPath(resolve(file))}.`);
      });
  }
}
