import { resolve } from 'node:path';
import type { Command } from 'commander';
import {
  BemError,
  isSkippedName,
  loadWorkspace,
  openProject,
  platformFromEnv,
  readHeader,
  survey,
  writeTypes,
  type Options,
  type Problem,
  type Project,
  type Survey,
  type TypesResult,
} from '../../levels';
import { missingPlugins } from '../missing-plugin';
import type { ProjectOptions } from '../project-options';
import { examples, EXIT, platformOption, printProblem, shownPath } from '../terminal';
import { watchPaths } from '../watch-paths';

export interface TypesOptions extends ProjectOptions {
  /** The file to write. Default: `bem-env.d.ts`, in a folder that the tsconfig includes. */
  readonly out?: string;
}

interface Prepared {
  readonly project: Project;
  readonly found: Survey;
  readonly settings: Options;
}

function prepare({ cwd = '.', out, ...options }: TypesOptions): Prepared {
  const location = { cwd: resolve(cwd), out };
  const open = (settings: Options): Prepared => {
    const project = openProject(settings, { cwd: location.cwd });
    return { project, found: survey(project, location), settings };
  };
  const { settings, platforms } = loadWorkspace(options, location.cwd);
  if (options.platform ?? platformFromEnv() ?? settings.platform) return open(options);
  // Where nothing names a platform, the file keeps the one that it has. Any set will do to find the file.
  const hasSets = (settings.sets?.size ?? 0) > 1;
  const any = open(hasSets ? { ...options, platform: platforms[0] } : options);
  const platform = any.project.config.platform && !hasSets ? undefined : readHeader(any.found.file)?.platform;
  if (platform) return open({ ...options, platform });
  return hasSets ? open(options) : any;
}

function write({ project, found, settings }: Prepared, { out }: TypesOptions): TypesResult {
  const written = writeTypes(project, found, settings);
  const result = {
    ...written,
    warnings: [...written.warnings, ...(written.imports > 0 ? missingPlugins(project) : [])],
  };
  const { file, tsconfigs } = found;
  if (out || !tsconfigs[0] || tsconfigs.some(({ includes }) => includes(file))) return result;
  const unseen: Problem = {
    place: project.shown(tsconfigs[0].path),
    cause: `It includes no place for ${project.shown(file)}, so TypeScript will not read that file.`,
    fix: 'Add the file to "include" or "files".',
  };
  return { ...result, warnings: [...result.warnings, unseen] };
}

/**
 * Writes the types of every BEM import in the project. Faulty imports are returned; bad options are thrown.
 *
 * @example
 * types({ platform: 'touch' }); // { file: '/app/src/bem-env.d.ts', changed: true, imports: 12, errors: [], … }
 */
export function types(options: TypesOptions = {}): TypesResult {
  return write(prepare(options), options);
}

function print({ file, platform, changed, imports, errors, warnings }: TypesResult): void {
  for (const warning of warnings) printProblem('warning', warning);
  for (const error of errors) printProblem('error', error);
  const summary = `${imports} ${imports === 1 ? 'import' : 'imports'}${platform ? ` for ${platform}` : ''}`;
  console.log(changed ? `Wrote ${shownPath(file)}: ${summary}.` : `${shownPath(file)} is up to date: ${summary}.`);
}

/** A mistake at the start ends the command. A later one is printed, and its fix is waited for. */
async function watch(options: TypesOptions): Promise<void> {
  const pathsOf = ({ project: { config }, found }: Prepared): string[] => [
    ...found.folders,
    ...[...config.levels, ...config.otherLevels, ...found.tsconfigs].map(({ path }) => path),
    ...config.watch.files,
  ];
  const first = prepare(options);
  print(write(first, options));
  let shown = '';

  await watchPaths(pathsOf(first), {
    skips: (name) => isSkippedName(name) && !name.startsWith('.bem'),
    update() {
      const last = shown;
      try {
        const prepared = prepare(options);
        const result = write(prepared, options);
        shown = JSON.stringify([result.errors, result.warnings]);
        if (result.changed || (last && shown !== last)) print(result);
        return pathsOf(prepared);
      } catch (error) {
        if (!(error instanceof BemError)) throw error;
        shown = error.message;
        if (shown !== last) printProblem('error', error.problem);
        return error.watch?.files ?? [];
      } finally {
        process.exitCode = EXIT.done;
      }
    },
  });
  console.log('Watching for changes. Press Ctrl-C to stop.');
}

export function addTypes(program: Command): void {
  program
    .command('types')
    .description('write bem-env.d.ts, which types every BEM import')
    .addOption(platformOption())
    .option('-o, --out <file>', 'the file to write (default: bem-env.d.ts, where the tsconfig includes it)')
    .option('-w, --watch', 'write it again whenever it would change')
    .addHelpText(
      'after',
      examples({
        'bem types --platform desktop': 'type the imports as desktop builds them',
        'bem types --watch': 'keep the file fresh',
        'bem types --platform touch --out touch.d.ts': 'a second file, for a second tsconfig',
      }),
    )
    .action(({ watch: isWatching, ...options }: TypesOptions & { watch?: boolean }) =>
      isWatching ? watch(options) : print(types(options)),
    );
}
