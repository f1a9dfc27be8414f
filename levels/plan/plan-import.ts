// The answer to "what does this import mean here?": files in order, what makes the component, and what is wrong.
import type { Naming } from '../../core/naming';
import { asDelimsOption, haveSameOwner, isSameEntity, type Entity } from '../notation/entity';
import { findMissing, type Faults } from './faults';
import { ORIGIN, REACT } from '../project/file-name';
import { applyGenerators, generatorOf, type Generated } from './user-generators';
import { planKeysets, techOf } from './keysets';
import { Dependencies, type LevelFile } from '../project/level-index';
import { realPath } from '../files/listing';
import { Planner, withBooleans } from './file-collector';
import { I18N, type Project } from '../project/project';
import { declareWithoutExport, ownRequestsOf } from './script-facts';
import { formatRequest, type Request } from '../notation/specifier';

export interface Plan extends Faults {
  readonly owner: Entity;
  /** The import that stands in for the owner's scripts. It is loaded before `files`. */
  readonly base?: Request;
  /** Everything to load, in order. */
  readonly files: readonly LevelFile[];
  /** Those of `files` that give the default export, weakest first. */
  readonly scripts: readonly LevelFile[];
  /** Whether `scripts` is the importer at most: a script never pulls in its own entity's other scripts. */
  readonly partial: boolean;
  /** Those of `files` that are modifiers' scripts, by modifier. */
  readonly modScripts: readonly (readonly LevelFile[])[];
  /** Modifiers with styles only, which have no script to add their class. */
  readonly classOnly: readonly Entity[];
  /** Set when no script gives a component, so that an empty `decl` has to. */
  readonly emptyDecl?: { readonly naming?: Naming };
  /** The file whose named exports the import has, unless `base` gives them. */
  readonly top?: LevelFile;
  /** For `t:i18n`: the names that the entity's keyset may have in `files`. */
  readonly keysets?: readonly string[];
  /** What the user's generators have made of the files. */
  readonly generated?: Generated;
  readonly dependencies: Dependencies;
}

export interface PlanOptions {
  /** The importing script, when the import is static and names the script's own block or element. */
  readonly own?: LevelFile;
  /** Whether the host can load one import from another. If it can, modifiers build on their owner's import. */
  readonly hasModules?: boolean;
  /** Whether the importer is known to take nothing from the import. */
  readonly isBare?: boolean;
}

/** The importer as a script of the block or element that it imports, or of one of its modifiers. */
export function ownScript(project: Project, { owner }: Request, importer: string): LevelFile | undefined {
  const named = project.entityOfFile(importer);
  if (!named || !haveSameOwner(named, owner)) return undefined;
  const scripts = project.filesOf(named, project.extensionsOf('js'), new Dependencies());
  const script = scripts.find(({ path }) => path === importer);
  return script ?? scripts.find((each) => project.realPathOf(each) === realPath(importer));
}

/** For a host that sees only the specifier: how the importer, as it is on disk, imports its own entity. */
export function ownImport(
  project: Project,
  request: Request,
  importer: string,
  dependencies: Dependencies,
): PlanOptions {
  const own = ownScript(project, request, importer);
  const uses = own
    ? ownRequestsOf(project, own, dependencies).filter((use) => formatRequest(use) === formatRequest(request))
    : [];
  return uses.length > 0 ? { own, isBare: uses.every(({ isBare }) => isBare) } : {};
}

/** The naming of a class that no script declares, or `undefined` when the files fit any, and the store's will do. */
function namingOf(project: Project, { block, elem }: Entity): Naming | undefined {
  const files = project.filesOfBlock(block);
  const telling = elem
    ? files.findLast(({ entity }) => entity.elem === elem)
    : files.findLast(({ level, naming }) => level.naming || naming !== REACT);
  const delims = (telling?.naming ?? (block.includes(REACT.delims.elem) ? ORIGIN : undefined))?.delims;
  return delims && { delims: asDelimsOption(delims) };
}

/** An import of a technology other than `js` gives its files as they are, and the topmost one's exports. */
function planTech(project: Project, request: Request, tech: string, dependencies: Dependencies): Plan {
  const { owner, mods } = request;
  const extensions = project.extensionsOf(tech);
  const files = [owner, ...withBooleans(mods)].flatMap((entity) => project.filesOf(entity, extensions, dependencies));
  const nothingDeclared = { partial: true, modScripts: [], classOnly: [] };
  const faults = findMissing(project, request, dependencies);
  return { owner, files, scripts: files.slice(-1), top: files.at(-1), ...nothingDeclared, ...faults, dependencies };
}

/** The owner's scripts and styles, then each modifier's; within each, level by level. */
function planComponent(project: Project, request: Request, planner: Planner, options: PlanOptions): Plan {
  const { owner, tech } = request;
  const { own, hasModules, isBare } = options;
  const { techs, dependencies } = planner;
  const ownerScripts = planner.scriptsOf(owner);
  const partial = own !== undefined && (own.entity.mod === undefined || isBare === true);
  const buildsOnBase = hasModules && !partial && ownerScripts.length > 0 && (own || request.mods.length > 0);

  const scripts = partial ? (isBare ? [] : [own]) : buildsOnBase ? [] : ownerScripts;
  planner.add(scripts);
  if (!own) {
    // After a base this changes nothing, except in a cycle, where the base has not got as far as its styles.
    planner.add(planner.stylesOf(owner));
    if (!buildsOnBase) planner.addDeferredStyles(owner);
    planner.noteClassOnly(request.mods);
  }

  const mods = withBooleans(request.mods).filter((mod) => !own || !isSameEntity(mod, own.entity));
  const modScripts = mods.map((mod) => {
    const files = planner.scriptsOf(mod);
    planner.add(files);
    if (!own) {
      planner.addDeferredStyles(mod);
      planner.add(planner.stylesOf(mod));
    }
    return files;
  });

  const needsDecl =
    techs.includes('js') &&
    (ownerScripts.length === 0 || (!buildsOnBase && declareWithoutExport(project, ownerScripts, dependencies)));
  const { error = planner.error, warnings } = findMissing(project, request, dependencies);
  return {
    owner,
    base: buildsOnBase ? { owner, mods: [], tech } : undefined,
    files: [...planner.files.values()],
    scripts,
    partial,
    modScripts: modScripts.filter((files) => files.length > 0),
    classOnly: [...planner.classOnly.values()],
    emptyDecl: needsDecl ? { naming: ownerScripts.length === 0 ? namingOf(project, owner) : undefined } : undefined,
    top: (ownerScripts.length > 0 ? scripts : modScripts.flat()).at(-1),
    error,
    warnings,
    dependencies,
  };
}

export function planImport(project: Project, request: Request, options: PlanOptions = {}): Plan {
  const dependencies = new Dependencies();
  const tech = techOf(project, request, dependencies);
  const techs = tech ? [tech] : project.config.techs;
  const hasGenerators = techs.some((each) => generatorOf(project, each));
  if (tech === I18N && !hasGenerators) return planKeysets(project, request, dependencies);
  if (tech && tech !== 'js') return applyGenerators(project, planTech(project, request, tech, dependencies), techs);

  // A generator gets all the files of an import in one call, so then no import builds on another.
  const hasModules = options.hasModules && !hasGenerators;
  const plan = planComponent(project, request, new Planner(project, techs, dependencies), { ...options, hasModules });
  return hasGenerators ? applyGenerators(project, plan, techs, options.own) : plan;
}
