import { notationOf, type Entity } from '../notation/entity';
import { namedMods } from './chosen-mods';
import { twoScripts } from './faults';
import type { Dependencies, LevelFile } from '../project/level-index';
import { I18N, type Project } from '../project/project';
import { ownRequestsOf } from './script-facts';
import type { Fault } from '../notation/specifier';

/** Each modifier once, and `_size` before `_size_s`. */
export function withBooleans(mods: readonly Entity[]): Entity[] {
  const all = mods.flatMap((mod) => [{ ...mod, val: undefined }, mod]);
  return [...new Map(all.map((mod) => [notationOf(mod), mod])).values()];
}

/** Collects the files of one import. */
export class FileCollector {
  readonly files = new Map<string, LevelFile>();
  readonly classOnly = new Map<string, Entity>();
  error?: Fault;
  readonly #followed = new Set<string>();
  #mayDefer?: boolean;

  constructor(
    private readonly project: Project,
    readonly techs: readonly string[],
    readonly dependencies: Dependencies,
  ) {}

  /** A file that is there already keeps its place. Gives `files` back. */
  add(files: LevelFile[]): LevelFile[] {
    for (const file of files) if (!this.files.has(file.path)) this.files.set(file.path, file);
    return files;
  }

  scriptsOf(entity: Entity): LevelFile[] {
    const scripts = this.#filesOf(entity, 'js');
    this.error ??= twoScripts(this.project, scripts);
    return scripts;
  }

  stylesOf(entity: Entity): LevelFile[] {
    return this.techs.flatMap((tech) => (tech === 'js' || tech === I18N ? [] : this.#filesOf(entity, tech)));
  }

  /** Notes the modifiers, among those that an import names, that have files but no script. */
  noteClassOnly(mods: readonly Entity[]): void {
    for (const mod of this.techs.includes('js') ? mods : []) {
      const exists = this.project.filesOf(mod, this.project.knownExtensions, this.dependencies).length > 0;
      if (exists && this.scriptsOf(mod).length === 0) this.classOnly.set(notationOf(mod), mod);
    }
  }

  /**
   * Adds the styles of the own modifiers that an entity's scripts import. Such an import brings none itself:
   * they would come before the styles of the owner, and of whatever the owner's scripts import later.
   */
  addDeferredStyles(entity: Entity): void {
    if (this.#followed.has(notationOf(entity))) return;
    // Where no styles are loaded, this spares most blocks the reading of their scripts.
    this.#mayDefer ??= this.techs.some((tech) => tech !== 'js') || this.project.mayHaveClassOnly(entity.block);
    if (!this.#mayDefer) return;
    this.#followed.add(notationOf(entity));
    const requests = this.scriptsOf(entity).flatMap((script) => ownRequestsOf(this.project, script, this.dependencies));
    this.noteClassOnly(requests.flatMap(({ mods, tech = 'js' }) => (tech === 'js' ? mods : [])));
    for (const mod of withBooleans(requests.flatMap(({ mods, tech }) => (tech ? [] : namedMods(this.project, mods))))) {
      this.addDeferredStyles(mod);
      this.add(this.stylesOf(mod));
    }
  }

  #filesOf(entity: Entity, tech: string): LevelFile[] {
    if (!this.techs.includes(tech)) return [];
    return this.project.filesOf(entity, this.project.extensionsOf(tech), this.dependencies);
  }
}
