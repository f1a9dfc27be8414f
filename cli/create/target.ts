import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { findTsconfig } from 'get-tsconfig';
import type { Naming } from '../../core/naming';
import {
  asDelimsOption,
  asName,
  BemError,
  foldersFor,
  haveSameOwner,
  isFile,
  isFolder,
  isSameEntity,
  LevelIndex,
  nameIn,
  ORIGIN,
  REACT,
  type Entity,
  type Level,
  type Workspace,
} from '../../levels';
import { listOf, type OneOrMore } from '../project-options';
import { Techs, type Tech } from '../techs';
import { checkTech } from './entities';
import { filesOn, layoutOf, type Layout } from './layout';
import { CreateSettings } from './create-config';
import { templateLayer } from './templates';

export interface TechChoice {
  /** Technologies besides the level's. */
  readonly addTech?: OneOrMore;
  /** Technologies in place of the level's. */
  readonly forceTech?: OneOrMore;
  /** Technologies to leave out. */
  readonly noTech?: OneOrMore;
}

export const TECH_CHOICE = { addTech: 'texts', forceTech: 'texts', noTech: 'texts' } as const;

export interface Output {
  readonly path: string;
  readonly tech: string;
  /** Runs the template. What it returns is the user's, and so unchecked. */
  readonly create: () => unknown;
}

const SCRIPT = 'js';

/** A level that files are created on. */
export class Target {
  readonly level: Level;
  readonly layout: Layout;
  readonly #settings: CreateSettings;
  readonly #techs = new Map<string, { readonly tech: Tech; readonly extension: string }>();

  constructor(
    readonly workspace: Workspace,
    path: string,
    layout?: Layout,
  ) {
    if (isFile(path))
      throw new BemError({
        place: path,
        cause: 'This level is a file, not a folder.',
        fix: 'Correct its path in .bemrc.',
      });
    this.level = workspace.levelAt(path);
    this.layout = layout ?? layoutOf(this.level, workspace);
    this.#settings = new CreateSettings(workspace, path);
  }

  /** The level's technologies, changed as the flags say. */
  techs(choice: TechChoice): string[] {
    const [addTech, forceTech, noTech] = [listOf(choice.addTech), listOf(choice.forceTech), listOf(choice.noTech)];
    const usual = this.#settings.techs ?? this.workspace.settings.techs ?? [SCRIPT, 'css'];
    const all = [...new Set([...(forceTech.length > 0 ? forceTech : usual), ...addTech])];
    [...all, ...noTech].forEach(checkTech);
    // An entity has one script on a level, so `tsx` takes the place of `js`.
    const namesScript = all.some((name) => name !== SCRIPT && this.#isScript(name));
    return all.filter(
      (name) =>
        !noTech.includes(name) && !noTech.includes(this.#tech(name).extension) && !(name === SCRIPT && namesScript),
    );
  }

  /** `extension` is the one that the user spelt out, if any. */
  output(entity: Entity, name: string, extension?: string): Output {
    const { tech, extension: usual } = this.#tech(name);
    const { naming, scheme } = this.layout;
    const entityName = nameIn(naming.delims, entity);
    const existing = name === SCRIPT && !extension ? this.scriptOf(entity) : undefined;
    const path =
      existing ?? join(this.level.path, ...foldersFor(entity, naming, scheme), `${entityName}.${extension ?? usual}`);
    const { root, settings } = this.workspace;
    const context = {
      entity,
      name: entityName,
      path,
      level: this.level.path,
      root,
      langs: settings.langs ?? ['en'],
      naming: this.#namingToState(entity),
    };
    return { path, tech: name, create: () => tech.create(context) };
  }

  /** The script that the entity has on this level already, outside any `@layer`. */
  scriptOf(entity: Entity): string | undefined {
    return new LevelIndex(this.level)
      .filesOf(entity.block)
      .find((file) => isSameEntity(file.entity, entity) && file.layer === 'common' && this.#isScript(file.extension))
      ?.path;
  }

  isScriptOf(entity: Entity, path: string): boolean {
    const name = nameIn(this.layout.naming.delims, entity);
    return this.#scriptExtensions().some((extension) => path.endsWith(`${name}.${extension}`));
  }

  /** An entity that has a script keeps the classes that it has, unless the default naming cannot hold its name. */
  #namingToState(entity: Entity): Naming | undefined {
    const { delims } = this.layout.naming;
    if (isDeepStrictEqual(delims, REACT.delims)) return undefined;
    const fitsDefault = !/[-_]/.test(entity.block + (entity.elem ?? ''));
    const hasScript = [this.level, ...this.workspace.candidates.map(({ level }) => level)]
      .flatMap((level) => (isFolder(level.path) ? new LevelIndex(level).filesOf(entity.block) : []))
      .some((file) => haveSameOwner(file.entity, entity) && this.#isScript(file.extension));
    if (fitsDefault && hasScript) return undefined;
    return isDeepStrictEqual(delims, ORIGIN.delims) ? 'origin' : { delims: asDelimsOption(delims) };
  }

  #scriptExtensions(): readonly string[] {
    return this.workspace.techMap[SCRIPT] ?? [];
  }

  #isScript(extension: string): boolean {
    return this.#scriptExtensions().includes(extension);
  }

  #tech(name: string): { readonly tech: Tech; readonly extension: string } {
    let found = this.#techs.get(name);
    if (!found) {
      const id = this.#settings.read(asName, 'techsTemplates', name) ?? name;
      const template = templateLayer(id, this.#settings, this.layout.naming);
      const techs = new Techs(this.workspace, template ? [template] : []);
      const { extensions } = techs.get(name);
      // A template written for `js` gives JavaScript.
      const extension = name === SCRIPT && !template ? this.#projectScript(extensions) : extensions[0];
      this.#techs.set(name, (found = { tech: techs.get(id), extension: extension ?? name }));
    }
    return found;
  }

  /** Of the allowed extensions, the one that the project writes its scripts in. */
  #projectScript(allowed: readonly string[]): string | undefined {
    const { candidates, root } = this.workspace;
    const hasTsconfig = findTsconfig(this.level.path)?.startsWith(root.replaceAll('\\', '/'));
    const levels = hasTsconfig ? [] : [this.level, ...candidates.map(({ level }) => level)];
    const used = new Set(levels.flatMap(filesOn).map(({ extension }) => extension));
    const isTyped = hasTsconfig || used.has('tsx') || used.has('ts');
    const wanted = isTyped ? ['tsx', 'ts'] : used.has('jsx') ? ['jsx'] : [];
    return wanted.find((extension) => allowed.includes(extension)) ?? allowed[0];
  }
}
