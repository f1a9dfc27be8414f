// The plan of an import that gives a component. What it loads depends on where the import stands.
import type { Naming } from '../../core/naming';
import { asDelimsOption, isSameEntity, type Entity } from '../notation/entity';
import type { Request } from '../notation/specifier';
import { ORIGIN, REACT } from '../project/file-name';
import type { Dependencies, LevelFile } from '../project/level-index';
import type { Project } from '../project/project';
import { allMods, namedMods, scriptlessElems } from './chosen-mods';
import { exportersOf } from './exporters';
import { findMissing, twoScripts } from './faults';
import { withBooleans, type FileCollector } from './file-collector';
import type { Plan, PlanOptions } from './import-plan';
import { withStylesInTurn } from './path-styles';
import { asPlain, asPlainOwner } from './plain-modules';
import { declareWithoutExport } from './script-facts';
import { scriptsBelow } from './scripts-below';
import { findTraps, loopThroughBelow, modsOverPlain, takesBelow } from './traps';

/** What differs between the cases. */
type Scripts = Pick<Plan, 'base' | 'scripts' | 'partial' | 'isSelf' | 'modScripts'>;

/** The naming of a class that no script declares, or `undefined` when the files fit any, and the store's will do. */
function namingOf(project: Project, { block, elem }: Entity): Naming | undefined {
  const files = project.filesOfBlock(block);
  const telling = elem
    ? files.findLast(({ entity }) => entity.elem === elem)
    : files.findLast(({ level, naming }) => level.naming || naming !== REACT);
  const delims = (telling?.naming ?? (block.includes(REACT.delims.elem) ? ORIGIN : undefined))?.delims;
  return delims && { delims: asDelimsOption(delims) };
}

/** The owner's scripts themselves, or the import that stands in for them. */
function addOwner(
  { owner, tech }: Request,
  collector: FileCollector,
  mayBuildOnBase: boolean,
): Omit<Scripts, 'modScripts'> {
  const scripts = collector.scriptsOf(owner);
  if (mayBuildOnBase && scripts.length > 0) return { base: { owner, mods: [], tech }, scripts: [], partial: false };
  return { scripts: collector.add(scripts), partial: false };
}

/** Inside an entity, an import brings the modifiers' scripts alone. Their styles come with the import from outside. */
function addOtherMods({ mods }: Request, collector: FileCollector, own: LevelFile): LevelFile[][] {
  return withBooleans(mods)
    .filter((mod) => !isSameEntity(mod, own.entity))
    .map((mod) => collector.add(collector.scriptsOf(mod)));
}

/** The owner's scripts and styles, then each modifier's; within each, level by level. */
function fromOutside(request: Request, collector: FileCollector, hasModules: boolean): Scripts {
  const { owner, mods } = request;
  const ofOwner = addOwner(request, collector, hasModules && mods.length > 0);
  // After a base this changes nothing, except in a cycle, where the base has not got as far as its styles.
  collector.add(collector.stylesOf(owner));
  if (!ofOwner.base) collector.addDeferredStyles(owner);
  collector.noteClassOnly(mods);

  const modScripts = withBooleans(mods).map((mod) => {
    const scripts = collector.add(collector.scriptsOf(mod));
    collector.addDeferredStyles(mod);
    collector.add(collector.stylesOf(mod));
    return scripts;
  });
  return { ...ofOwner, modScripts };
}

/** A modifier's script that takes its owner gets the owner whole. */
function fromModScript(request: Request, collector: FileCollector, own: LevelFile, hasModules: boolean): Scripts {
  const ofOwner = addOwner(request, collector, hasModules);
  return { ...ofOwner, modScripts: addOtherMods(request, collector, own) };
}

/** An owner's script leads to the component through itself, and never pulls in the owner's other scripts. */
function fromOwnerScript(request: Request, collector: FileCollector, own: LevelFile): Scripts {
  const scripts = collector.add([own]);
  return { scripts, partial: true, isSelf: true, modScripts: addOtherMods(request, collector, own) };
}

