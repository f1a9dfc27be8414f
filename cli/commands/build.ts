import type { Command } from 'commander';
import { withDeclOption } from '../decl-option';
import type { BuildOptions, BuildResult } from '../declarations/build-techs';
import { examples, platformOption, printProblem, shownPath } from '../terminal';

/**
 * Writes a declaration's bundle in each technology, in dependency and level order.
 *
 * @example
 * await build({ declaration: 'index.bemjson.js', tech: 'css' }); // { files: [{ path: '/app/index.css', … }], … }
 */
export async function build(options: BuildOptions): Promise<BuildResult> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on use, and Jest cannot run import()
  const { buildBundle }: typeof import('../declarations/build-techs') = require('../declarations/build-techs');
  return buildBundle(options);
}

export function addBuild(program: Command): void {
  const command = program
    .command('build')
    .description("write a declaration's bundle: bemdecl.js, deps.js, css, js or a technology of your own")
    .option('-l, --level <dir...>', "the levels, weakest first (default: the platform's)");
  withDeclOption(command, '<file>', 'a bemjson, bemdecl or deps file')
    .requiredOption('-t, --tech <tech...>', 'the technologies to write')
    .option('-o, --output-dir <dir>', 'the folder to write to (default: the current one)')
    .option('-n, --output-name <name>', "the files' name before the technology (default: the declaration's)")
    .option('-f, --force', 'replace files that this command did not write')
    .addOption(platformOption())
    .addHelpText(
      'after',
      examples({
        'bem build -d index.bemjson.js -t css --platform touch': "index.css from the platform's levels",
        'bem build -l lib -l blocks -d index.bemdecl.js -t deps.js -o out -n all': 'out/all.deps.js',
      }),
    )
    .action(async ({ level, ...options }: BuildOptions & { level?: string[] }) => {
      const { files, warnings } = await build({ ...options, ...(level && { levels: level }) });
      for (const warning of warnings) printProblem('warning', warning);
      for (const { path, changed } of files) {
        console.log(changed ? `Wrote ${shownPath(path)}.` : `${shownPath(path)} is up to date.`);
      }
    });
}
