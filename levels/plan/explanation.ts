// An import's plan, told for a person.
import { isSameEntity, type Entity } from '../notation/entity';
import { BemError, type Problem } from '../error';
import { loadedFilesOf, techOf } from './keysets';
import { Dependencies, type LevelFile } from '../project/level-index';
import { planImport } from './plan-import';
import { withBooleans } from './file-collector';
import { I18N, type Project } from '../project/project';
import { ownRequestsOf } from './script-facts';
import { formatRequest, isFault, problemAt, type Request } from '../notation/specifier';

/** A file of a level. Paths are absolute. */
export interface ExplainedFile {
  readonly path: string;
  readonly level: string;
  readonly entity: Entity;
  /** The entity's own script that brings it, when the import does not name it. */
  readonly importedBy?: string;
}

/** What `bem explain` prints. */
export interface Explanation {
  /** The import in its full form. */
  readonly specifier: string;
  readonly platform?: string;
  /** The platform's levels, weakest first. */
  readonly levels: readonly string[];
  /** The entity's files, in the order in which they run. */
  readonly files: readonly ExplainedFile[];
  /** The files that the import would load too, if they were not other platforms'. */
  readonly leftOut: readonly ExplainedFile[];
  readonly warnings: readonly Problem[];
}

const explained = ({ path, level, entity }: LevelFile): ExplainedFile => ({ path, level: level.path, entity });

/** `importer` gives a short form its block. */
export function explainImport(project: Project, specifier: string, importer?: string): Explanation {
  const place = specifier.trim() || 'import';
  const request = project.parse(specifier, importer);
  if (isFault(request)) throw new BemError(problemAt({ place }, request));
  const plan = planImport(project, request);
  if (plan.error) throw new BemError(problemAt({ place }, plan.error));

  const files: ExplainedFile[] = [];
  const entered = new Set<string>();
  const requests: Request[] = [request];
  // What a script imports of its own entity runs before the script does.
  function enter(file: LevelFile, importedBy?: string): void {
    if (entered.has(file.path)) return;
    entered.add(file.path);
    for (const own of project.isScript(file) ? ownRequestsOf(project, file, new Dependencies()) : []) {
      requests.push(own);
      for (const each of planImport(project, own, { own: file, isBare: own.isBare }).files) enter(each, file.path);
    }
    files.push({ ...explained(file), ...(importedBy && { importedBy }) });
  }
  for (const file of plan.files) enter(file);

  const { platform, levels } = project.config;
  const isAskedBy = ({ entity, extension }: LevelFile, asked: Request): boolean => {
    const tech = techOf(project, asked, new Dependencies());
    const techs = tech ? [tech] : project.config.techs.filter((each) => each !== I18N);
    return (
      [asked.owner, ...withBooleans(asked.mods)].some((each: Entity) => isSameEntity(each, entity)) &&
      techs.some((each) => project.extensionsOf(each).includes(extension))
    );
  };
  const foreign = project.foreignFilesOfBlock(request.owner.block);
  return {
    specifier: formatRequest(request),
    platform,
    levels: levels.map(({ path }) => path),
    files,
    leftOut: foreign
      .filter((file) => requests.some((each) => isAskedBy(file, each)))
      .flatMap((file) => loadedFilesOf(project, file))
      .map(explained),
    warnings: plan.warnings.map((warning) => problemAt({ place }, warning)),
  };
}
