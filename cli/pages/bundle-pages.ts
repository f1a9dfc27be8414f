// Builds pages of one platform into one script, one stylesheet and their HTML, in memory.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Worker } from 'node:worker_threads';
import type { InlineConfig, Plugin, Rolldown } from 'vite' with { 'resolution-mode': 'import' };
import { BemError, cacheFolder, type Options, type Project } from '../../levels';
import { clientEntry, serverEntry } from './entries';
import type { Page } from './find-pages';
import { pageHtml, scriptTag, styleTag, urlOf } from './html';
import { SCRIPT_MARK } from './own-files';
import { pageProblem } from './page-problem';
import type { Rendered } from './render-html';
import type { RenderAnswer, RenderJob } from './render-worker';
import { traceInputs, type Trace } from './trace-inputs';
import { baseConfig, type Vite } from './vite-setup';

export interface Bundle {
  readonly name: string;
  readonly pages: readonly Page[];
  /** What a message about the whole bundle names. */
  readonly place: string;
  /** By file, the modules of the pages that are data. */
  readonly modules: ReadonlyMap<string, string>;
  readonly project: Project;
  readonly options: Options;
  readonly mode: 'development' | 'production';
}

export interface Built extends Trace {
  /** By path in the platform's output folder, with the HTML last. */
  readonly files: Map<string, string | Uint8Array>;
  readonly warnings: Set<string>;
}

const ENTRY = 'virtual:bem-strata-page';

export const assetsOf = (name: string): string => `assets/${name}`;

function entryPlugin(code: string, modules: Bundle['modules']): Plugin {
  return {
    name: 'bem-strata:pages',
    enforce: 'pre',
    resolveId: (source) => (source === ENTRY ? `\0${ENTRY}` : null),
    load(id) {
      const text = id === `\0${ENTRY}` ? code : modules.get(resolve(id));
      return text === undefined ? null : { code: text, moduleSideEffects: true };
    },
  };
}

function configOf(vite: Vite, bundle: Bundle, built: Built, entry: string, build: InlineConfig['build']): InlineConfig {
  const { project, options, modules, mode } = bundle;
  const plugins = [traceInputs(vite, project, built), entryPlugin(entry, modules)];
  const warn = (message: string): void => void built.warnings.add(stripVTControlCharacters(message).trim());
  return {
    ...baseConfig(project.config.root, options, plugins),
    mode,
    base: './',
    logLevel: 'warn',
    customLogger: { ...vite.createLogger('silent'), warn, warnOnce: warn },
    experimental: {
      // An image must have one URL on the server and in the browser, or hydration finds a difference.
      renderBuiltUrl: (file, { hostType }) =>
        hostType === 'js' && !/\.(js|css)$/.test(file) ? `./${urlOf(file)}` : { relative: true },
    },
    build: { assetsInlineLimit: 0, reportCompressedSize: false, chunkSizeWarningLimit: Infinity, ...build },
  };
}

function runInWorker(job: RenderJob): Promise<RenderAnswer> {
  const worker = new Worker(join(__dirname, 'render-worker.js'), { workerData: job });
  return new Promise<RenderAnswer>((done) => {
    worker.once('message', done);
    worker.on('error', (error) => done({ error }));
    worker.once('exit', () => done({ error: new Error('It waits for something that never comes') }));
  }).finally(() => worker.terminate());
}

/** A killed run leaves its folder. No render takes an hour. */
function clearOldRenders(cache: string): void {
  for (const name of readdirSync(cache).filter((each) => each.startsWith('render-'))) {
    const changed = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changed > 3_600_000) rmSync(join(cache, name), { recursive: true, force: true });
  }
}

async function render(vite: Vite, bundle: Bundle, built: Built, names: string[]): Promise<readonly Rendered[]> {
  const { root } = bundle.project.config;
  // Inside the project, where the bundle finds the packages that it leaves out.
  mkdirSync(cacheFolder(root), { recursive: true });
  clearOldRenders(cacheFolder(root));
  const outDir = mkdtempSync(join(cacheFolder(root), 'render-'));
  try {
    const output = { entryFileNames: 'entry.mjs', chunkFileNames: '[hash].mjs', assetFileNames: namesOf(bundle).asset };
    const build = { ssr: true, outDir, sourcemap: true, rolldownOptions: { input: ENTRY, output } };
    await vite.build(configOf(vite, bundle, built, serverEntry(bundle.pages), build));
    const answer = await runInWorker({ file: join(outDir, output.entryFileNames), names });
    if ('pages' in answer) return answer.pages;
    const page = bundle.pages.find(({ name }) => name === answer.name);
    throw new BemError(pageProblem(answer.error, page?.file ?? bundle.place, root));
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}

const hasNoHtml = (pages: readonly Page[]): boolean => pages.every(({ kind }) => kind === 'declaration');

/** With a hash in each name, the old HTML keeps its own files until the new HTML has replaced it. */
function namesOf({ name, pages }: Bundle): { entry: string; chunk: string; asset(info: { names: string[] }): string } {
  const folder = assetsOf(name);
  // With no HTML to link to them, the script and the stylesheet need names that stay.
  const stem = hasNoHtml(pages) ? name : `${folder}/${name}-[hash]`;
  return {
    entry: `${stem}.js`,
    chunk: `${folder}/[name]-[hash].js`,
    asset: ({ names }) => (names.includes('style.css') ? `${stem}.css` : `${folder}/[name]-[hash][extname]`),
  };
}

export async function buildBundle(vite: Vite, bundle: Bundle): Promise<Built> {
  const built: Built = { inputs: new Set(), blocks: new Set(), files: new Map(), warnings: new Set() };
  const isProduction = bundle.mode === 'production';
  const { entry, chunk, asset } = namesOf(bundle);
  const postBanner = hasNoHtml(bundle.pages) ? SCRIPT_MARK : undefined;
  const result = await vite.build(
    configOf(vite, bundle, built, clientEntry(bundle.pages), {
      write: false,
      minify: isProduction,
      sourcemap: !isProduction,
      outDir: join('dist', bundle.options.platform ?? ''),
      // The HTML holds what lazy chunks render, so it needs their styles from the start.
      cssCodeSplit: false,
      rolldownOptions: {
        input: ENTRY,
        output: { entryFileNames: entry, chunkFileNames: chunk, assetFileNames: asset, postBanner },
      },
    }),
  );
  // One output and no watch mode were asked for.
  const { output } = result as Rolldown.RolldownOutput;
  for (const file of output) built.files.set(file.fileName, file.type === 'chunk' ? file.code : file.source);

  const tags = [
    ...output.flatMap((file) =>
      file.type === 'asset' && file.names.includes('style.css') ? styleTag(urlOf(file.fileName)) : [],
    ),
    ...output.flatMap((file) => (file.type === 'chunk' && file.isEntry ? scriptTag(urlOf(file.fileName)) : [])),
  ];
  const names = bundle.pages.filter(({ kind }) => kind !== 'declaration').map(({ name }) => name);
  const rendered = names.length > 0 ? await render(vite, bundle, built, names) : [];
  names.forEach((name, index) => {
    const page = rendered[index];
    if (page) built.files.set(`${name}.html`, pageHtml(name, page, tags));
  });
  return built;
}
