import { basename, join, resolve } from 'node:path';
import { inspect } from 'node:util';
import {
  BemError,
  didYouMean,
  emptyWatch,
  formatProblem,
  loadWorkspace,
  openProject,
  quoted,
  realPath,
  type Problem,
  type Project,
} from '../../levels';
import { writeAll } from '../create/write-all';
import { checkOptions, listOf, type OneOrMore, type ProjectOptions } from '../project-options';
import { Techs, type BuildContext, type Tech } from '../techs';
import { uninterrupted } from '../uninterrupted';
import { filesInOrder } from './entity-files';
import { leftOut } from './left-out';
import { foreignFile, OwnBundles } from './own-outputs';
import { readDeclaration } from './read';
import { resolveDeps, type Resolution } from './resolve';

export interface BuildOptions extends ProjectOptions {
  /** A bemjson, bemdecl or deps file. */
  readonly declaration: string;
  /** What to write, such as `'css'` or `['deps.js', 'js']`. */
  readonly tech: OneOrMore;
  /** Default: `cwd`. */
  readonly outputDir?: string;
  /** Default: the declaration's name up to its first dot. */
  readonly outputName?: string;
  /** Whether to replace files that `build` did not write. */
  readonly force?: boolean;
}

export interface BuildResult {
  /** One for each technology. A file that had the right text already is not `changed`. */
  readonly files: readonly { readonly path: string; readonly tech: string; readonly changed: boolean }[];
  readonly warnings: readonly Problem[];
}

function checkName(name: unknown, place: string): void {
  if (typeof name === 'string' && /^[^./\\\0][^/\\\0]*$/.test(name)) return;
  const fix = 'Give a name that has no slash and does not start with a dot. The folder goes in --output-dir.';
  throw new BemError({ place, cause: `${inspect(name)} cannot be part of a file's name.`, fix });
}

function buildable(techs: Techs, name: string): Tech {
  checkName(name, '--tech');
  const tech = techs.get(name);
  if (tech.build) return tech;
  const known = techs.names.filter((each) => techs.get(each).build);
  throw new BemError({
    place: '--tech',
    cause: `The technology "${name}" has no "build" method.`,
    fix: `${didYouMean(name, known)}Add one in .bemrc, or choose from ${quoted(known)}.`,
  });
}

async function textOf(tech: Tech, context: BuildContext): Promise<string> {
  const text: unknown = await tech.build?.(context);
  if (typeof text === 'string') return text;
  const cause = `"build" of the technology "${tech.name}" gave ${inspect(text, { depth: 0 })}.`;
  throw new BemError({ place: '.bemrc', cause, fix: "Return the bundle's text." });
}

/** Makes every text first, so that a failure leaves all outputs as they were. */
export async function buildBundle(all: BuildOptions): Promise<BuildResult> {
  checkOptions(all, { declaration: 'text', tech: 'texts', outputDir: 'text', outputName: 'text', force: 'flag' });
  const { cwd: folder = '.', declaration, tech: asked, outputDir = '.', outputName, force, ...options } = all;
  if (!declaration || !asked?.length) {
    const fix = "Give both: { declaration: 'index.bemjson.js', tech: 'css' }.";
    throw new BemError({ place: 'options', cause: '"declaration" or "tech" is missing.', fix });
  }
  const cwd = resolve(folder);
  const from = resolve(cwd, declaration);
  const name = outputName ?? basename(from).split('.', 1).join('');
  checkName(name, '--output-name');
  const workspace = loadWorkspace(options, cwd);
  const table = new Techs(workspace);
  const techs = [...new Set(listOf(asked))].map((each) => buildable(table, each));

  const watch = emptyWatch();
  const declared = readDeclaration(from, watch);
  const warnings = new Map<string, Problem>();
  const warn = (problem: Problem): void => void warnings.set(formatProblem(problem), problem);
  // Levels are opened and dependencies resolved on first use: bemdecl.js needs neither.
  let project = options.levels && openProject(options, { cwd });
  const opened = (): Project => (project ??= openProject(options, { cwd }));

  function contextOf(tech: Tech, output: string): BuildContext {
    let resolution: Resolution | undefined;
    const resolved = (): Resolution => {
      if (resolution) return resolution;
      resolution = resolveDeps(opened(), declared, {
        from,
        watch,
        tech: tech.name === 'deps.js' ? undefined : tech.name,
      });
      resolution.warnings.forEach(warn);
      return resolution;
    };
    return {
      declared,
      output,
      get entities() {
        return resolved().entities;
      },
      get files() {
        const files = filesInOrder(opened(), resolved().entities, tech.extensions);
        leftOut(opened(), resolved().entities, files, tech, from).forEach(warn);
        for (const { path } of files) watch.files.push(path);
        return files.map(({ path, level, entity }) => ({ path, level: level.path, entity }));
      },
    };
  }

  const outputs: { path: string; tech: string; text: string }[] = [];
  for (const tech of techs) {
    const path = join(resolve(cwd, outputDir), `${name}.${tech.name}`);
    outputs.push({ path, tech: tech.name, text: await textOf(tech, contextOf(tech, path)) });
  }
  const sources = new Set(watch.files.map(realPath));
  const clash = outputs.find(({ path }) => sources.has(realPath(path)));
  if (clash) {
    const fix = 'Choose another --output-dir or --output-name.';
    throw new BemError({ place: clash.path, cause: 'The bundle would replace a file that it is built from.', fix });
  }
  const own = new OwnBundles(workspace, () => project?.config.levels ?? []);
  const foreign = !force && outputs.find(({ path, text }) => !own.mayReplace(path, text));
  if (foreign) throw foreignFile(foreign.path, '--output-dir or --output-name');

  const texts = new Map(outputs.map(({ path, text }) => [path, text]));
  const changed = await uninterrupted(() =>
    writeAll(texts, () => texts.forEach((text, path) => own.remember(path, text))),
  );
  const files = outputs.map(({ path, tech }) => ({ path, tech, changed: changed.has(path) }));
  return { files, warnings: [...warnings.values()] };
}
