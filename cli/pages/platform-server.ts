// One platform's Vite dev server, behind the server that all platforms share.
import type { Server } from 'node:http';
import { join, resolve, sep } from 'node:path';
import type { Plugin, PluginOption, ViteDevServer } from 'vite' with { 'resolution-mode': 'import' };
import {
  BemError,
  cacheFolder,
  installedFolder,
  openProject,
  realPath,
  type Options,
  type Problem,
} from '../../levels';
import { dataPage, type DataPage } from './data-page';
import { clientEntry, serverEntry } from './entries';
import { findPages, type Page } from './find-pages';
import { escapeHtml, pageHtml, scriptTag } from './html';
import { renderPage } from './render-html';
import { baseConfig, importFrom, type Vite } from './vite-setup';

export interface Site {
  readonly vite: Vite;
  readonly http: Server;
  readonly root: string;
  readonly options: Options;
  warn(problem: Problem): void;
}

export interface PlatformServer {
  readonly dev: ViteDevServer;
  render(page: Page): Promise<string>;
  /** The script for an error's page, which reloads it after any change on disk that comes after this call. */
  retryTag(): string;
}

const ENTRY = '\0bem-strata-page/';
const REACT_PLUGIN = '@vitejs/plugin-react';
const CHANGES = 'bem-strata:changes';
const QUIET_MS = 50;
const SOURCE = /\.([cm]?[jt]sx?|json5?|p?css|s[ac]ss|less|styl)$|[\\/]\.(bem|env)/;

const hex = (text: string): string => Buffer.from(text).toString('hex');
const entryOf = (side: 'client' | 'server', { name }: Page): string => `${ENTRY}${side}/${hex(name)}.js`;
const asGlob = (path: string): string => path.replaceAll(sep, '/').replace(/[()[\]{}*?!+@|]/g, '\\$&');

/** Where a platform's modules are served. A name that a URL would have to encode is given in hex. */
export const baseOf = (platform: string): string => `/@${/^[\w.-]+$/.test(platform) ? platform : hex(platform)}/`;

export async function startPlatform(site: Site, platform: string): Promise<PlatformServer> {
  const { vite, http, root } = site;
  const options = { ...site.options, platform };
  const base = baseOf(platform);
  const pages = (): Page[] => findPages(root).filter((page) => page.platform === platform);
  const read = (page: Page): DataPage => dataPage(openProject(options, { cwd: root }), page);
  const tryToRead = (page: Page): DataPage | undefined => {
    try {
      return read(page);
    } catch (error) {
      // The page tells of it when it is asked for.
      if (error instanceof BemError) return undefined;
      throw error;
    }
  };
  const react = installedFolder(REACT_PLUGIN, root)
    ? (await importFrom<{ default(): PluginOption }>(root, REACT_PLUGIN)).default()
    : undefined;
  /** By file, the pages that are data, as they were last rendered. */
  const served = new Map<string, { readonly page: Page; readonly code: string }>();
  let changes = 0;

  const plugin: Plugin = {
    name: 'bem-strata:pages',
    enforce: 'pre',
    resolveId: (source) => (source.startsWith(ENTRY) ? source : null),
    load(id) {
      if (!id.startsWith(ENTRY)) return served.get(resolve(id))?.code;
      const page = pages().find((each) => [entryOf('client', each), entryOf('server', each)].includes(id));
      if (!page) return null;
      if (id === entryOf('server', page)) return serverEntry([page]);
      return `${react ? `import '${REACT_PLUGIN}/preamble';\n` : ''}${clientEntry([page])}`;
    },
  };
  // With no HTML file to start from, Vite would find the packages late, and reload the page.
  const entries = pages().flatMap((page) => (page.kind === 'component' ? page.file : (tryToRead(page)?.scripts ?? [])));
  const dev = await vite.createServer({
    ...baseConfig(root, options, [plugin, react]),
    base,
    logLevel: 'silent',
    cacheDir: join(cacheFolder(root), 'server', platform),
    optimizeDeps: { entries: entries.map(asGlob), include: ['react-dom/client'] },
    server: { middlewareMode: true, hmr: { server: http }, cors: false },
  });
  const { client, ssr } = dev.environments;

  let timer: NodeJS.Timeout | undefined;
  // Any other file may be this server's own log, and an error page that reloaded for it would write to it again.
  const mayBeInput = (path: string): boolean =>
    SOURCE.test(path) ||
    [client, ssr].some(({ moduleGraph }) => moduleGraph.getModulesByFile(path.replaceAll(sep, '/')));
  dev.watcher.on('all', (event, path) => {
    if (event === 'change' && !mayBeInput(path)) return;
    // Counted at once: Vite may reload the page before the quiet has come, and that page has seen this change.
    changes++;
    clearTimeout(timer);
    // A page that is data also depends on deps files, on what it requires, and on which of its blocks have files.
    timer = setTimeout(() => {
      const stale = [...served].filter(([, { page, code }]) => tryToRead(page)?.code !== code);
      for (const [file] of stale) served.delete(file);
      if (stale.length > 0) client.hot.send({ type: 'full-reload' });
      client.hot.send(CHANGES, changes);
    }, QUIET_MS).unref();
  });

  client.hot.on(CHANGES, (_data, asking) => asking.send(CHANGES, changes));

  const retryTag = (): string =>
    `<script type="module">import { createHotContext } from '${base}@vite/client';` +
    `const hot = createHotContext('/error'); hot.on('${CHANGES}', (count) => count > ${changes} && location.reload());` +
    `hot.send('${CHANGES}');</script>`;

  function refresh(page: Page): void {
    const file = realPath(page.file);
    const last = served.get(file);
    served.delete(file);
    if (page.kind === 'component') return;
    const { code, warnings } = read(page);
    served.set(file, { page, code });
    if (code === last?.code) return;
    warnings.forEach(site.warn);
    for (const { moduleGraph } of [client, ssr]) moduleGraph.onFileChange(file.replaceAll(sep, '/'));
  }

  async function render(page: Page): Promise<string> {
    // A runner per request gives it a store of its own: the browser will not have the modifiers of other pages.
    const runner = vite.createServerModuleRunner(ssr, { hmr: false, sourcemapInterceptor: 'prepareStackTrace' });
    try {
      refresh(page);
      const id = entryOf('client', page);
      for (const { moduleGraph } of [client, ssr]) {
        // The page may have moved from one kind of file to another.
        for (const side of ['client', 'server'] as const) {
          const node = moduleGraph.getModuleById(entryOf(side, page));
          if (node) moduleGraph.invalidateModule(node);
        }
      }
      const rendered = await renderPage(await runner.import(entryOf('server', page)), page.name);
      await client.moduleGraph.ensureEntryFromUrl(id);
      // The script brings the styles, so the page is not painted before it.
      const src = escapeHtml(`${base}@id/${id.replace('\0', '__x00__')}`);
      const script = `<script type="module" blocking="render" src="${src}"></script>`;
      return pageHtml(page.name, rendered, [scriptTag(`${base}@vite/client`), script]);
    } catch (error) {
      // A stack is mapped to the source when it is first read, and only while the runner is open.
      void Object(error).stack;
      throw error;
    } finally {
      await runner.close();
    }
  }
  return { dev, render, retryTag };
}
