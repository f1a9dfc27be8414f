// Which files give an import its type.
import { haveSameOwner, isSameEntity, notationOf, type Entity } from '../notation/entity';
import { findMissing, twoScripts, type Faults } from '../plan/faults';
import { generatorOf, valueTechOf } from '../plan/user-generators';
import { techOf } from '../plan/keysets';
import { Dependencies, type LevelFile } from '../project/level-index';
import { withBooleans } from '../plan/file-collector';
import { I18N, type Project } from '../project/project';
import { isFault, parseSpecifier, type Request } from '../notation/specifier';
import { outlineOf } from './outline';

export interface Meaning extends Faults {
  /** Whether the import is of a technology other than `js`, and so gives the exports of `top` as they are. */
  readonly isAsIs: boolean;
  /** Whether it gives the function of `t:i18n`. */
  readonly isKeyset?: boolean;
  /** The owner's scripts, weakest first. */
  readonly scripts: readonly LevelFile[];
  /** The scripts of the modifiers that the import names, and of those that the entity's scripts import. */
  readonly modScripts: readonly LevelFile[];
  /** The modifiers that have no script here: they have styles only, or only another platform has them. */
  readonly scriptless: readonly Entity[];
  /** The file whose named exports the import has. */
  readonly top?: LevelFile;
}

function modsImportedBy({ path, entity }: LevelFile): Entity[] {
  return outlineOf(path).uses.flatMap(({ specifier, isEager }) => {
    const request = parseSpecifier(specifier, () => entity);
    const isOwn = isEager && !isFault(request) && haveSameOwner(request.owner, entity);
    return isOwn && (request.tech ?? 'js') === 'js' ? request.mods : [];
  });
}

export function meaningOf(project: Project, request: Request): Meaning {
  const { owner } = request;
  const asked = techOf(project, request, new Dependencies());
  const tech = asked ?? 'js';
  const ofBlock = project.filesOfBlock(owner.block);
  const among = (files: readonly LevelFile[], wanted: Entity, extensions: readonly string[]): LevelFile[] =>
    files.filter(({ entity, extension }) => isSameEntity(entity, wanted) && extensions.includes(extension));
  const filesOf = (entity: Entity): LevelFile[] => among(ofBlock, entity, project.extensionsOf(tech));

  const faults = findMissing(project, request, new Dependencies());
  const topOf = (entities: readonly Entity[]): LevelFile | undefined => entities.flatMap(filesOf).at(-1);
  const entities = [owner, ...withBooleans(request.mods)];
  const asIs = { ...faults, isAsIs: true, scripts: [], modScripts: [], scriptless: [] };
  if (tech === I18N) return { ...asIs, isKeyset: !generatorOf(project, I18N) };
  // What a generator's code gives is known only when it runs.
  const files = ofBlock.filter(
    ({ entity, isFolder }) => !isFolder && entities.some((each) => isSameEntity(each, entity)),
  );
  if (valueTechOf(project, asked ? [asked] : project.config.techs, files)) return asIs;
  if (tech !== 'js') return { ...asIs, top: topOf(entities) };

  const scripts = filesOf(owner);
  const named = [...scripts.flatMap(modsImportedBy), ...request.mods];
  const mods = new Map<string, Entity>();
  // The list grows while it is walked, because a modifier's script may import further modifiers.
  for (const each of named) {
    for (const mod of withBooleans([each]).filter((one) => !mods.has(notationOf(one)))) {
      mods.set(notationOf(mod), mod);
      named.push(...filesOf(mod).flatMap(modsImportedBy));
    }
  }

  const exists = (mod: Entity): boolean =>
    among(ofBlock, mod, project.knownExtensions).length > 0 ||
    among(project.foreignFilesOfBlock(owner.block), mod, project.knownExtensions).length > 0;
  const clash = [owner, ...mods.values()].map((entity) => twoScripts(project, filesOf(entity))).find(Boolean);
  return {
    error: faults.error ?? clash,
    warnings: faults.warnings,
    isAsIs: false,
    scripts,
    modScripts: [...mods.values()].flatMap(filesOf),
    scriptless: named.filter((mod) => filesOf(mod).length === 0 && exists(mod)),
    top: scripts.at(-1) ?? topOf(withBooleans(request.mods)),
  };
}
