// A build has one platform. An editor shows the files of all of them, so here each file gets the ones that build it.
import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { Rule } from 'eslint';
import {
  BemError,
  COMMON,
  emptyWatch,
  isFolder,
  PACKAGE_NAME,
  platformFromEnv,
  readFileName,
  readSources,
  realPath,
  tryToOpenProject,
  upFrom,
  type FileName,
  type Level,
  type Options,
  type Project,
} from '../levels';

export const fileOf = ({ cwd, filename }: Rule.RuleContext): string => resolve(cwd, filename);

interface Place {
  /** Absent for a file that is named after no entity. */
  readonly name?: FileName;
}

/** Where a file lies on these levels. It need not be saved yet. */
export function placeOn(levels: readonly Level[], file: string): Place | undefined {
  const folder = realPath(dirname(file)) + sep;
  const places = levels.flatMap((level) => {
    const path = realPath(level.path);
    if (!folder.startsWith(path + sep)) return [];
    return { name: readFileName(relative(path, folder).split(sep).filter(Boolean), basename(file), level) };
  });
  return places.findLast(({ name }) => name) ?? places[0];
}

/** Whether a file can be part of a platform's build: it is on its levels and in its layers, or on no level at all. */
function builds({ config }: Project, file: string): boolean {
  const place = placeOn(config.levels, file);
  return place ? config.layers.includes(place.name?.layer ?? COMMON) : !placeOn(config.otherLevels, file);
}

/** The folder that the file's build would run in, and the sets that are known there. */
function findProject(context: Rule.RuleContext, options: Options | undefined): { cwd: string; sets: string[] } {
  const read = (folder: string): ReturnType<typeof readSources> => readSources(folder, emptyWatch());
  // An editor may run at the top of a repository with several projects, so the one around the file comes first.
  const near = options?.levels ? undefined : read([...upFrom(dirname(fileOf(context)))].find(isFolder) ?? context.cwd);
  const isProject =
    near &&
    (near.settings.levels ||
      near.settings.sets?.size ||
      !(tryToOpenProject({}, { cwd: near.dir }) instanceof BemError));
  const { settings } = isProject ? near : read(context.cwd);
  return { cwd: isProject ? near.dir : context.cwd, sets: [...(settings.sets?.keys() ?? [])] };
}

/**
 * The platforms that build the linted file, as they are on disk now: the chosen one if it does, else all that do.
 * `blocks` are the ones that the file asks about. Throws a `BemError` for a mistake in the settings or in `.bemrc`.
 */
export function platformsOf(context: Rule.RuleContext, blocks: (project: Project) => string[] = () => []): Project[] {
  // `openProject` checks the options, as it does a bundler's.
  const options = context.settings[PACKAGE_NAME] as Options | undefined;
  const file = fileOf(context);
  const { cwd, sets } = findProject(context, options);
  const stated = tryToOpenProject(options, { cwd });
  // With several sets, no project opens without a platform. Any other mistake comes up again with each set.
  const lacksPlatform = sets.length > 1 && !options?.platform && !platformFromEnv();
  if (stated instanceof BemError && !lacksPlatform) throw stated;
  const project = stated instanceof BemError ? undefined : stated;
  const chosen = project?.config.platform ? project : undefined;
  if (chosen && builds(chosen, file)) return [chosen];

  const names = new Set(sets);
  if (project && sets.length === 0) {
    // Without sets, a file such as `Button@touch.tsx` is enough to make a platform.
    const { platforms, levels } = project.config;
    const files = [
      placeOn(levels, file)?.name,
      ...blocks(project).flatMap((each) => project.foreignFilesOfBlock(each)),
    ];
    for (const name of [...platforms, ...files.map((each) => each?.layer ?? COMMON)]) names.add(name);
    names.delete(COMMON);
  }
  const all = [...names].map((platform) => {
    const opened = tryToOpenProject({ ...options, platform }, { cwd });
    if (opened instanceof BemError && sets.length > 0) throw opened;
    return opened;
  });
  const known = [...all.flatMap((each) => (each instanceof BemError ? [] : each)), ...(project ? [project] : [])];
  const building = known.filter((each) => builds(each, file));
  return building.length > 0 ? building : known;
}

/** For a rule that can do without. A project may have no levels, and `no-unresolved-import` reports a broken config. */
export function platformsIfAny(context: Rule.RuleContext, blocks?: (project: Project) => string[]): Project[] {
  try {
    return platformsOf(context, blocks);
  } catch (error) {
    if (error instanceof BemError) return [];
    throw error;
  }
}
