// An import's plan, told for a person.
import { haveSameOwner, isSameEntity, type Entity } from '../notation/entity';
import { BemError, type Problem } from '../error';
import { loadedFilesOf, techOf } from './keysets';
import { Dependencies, type LevelFile } from '../project/level-index';
import { ownScript } from './own-import';
import { planImport } from './plan-import';
import { withBooleans } from './file-collector';
import { I18N, type Project } from '../project/project';
import { defaultKindOf, topDefault } from './script-exports';
import { ownRequestsOf } from './script-facts';
import { scriptsBelow } from './scripts-below';
import { formatRequest, isFault, problemAt, type Request } from '../notation/specifier';
import { straysFor } from '../strays/find-strays';

/** A file of a level. Paths are absolute. */
export interface ExplainedFile {
  readonly path: string;
  readonly level: string;
  readonly entity: Entity;
  /** The entity's own script that brings it, when the import does not name it. */
  readonly importedBy?: string;
  /** For a script that imports `below`: the script under it. */
  readonly buildsOn?: string;
  /** For a plain module that does not: the script whose default export it hides. */
  readonly replaces?: string;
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
  /** The block's files that look meant to count, and that no import can load. */
  readonly strays: readonly Problem[];
  readonly warnings: readonly Problem[];
}

const explained = ({ path, level, entity }: LevelFile): ExplainedFile => ({ path, level: level.path, entity });

/** How a script of a block or an element stands to those under it. Declarations stack without being told. */
function linkOf(project: Project, file: LevelFile): Pick<ExplainedFile, 'buildsOn' | 'replaces'> {
  if (file.entity.mod || !project.isScript(file)) return {};
  const unused = new Dependencies();
  const { scripts } = scriptsBelow(project, { owner: file.entity, mods: [] }, file, unused);
  if (scripts.length === 0) return {};
  if (ownRequestsOf(project, file, unused).some(({ below, isBare }) => below && !isBare)) {
    return { buildsOn: scripts.at(-1)?.path };
  }
  const isPlain = ['component', 'data'].includes(defaultKindOf(project, file.path, unused));
  const hidden = isPlain && topDefault(project, scripts, unused);
  return hidden ? { replaces: hidden.script.path } : {};
}

/** `importer` gives a short form its block. */
export function explainImport(project: Project, specifier: string, importer?: string): Explanation {
  const place = specifier.trim() || 'import';
  const request = project.parse(specifier, importer);
  if (isFault(request)) throw new BemError(problemAt({ place }, request));
  const own = request.below && importer ? ownScript(project, request, importer) : undefined;
  const plan = planImport(project, request, { own });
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
    files.push({ ...explained(file), ...(importedBy && { importedBy }), ...linkOf(project, file) });
  }
  for (const file of plan.files) enter(file);

  const { platform, levels, wholeBlocks } = project.config;
  const isAskedBy = ({ entity, extension }: LevelFile, asked: Request): boolean => {
    const tech = techOf(project, asked, new Dependencies());
    const techs = tech ? [tech] : project.config.techs.filter((each) => each !== I18N);
    const isNamed = [asked.owner, ...withBooleans(asked.mods)].some((each) => isSameEntity(each, entity));
    const isBrought = wholeBlocks && !asked.below && haveSameOwner(entity, asked.owner);
    return (isNamed || isBrought) && techs.some((each) => project.extensionsOf(each).includes(extension));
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
    strays: straysFor(project, request.owner.block).map((stray) => problemAt({ place }, stray)),
    warnings: plan.warnings.map((warning) => problemAt({ place }, warning)),
  };
}
