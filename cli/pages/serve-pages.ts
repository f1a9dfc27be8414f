import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isAbsolute, posix } from 'node:path';
import { BemError, loadWorkspace, realPath, type Problem } from '../../levels';
import { startFolder, type ProjectOptions } from '../project-options';
import { shownPath } from '../terminal';
import { findPages, strayPages, type Page } from './find-pages';
import { maySend } from './may-serve';
import { pageProblem } from './page-problem';
import { baseOf, startPlatform, type PlatformServer, type Site } from './platform-server';
import { errorView, listView, notFoundView, pathOf } from './server-views';
import { loadVite, requirePackages } from './vite-setup';

export interface ServerOptions extends Omit<ProjectOptions, 'platform'> {
  /** Default: 8080. With 0, any free one. */
  readonly port?: number;
  /** The project's folder. Default: `cwd`. */
  readonly root?: string;
  /** Called with each warning, and with each error that a page shows. */
  readonly onProblem?: (severity: 'error' | 'warning', problem: Problem) => void;
}

export interface PageServer {
  /** Where the pages are listed. */
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** Any other name is that of a foreign site which resolves to this computer, and could read the answers. */
const OWN_HOST = /^(127\.0\.0\.1|([\w-]+\.)*localhost)(:\d+)?$/i;

function send(response: ServerResponse, status: number, html: string): void {
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' }).end(html);
}

function pathIn({ url = '/' }: IncomingMessage): string | undefined {
  try {
    return decodeURI(url.replace(/[?#].*/s, ''));
  } catch {
    // Bytes that are not UTF-8.
    return undefined;
  }
}

function isAt(page: Page, path: string): boolean {
  const folder = posix.dirname(pathOf(page));
  // `decodeURI` leaves what is reserved, such as "#" and "&", encoded.
  const plain = path.replace(/%(2[346BC]|3[ABDF]|40)/gi, decodeURIComponent);
  return page.kind !== 'declaration' && [pathOf(page), folder, `${folder}/`].includes(plain);
}

async function listen(http: Server, port: number): Promise<string> {
  try {
    await once(http.listen(port, LOOPBACK), 'listening');
    return `http://${LOOPBACK}:${Object(http.address()).port}/`;
  } catch (error) {
    const { code, message } = Object(error);
    const cause = code === 'EADDRINUSE' ? 'Another program uses it.' : `It cannot be opened: ${message}.`;
    throw new BemError({ place: `port ${port}`, cause, fix: 'Choose another one with -p.' });
  }
}

export async function servePages(given: ServerOptions): Promise<PageServer> {
  const { cwd, root: folder, port = 8080, onProblem, ...options } = given;
  const root = realPath(loadWorkspace(options, startFolder('-r', folder, cwd)).root);
  requirePackages(root);

  const http = createServer((request, response) => void answer(request, response));
  const warn: Site['warn'] = (problem) => onProblem?.('warning', problem);
  const site: Site = { vite: await loadVite(root), http, root, options, warn };
  const platforms = new Map<string, Promise<PlatformServer>>();
  strayPages(root).forEach(warn);
  // Each platform's Vite listens for its own sockets.
  http.setMaxListeners(0);

  function platformOf({ platform }: Page): Promise<PlatformServer> {
    const started = platforms.get(baseOf(platform)) ?? startPlatform(site, platform);
    platforms.set(baseOf(platform), started);
    started.catch(() => platforms.delete(baseOf(platform)));
    return started;
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Vite writes the "%" of a file's name into an import as it is.
    request.url = request.url?.replace(/%(?![\da-f]{2})/gi, '%25');
    const path = pathIn(request);
    const notFound = (): void => send(response, 404, notFoundView());
    let page: Page | undefined;
    let retryTag = '';
    try {
      if (!OWN_HOST.test(request.headers.host ?? '')) return send(response, 403, 'Open this server as localhost.');
      if (path === undefined) return notFound();
      if (path === '/') return send(response, 200, listView(findPages(root)));
      // Browsers ask for it unbidden, and log its absence as an error.
      if (path === '/favicon.ico') return void response.writeHead(204).end();

      const base = path.slice(0, path.indexOf('/', 1) + 1);
      const { dev } = (await platforms.get(base)) ?? {};
      if (dev)
        return maySend(dev, path.slice(base.length - 1)) ? dev.middlewares(request, response, notFound) : notFound();

      page = findPages(root).find((each) => isAt(each, path));
      if (!page) return notFound();
      const platform = await platformOf(page);
      retryTag = platform.retryTag();
      send(response, 200, await platform.render(page));
    } catch (error) {
      const problem = pageProblem(error, page?.file ?? root, root);
      const place = isAbsolute(problem.place) ? shownPath(problem.place, root) : problem.place;
      onProblem?.('error', problem);
      send(response, 500, errorView({ ...problem, place }, retryTag));
    }
  }

  return {
    url: await listen(http, port),
    async close() {
      const closed = once(http.close(), 'close');
      http.closeAllConnections();
      await Promise.allSettled([...platforms.values()].map(async (started) => (await started).dev.close()));
      await closed;
    },
  };
}