/** Under `wholeBlocks`: all scripts, then all styles. An import that names modifiers only stands for the one that does not. */
function whole(
  project: Project,
  { owner, mods: named, tech }: Request,
  collector: FileCollector,
  hasModules: boolean,
): Scripts {
  if (hasModules && named.length > 0)
    return { base: { owner, mods: [], tech }, scripts: [], partial: false, modScripts: [] };
  const mods = allMods(project, owner);
  const scripts = collector.add(collector.scriptsOf(owner));
  const modScripts = collector.add(mods.flatMap((mod) => collector.scriptsOf(mod)));
  collector.add([owner, ...mods, ...scriptlessElems(project, owner)].flatMap((entity) => collector.stylesOf(entity)));
  collector.noteClassOnly(mods);
  // As one group, so that `link` restores the order of all their layers after a cycle.
  return { scripts, partial: false, modScripts: [modScripts] };
}

function scriptsFor(project: Project, written: Request, collector: FileCollector, options: PlanOptions): Scripts {
  const { own, isBare } = options;
  const { wholeBlocks } = project.config;
  if (!own && wholeBlocks) return whole(project, written, collector, options.hasModules ?? false);
  // Inside a whole entity, its own import is still loading, and brings the modifiers in their order.
  const request = { ...written, mods: wholeBlocks ? [] : namedMods(project, written.mods) };
  const hasModules = !wholeBlocks && (options.hasModules ?? false);
  if (!own) return fromOutside(request, collector, hasModules);
  // An import that takes nothing needs no component.
  if (isBare) return { scripts: [], partial: true, modScripts: addOtherMods(request, collector, own) };
  return own.entity.mod ? fromModScript(request, collector, own, hasModules) : fromOwnerScript(request, collector, own);
}

export function planComponent(
  project: Project,
  request: Request,
  collector: FileCollector,
  options: PlanOptions,
): Plan {
  const { owner } = request;
  const { techs, dependencies } = collector;
  const ownerScripts = collector.scriptsOf(owner);
  const { base, scripts, partial, isSelf, modScripts } = scriptsFor(project, request, collector, options);

  function emptyDecl(): Plan['emptyDecl'] {
    if (base || !techs.includes('js')) return undefined;
    if (ownerScripts.length === 0) return { naming: namingOf(project, owner) };
    return declareWithoutExport(project, ownerScripts, dependencies) ? {} : undefined;
  }

  const plain = asPlainOwner(project, ownerScripts, dependencies);
  const { error = collector.error, warnings } = findMissing(project, request, dependencies);
  const traps = [
    ...(base || options.own ? [] : findTraps(project, ownerScripts, dependencies)),
    ...modsOverPlain(project, ownerScripts, modScripts.flat(), dependencies),
  ];
  return {
    owner,
    base,
    files: withStylesInTurn(project, [...collector.files.values()], dependencies),
    scripts,
    partial,
    isSelf,
    modScripts: modScripts.filter((files) => files.length > 0),
    classOnly: [...collector.classOnly.values()],
    emptyDecl: emptyDecl(),
    exporters: exportersOf(project, ownerScripts.length > 0 ? scripts : modScripts.flat(), dependencies),
    plain: plain && asPlain(project, modScripts.flat(), dependencies) && asPlain(project, scripts, dependencies),
    takingBelow: plain
      ? []
      : scripts.flatMap((each, at) => (at > 0 && takesBelow(project, each, dependencies) ? at : [])),
    error,
    warnings: [...warnings, ...traps],
    dependencies,
  };
}

/** Only the scripts under `own`. The entity's styles come with the import from outside. */
export function planBelow(
  project: Project,
  request: Request,
  own: LevelFile | undefined,
  dependencies: Dependencies,
): Plan {
  const { scripts, error } = scriptsBelow(project, request, own, dependencies);
  return {
    owner: request.owner,
    files: scripts,
    scripts,
    isBelow: true,
    partial: true,
    modScripts: [],
    classOnly: [],
    emptyDecl: declareWithoutExport(project, scripts, dependencies) ? {} : undefined,
    exporters: exportersOf(project, scripts, dependencies),
    plain: asPlain(project, scripts, dependencies),
    error: error ?? twoScripts(project, scripts) ?? (own && loopThroughBelow(project, own, scripts, dependencies)),
    warnings: [],
    dependencies,
  };
}
