import type { Naming } from '../../core/naming';
import {
  asDelimsOption,
  Dependencies,
  haveSameOwner,
  notationOf,
  ownerOf,
  planImport,
  type Entity,
  type Project,
} from '../../levels';
import { quote } from './literal';

/** The BEM imports of a page that is data, and what renders each of its entities. */
export class PageImports {
  /** The scripts that the imports load. */
  readonly scripts: string[] = [];
  readonly #imports: string[] = [];
  readonly #components = new Map<string, string>();
  readonly #bems = new Map<string, string>();

  /** `entities` are in dependency order, which the imports keep. One that has no file is not imported. */
  constructor(
    private readonly project: Project,
    entities: readonly Entity[],
  ) {
    const filesOf = (entity: Entity, extensions: readonly string[]): string[] =>
      project.filesOf(entity, extensions, new Dependencies()).map(({ path }) => path);

    for (const entity of entities) {
      if (filesOf(entity, project.knownExtensions).length === 0) continue;
      const scripts = project.config.techs.includes('js') ? filesOf(entity, project.extensionsOf('js')) : [];
      const name = `entity${this.#imports.length}`;
      const owner = notationOf(ownerOf(entity));
      this.#imports.push(`import * as ${name} from ${quote(notationOf(entity))};`);
      this.scripts.push(...scripts);
      if (scripts.length > 0 && !this.#components.has(owner)) this.#components.set(owner, name);
    }
  }

  /** The code for the entity's component. With no script it has none that could heed `tag` and `attrs`. */
  componentOf(owner: Entity): string | undefined {
    const name = this.#components.get(notationOf(owner));
    return name && `component(${name}, ${quote(notationOf(owner))})`;
  }

  /** The code for a `Bem` that writes the entity's classes in the naming of its block's files. */
  bemOf(owner: Entity): string {
    const naming = JSON.stringify(this.#namingOf(owner));
    if (!naming) return 'Bem';
    const name = this.#bems.get(naming) ?? `Bem${this.#bems.size}`;
    this.#bems.set(naming, name);
    return name;
  }

  /** Ask for it last: it declares what the other methods have named. */
  code(packageName: string): string {
    return [
      `import { Bem, createBem } from ${quote(packageName)};`,
      ...this.#imports,
      ...[...this.#bems].map(([naming, name]) => `const ${name} = createBem({ naming: ${naming} }).Bem;`),
      'function component(all, name) {',
      '  if (typeof all.default === "function" || all.default?.$$typeof) return all.default;',
      '  throw new Error(`The script of "${name}" gives no component`);',
      '}',
    ].join('\n');
  }

  #namingOf(owner: Entity): Naming | undefined {
    const { project } = this;
    const files = project.filesOfBlock(owner.block);
    const hasFiles = files.some(({ entity }) => haveSameOwner(entity, owner));
    const planned = hasFiles ? planImport(project, { owner, mods: [] }).emptyDecl?.naming : undefined;
    const stated = project.config.levels.findLast(({ naming }) => naming)?.naming;
    const telling = files.findLast(({ entity, level }) => entity.elem || level.naming)?.naming;
    const delims = (telling ?? (hasFiles ? undefined : stated))?.delims;
    return planned ?? (delims && { delims: asDelimsOption(delims) });
  }
}
