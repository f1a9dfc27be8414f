import { readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  BemError,
  cacheFolder,
  didYouMean,
  loadWorkspace,
  openProject,
  platformFromEnv,
  realPath,
  type Options,
  type Problem,
} from '../../levels';
import type { MadeBundle, MakeOptions, MakeResult } from './make-options';
import { foreignFile } from '../declarations/own-outputs';
import { startFolder } from '../project-options';
import { shownPath } from '../terminal';
import { assetsOf, buildBundle, type Bundle } from './bundle-pages';
import { BuildRecord, type Build } from './build-record';
import { dataPage } from './data-page';
import { BUNDLES, findPages, NO_PAGES_FIX, strayPages, type Page } from './find-pages';
import { firstForeign } from './own-files';
import { pageProblem } from './page-problem';
import { loadVite, requirePackages } from './vite-setup';
import { writeOutputs, type Outputs } from './write-outputs';

interface Job extends Pick<Bundle, 'name' | 'pages' | 'place' | 'mode'> {
  readonly root: string;
  readonly options: Options & { readonly platform: string };
  readonly force: boolean;
}

const MERGED = 'merged';

/** A target is a page's name, or a path to its file or to a folder above it. */
function selectPages(all: readonly Page[], targets: readonly string[], cwd: string, root: string): readonly Page[] {
  const matches = ({ name, file }: Page, target: string): boolean =>
    name === target || (file + sep).startsWith(realPath(resolve(cwd, target)) + sep);
  for (const target of targets) {
    if (all.some((page) => matches(page, target))) continue;
    const paths = all.map(({ file }) => shownPath(dirname(file), root));
    const hint = didYouMean(target, [...paths, ...all.map(({ name }) => name)]);
    throw new BemError({ place: target, cause: 'There is no such page.', fix: `${hint}Pages: ${paths.join(', ')}.` });
  }
  return targets.length > 0 ? all.filter((page) => targets.some((target) => matches(page, target))) : all;
}

async function build(bundle: Bundle, { root, options, force }: Job): Promise<{ made: Build; outputs: Outputs }> {
  const { files, inputs, blocks, warnings } = await buildBundle(await loadVite(root), bundle);
  const folder = join(root, 'dist', options.platform);
  const outputs = new Map([...files].map(([name, content]) => [join(folder, name), content]));
  const foreign = !force && firstForeign(outputs, folder);
  if (foreign) throw foreignFile(foreign, 'name for the page');
  // The pages may have been built the other way before: merged, or one by one.
  const names = new Set([MERGED, ...bundle.pages.map(({ name }) => name)]);
  await writeOutputs(
    outputs,
    folder,
    [...names].map((name) => join(folder, assetsOf(name))),
  );
  const made = {
    inputs: [...inputs],
    blocks: [...blocks],
    outputs: [...outputs.keys()],
    warnings: [...warnings].map((text) => {
      const [cause = '', ...rest] = text.split('\n');
      return { place: bundle.place, cause, fix: rest.join('\n') };
    }),
  };
  return { made, outputs };
}

async function makeBundle(job: Job): Promise<MadeBundle> {
  const { root, name, pages, options, mode, force } = job;
  const project = openProject(options, { cwd: root });
  // Such a page may compute its data, so it is read each time, and what counts is the module that comes of it.
  const data = pages.filter(({ kind }) => kind !== 'component').map((page) => ({ page, ...dataPage(project, page) }));
  const modules = new Map(data.map(({ page, code }) => [realPath(page.file), code]));
  const recordFile = join(cacheFolder(root), 'make', options.platform, `${name}.json`);
  const record = new BuildRecord(recordFile, project, [mode, pages, [...modules]]);

  const last = force ? undefined : record.fresh();
  const { made, outputs } = last ? { made: last } : await build({ ...job, project, modules }, job);
  if (!last) record.save(made);
  return {
    platform: options.platform,
    name,
    skipped: last !== undefined,
    files: made.outputs.map((path) => {
      // Another run may have replaced the files by now.
      const content = Buffer.from(outputs?.get(path) ?? readFileSync(path));
      return { path, size: content.length, gzipSize: gzipSync(content).length };
    }),
    warnings: [...data.flatMap(({ warnings }) => warnings), ...made.warnings],
  };
}

/** Vite and React take their mode from this variable alone. */
async function inMode<Result>(mode: string, work: () => Promise<Result>): Promise<Result> {
  const before = process.env.NODE_ENV;
  process.env.NODE_ENV = mode;
  try {
    return await work();
  } finally {
    if (before === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = before;
  }
}

export async function makePages(given: MakeOptions): Promise<MakeResult> {
  const { cwd, root: folder, pages: targets = [], ...rest } = given;
  const { merged = false, force = false, production, onProgress, ...options } = rest;
  const start = startFolder('-r', folder, cwd);
  const mode = (production ?? process.env.YENV?.trim() === 'production') ? 'production' : 'development';
  const root = realPath(loadWorkspace(options, start).root);
  const only = options.platform ?? platformFromEnv()?.name;
  // This refuses an unknown platform.
  if (only) openProject(options, { cwd: root });
  const all = findPages(root).filter(({ platform }) => !only || platform === only);
  const warnings = strayPages(root);
  if (all.length === 0) {
    throw new BemError(
      warnings[0] ?? { place: root, cause: `There are no pages${only ? ` for ${only}` : ''}.`, fix: NO_PAGES_FIX },
    );
  }
  const chosen = selectPages(all, targets, start, root);
  requirePackages(root);

  const jobOf = (platform: string, name: string, pages: readonly Page[], place: string): Job => {
    return { root, name, pages, place, mode, force, options: { ...options, platform } };
  };
  const jobs = merged
    ? [...new Set(chosen.map(({ platform }) => platform))].map((platform) => {
        const pages = all.filter((page) => page.platform === platform);
        return jobOf(platform, MERGED, pages, join(root, platform + BUNDLES));
      })
    : chosen.map((page) => jobOf(page.platform, page.name, [page], page.file));

  const bundles: MadeBundle[] = [];
  const errors = new Map<string, Problem>();
  for (const [index, job] of jobs.entries()) {
    const progress = { platform: job.options.platform, name: job.name, index, total: jobs.length };
    onProgress?.(progress);
    const bundle = await inMode(mode, () => makeBundle(job)).catch((error: unknown) => {
      // Many pages may fail for one reason.
      const problem = pageProblem(error, job.place, root);
      errors.set(JSON.stringify(problem), problem);
    });
    if (bundle) bundles.push(bundle);
    onProgress?.({ ...progress, result: bundle ?? 'failed' });
  }
  return { bundles, errors: [...errors.values()], warnings };
}
