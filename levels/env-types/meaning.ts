// Which files give an import its type.
import { isSameEntity, notationOf, type Entity } from '../notation/entity';
import { allMods, namedMods } from '../plan/chosen-mods';
import { findMissing, twoScripts, type Faults } from '../plan/faults';
import { generatorOf, valueTechOf } from '../plan/user-generators';
import { techOf } from '../plan/keysets';
import { Dependencies, type LevelFile } from '../project/level-index';
import { withBooleans } from '../plan/file-collector';
import { groupByEntity, I18N, type Project } from '../project/project';
import type { Request } from '../notation/specifier';
import { ownScript } from '../plan/own-import';
import { scriptsBelow } from '../plan/scripts-below';
import { typesOf } from '../scripts/resolve-script';
import { ownRequest } from './merge-exports';
import { outlineOf } from './outline';

export interface Meaning extends Faults {
  /** Whether the import is of a technology other than `js`, and so gives the exports of its topmost file as they are. */
  readonly isAsIs: boolean;
  /** Whether it gives the function of `t:i18n`. */
  readonly isKeyset?: boolean;
  readonly isBelow?: boolean;
  /** Whether the type must not refer to the files. */
  readonly isLoose?: boolean;
  /** The owner's scripts, weakest first. */
  readonly scripts: readonly LevelFile[];
  /** The scripts of the modifiers that the import names, and of those that the entity's scripts import. */
  readonly modScripts: readonly LevelFile[];
  /** The modifiers that have no script here: they have styles only, or only another platform has them. */
  readonly scriptless: readonly Entity[];
  /** The files whose named exports the import has, weakest first. */
  readonly exporters: readonly LevelFile[];
}

function modsImportedBy(script: LevelFile): Entity[] {
  return outlineOf(script.path).uses.flatMap(({ specifier, isEager }) => {
    const request = isEager && ownRequest(specifier, script);
    return request && (request.tech ?? 'js') === 'js' ? request.mods : [];
  });
}

const among = (files: readonly LevelFile[], wanted: Entity, extensions: readonly string[]): LevelFile[] =>
  files.filter(({ entity, extension }) => isSameEntity(entity, wanted) && extensions.includes(extension));

/** The script of the imported entity that the importer is, or declares the types of. */
export function scriptFor(project: Project, request: Request, importer: string): LevelFile | undefined {
  const scripts = among(project.filesOfBlock(request.owner.block), request.owner, project.extensionsOf('js'));
  return scripts.find(({ path }) => typesOf(path) === importer) ?? ownScript(project, request, importer);
}

/** The component or the plain module that the scripts among `files` make. */
function meaningOfScripts(project: Project, request: Request, files: readonly LevelFile[], faults: Faults): Meaning {
  const { owner } = request;
  const byEntity = groupByEntity(files);
  const filesOf = (entity: Entity): LevelFile[] =>
    among(byEntity.get(notationOf(entity)) ?? [], entity, project.extensionsOf('js'));
  const scripts = filesOf(owner);
  const brought = project.config.wholeBlocks ? allMods(project, owner, files) : [];
  const named = [...brought, ...scripts.flatMap(modsImportedBy), ...request.mods];
  const mods = new Map<string, Entity>();
  // The list grows while it is walked, because a modifier's script may import further modifiers.
  for (const each of named) {
    for (const mod of withBooleans([each]).filter((one) => !mods.has(notationOf(one)))) {
      mods.set(notationOf(mod), mod);
      named.push(...filesOf(mod).flatMap(modsImportedBy));
    }
  }

  const exists = (mod: Entity): boolean =>
    among(project.filesOfEntity(mod), mod, project.knownExtensions).length > 0 ||
    among(project.foreignFilesOfBlock(owner.block), mod, project.knownExtensions).length > 0;
  const clash = [owner, ...mods.values()].map((entity) => twoScripts(project, filesOf(entity))).find(Boolean);
  return {
    error: faults.error ?? clash,
    warnings: faults.warnings,
    isAsIs: false,
    scripts,
    modScripts: [...mods.values()].flatMap(filesOf),
    scriptless: named.filter((mod) => filesOf(mod).length === 0 && exists(mod)),
    exporters:
      scripts.length > 0
        ? scripts
        : (project.config.wholeBlocks ? brought : withBooleans(namedMods(project, request.mods))).flatMap(filesOf),
  };
}

function meaningOfBelow(project: Project, request: Request, own: LevelFile | undefined): Meaning {
  const { error } = scriptsBelow(project, request, own, new Dependencies());
  const ofBlock = project.filesOfBlock(request.owner.block);
  // A modifier's script on the importer's level or above may take its types from the importer, which would be a cycle.
  const end = error ? 0 : ofBlock.findIndex(({ level, layer }) => level === own?.level && layer === own.layer);
  return { ...meaningOfScripts(project, request, ofBlock.slice(0, end), { error, warnings: [] }), isBelow: true };
}

/** `own` is the script that `below` is counted from. */
export function meaningOf(project: Project, request: Request, own?: LevelFile): Meaning {
  if (request.below) return meaningOfBelow(project, request, own);
  const { owner } = request;
  const asked = techOf(project, request, new Dependencies());
  const tech = asked ?? 'js';
  const ofBlock = project.filesOfBlock(owner.block);

  const faults = findMissing(project, request, new Dependencies());
  const entities = [owner, ...withBooleans(request.mods)];
  const asIs = { ...faults, isAsIs: true, scripts: [], modScripts: [], scriptless: [], exporters: [] };
  if (tech === I18N) return { ...asIs, isKeyset: !generatorOf(project, I18N) };
  // What a generator's code gives is known only when it runs.
  const ofEntities = entities.flatMap((each) => project.filesOfEntity(each));
  const files = ofEntities.filter(({ isFolder }) => !isFolder);
  if (valueTechOf(project, asked ? [asked] : project.config.techs, files)) return asIs;
  if (tech === 'js') return meaningOfScripts(project, request, ofBlock, faults);
  return {
    ...asIs,
    exporters: ofEntities.filter(({ extension }) => project.extensionsOf(tech).includes(extension)).slice(-1),
  };
}
