import { InvalidArgumentError, type Command } from 'commander';
import type { ServerOptions, PageServer } from '../pages/serve-pages';
import { examples, EXIT, printProblem, rootOption } from '../terminal';

/**
 * Serves the project's pages on loopback, built on request and updated hot.
 *
 * @example
 * const { url, close } = await server({ port: 0 }); // url: 'http://127.0.0.1:40123/'
 */
export async function server(options: ServerOptions = {}): Promise<PageServer> {
  const { servePages } = await import('../pages/serve-pages.js');
  return servePages(options);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

async function run(options: ServerOptions): Promise<void> {
  const { url, close } = await server({ ...options, onProblem: printProblem });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    // A page's code may have left timers behind.
    process.once(signal, () => void close().finally(() => process.exit(EXIT.done)));
  }
  // The pages' code runs in this process, and its late failures must not end it.
  process.on('unhandledRejection', (error) => console.error(error));
  console.log(`The pages are at ${url}\nPress Ctrl-C to stop.`);
}

export function addServer(program: Command): void {
  program
    .command('server')
    .description('serve the pages on this computer, built on request and updated hot')
    .option('-p, --port <port>', 'the port, or 0 for any free one (default: 8080)', parsePort)
    .addOption(rootOption())
    .addHelpText(
      'after',
      examples({
        'bem server': 'list the pages at http://127.0.0.1:8080/',
        'bem server -p 3000 -r ../shop': 'another port, and another project',
      }),
    )
    .action(run);
}
