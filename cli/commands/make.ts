import type { Command } from 'commander';
import type { Problem } from '../../levels/error';
import type { ProjectOptions } from '../project-options';
import { examples, printProblem, rootOption, shownPath } from '../terminal';

export interface MakeOptions extends ProjectOptions {
  /** Names of pages, or paths such as `desktop.bundles/index`. Default: all. */
  readonly pages?: readonly string[];
  /** The project's folder, from which the paths of `pages` start. Default: `cwd`. */
  readonly root?: string;
  /** Default: whether `YENV` is `production`. */
  readonly production?: boolean;
  /** One script and one stylesheet for all pages of a platform. */
  readonly merged?: boolean;
  /** Build also what has not changed. */
  readonly force?: boolean;
  /** Called before each bundle, and with `result` after it. */
  readonly onProgress?: (progress: MakeProgress) => void;
}

/** A page, or with `merged`, all pages of a platform. Sizes are in bytes. */
export interface MadeBundle {
  readonly platform: string;
  readonly name: string;
  readonly skipped: boolean;
  readonly files: readonly { readonly path: string; readonly size: number; readonly gzipSize: number }[];
  readonly warnings: readonly Problem[];
}

export interface MakeProgress {
  readonly platform: string;
  readonly name: string;
  /** Counted from 0. */
  readonly index: number;
  readonly total: number;
  readonly result?: MadeBundle | 'failed';
}

export interface MakeResult {
  readonly bundles: readonly MadeBundle[];
  /** Why the other bundles failed. */
  readonly errors: readonly Problem[];
}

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
  const { errors } = await make({
    ...options,
    pages,
    onProgress(progress) {
      const { result } = progress;
      printProgress(progress);
      if (result) counts[result === 'failed' ? result : result.skipped ? 'up to date' : 'built']++;
    },
  });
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
    .option('-f, --force', 'also build the pages whose inputs have not changed')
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
