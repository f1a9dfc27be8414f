import type { Command } from 'commander';
import type { MakeOptions, MakeProgress, MakeResult } from '../pages/make-options';
import { examples, printProblem, rootOption, shownPath } from '../terminal';

/**
 * Builds pages into `dist/<platform>`. The errors of single pages are returned; what stops them all is thrown.
 *
 * @example
 * await make({ production: true }); // { bundles: [{ platform: 'desktop', name: 'index', files, … }], errors: [] }
 */
export async function make(options: MakeOptions = {}): Promise<MakeResult> {
  const { makePages } = await import('../pages/make-pages.js');
  return makePages(options);
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

function printProgress({ platform, name, index, total, result }: MakeProgress): void {
  if (!result) return console.log(`[${index + 1}/${total}] ${platform}/${name}`);
  if (result === 'failed') return console.log('  failed');
  const files = result.skipped ? [] : result.files.filter(({ path }) => !path.endsWith('.map'));
  const width = Math.max(0, ...files.map(({ path }) => shownPath(path).length));
  for (const { path, size, gzipSize } of files) {
    console.log(`  ${shownPath(path).padEnd(width)}  ${kilobytes(size).padStart(10)}  gzip ${kilobytes(gzipSize)}`);
  }
  if (result.skipped) console.log('  up to date');
  for (const warning of result.warnings) printProblem('warning', warning);
}

async function run(pages: string[], options: MakeOptions): Promise<void> {
  const counts = { built: 0, 'up to date': 0, failed: 0 };
  const { errors, warnings = [] } = await make({
    ...options,
    pages,
    onProgress(progress) {
      const { result } = progress;
      printProgress(progress);
      if (result) counts[result === 'failed' ? result : result.skipped ? 'up to date' : 'built']++;
    },
  });
  for (const warning of warnings) printProblem('warning', warning);
  for (const error of errors) printProblem('error', error);
  const summary = Object.entries(counts).flatMap(([state, count]) => (count > 0 ? `${count} ${state}` : []));
  console.log(`${summary.join(', ')}.`);
}

export function addMake(program: Command): void {
  program
    .command('make')
    .description('build the pages of <platform>.bundles into HTML, CSS and JavaScript in dist/<platform>')
    .argument('[pages...]', 'names of pages, or their folders (default: all)')
    .addOption(rootOption())
    .option('--platform <name>', 'only this platform (default: BEM_PLATFORM, then all)')
    .option('--production', 'minify, and use the production build of React (default: with YENV=production)')
    .option('--merged', 'one script and one stylesheet for all pages of a platform')
    .option('-f, --force', 'also build the pages whose inputs have not changed, and replace HTML of other origin')
    .addHelpText(
      'after',
      examples({
        'bem make': 'every page that has changed',
        'bem make desktop.bundles/index': 'one page',
        'bem make --production --merged': 'minified, with one bundle per platform',
      }),
    )
    .action(run);
}
