// The first step of resolving: which entities a declaration needs, in no particular order.
import { ownerOf, type Entity, type Problem, type Project, type Watch } from '../../levels';
import { entityKey, tidy, type Mention } from './mention';
import { readNestedData } from './read';
import { linksOf, type Link } from './rules';
import { Spot } from './spot';

export interface CollectOptions {
  /** The technology that is being built. Without one, rules that have a `tech` are skipped. */
  readonly tech?: string;
  /** Gets the deps files that were read, and the files that they require. */
  readonly watch?: Watch;
}

export interface Collected {
  /** By key, in the order of discovery. */
  readonly entities: ReadonlyMap<string, Entity>;
  /** An entity's links that no `noDeps` removes. */
  readonly linksFrom: (entity: Entity) => Link[];
  readonly warnings: Problem[];
}

/** What a modifier cannot go without: its block or element, and for a value, the boolean form. */
export function basesOf(entity: Entity): Entity[] {
  if (!entity.mod) return [];
  return entity.val ? [ownerOf(entity), { ...entity, val: undefined }] : [ownerOf(entity)];
}

export function collect(project: Project, declared: readonly Mention[], { tech, watch }: CollectOptions): Collected {
  const links = new Map<string, Link[]>();
  const removed = new Set<string>();
  const filesRead = new Set<string>();
  const warnings: Problem[] = [];
  const pairOf = ({ subject, target }: Link): string => `${entityKey(subject)}\n${entityKey(target)}`;
  const isKept = (link: Link): boolean => !removed.has(pairOf(link));
  const linksFrom = (entity: Entity): Link[] => (links.get(entityKey(entity)) ?? []).filter(isKept);

  /** Nothing for another technology's mention, and every value on disk for the value `*`. */
  function wanted(mention: Mention): Entity[] {
    if (tech && mention.tech && mention.tech !== tech) return [];
    if (mention.val !== '*') return [mention];
    const inBlock = project.filesOfBlock(mention.block).map(({ entity }) => entity);
    return inBlock.filter(({ elem, mod }) => elem === mention.elem && mod === mention.mod);
  }

  function readLinks(entity: Entity): Link[] {
    return project.filesOfEntity(entity).flatMap(({ path, extension }) => {
      if (filesRead.has(path)) return [];
      filesRead.add(path);
      if (/^deps\.(ya?ml|json)$/.test(extension)) {
        const format = extension.endsWith('json') ? 'JSON' : 'YAML';
        warnings.push({
          place: path,
          cause: `Dependencies in ${format} are not read.`,
          fix: 'Write them as a deps.js.',
        });
      }
      if (extension !== 'deps.js') return [];
      return linksOf(readNestedData(path, watch), new Spot(path), entity)
        .filter((link) => !link.tech || link.tech === tech)
        .flatMap((link) => wanted(link.target).map((target) => ({ ...link, target })));
    });
  }

  function walk(): Map<string, Entity> {
    const entities = new Map<string, Entity>();
    const add = (entity: Entity): void => {
      const key = entityKey(entity);
      if (!entities.has(key)) entities.set(key, tidy({ ...entity, tech: undefined }));
    };
    declared.flatMap(wanted).forEach(add);
    // A map's iterator also visits what is added on the way.
    for (const entity of entities.values()) {
      const earlier = linksFrom(entity);
      const fresh = readLinks(entity);
      for (const link of fresh) {
        const key = entityKey(link.subject);
        if (link.kind === 'noDeps') removed.add(pairOf(link));
        else (links.get(key) ?? links.set(key, []).get(key))?.push(link);
      }
      basesOf(entity).forEach(add);
      for (const link of [...earlier, ...fresh]) {
        if (link.pulls && isKept(link) && entities.has(entityKey(link.subject))) add(link.target);
      }
    }
    return entities;
  }

  // One entity's file may hold `noDeps` for another, whose link the first walk had followed by then.
  const first = walk();
  return { entities: removed.size > 0 ? walk() : first, linksFrom, warnings };
}
