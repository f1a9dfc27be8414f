import type { Entity, LevelFile, Project } from '../../levels';
import { entityKey } from './mention';

/** Gives an entity's files in every technology, weakest first. A block's files are sorted out once. */
export function fileFinder(project: Project): (entity: Entity) => readonly LevelFile[] {
  const blocks = new Set<string>();
  const byEntity = new Map<string, LevelFile[]>();
  return (entity) => {
    for (const file of blocks.has(entity.block) ? [] : project.filesOfBlock(entity.block)) {
      const key = entityKey(file.entity);
      byEntity.set(key, [...(byEntity.get(key) ?? []), file]);
    }
    blocks.add(entity.block);
    return byEntity.get(entityKey(entity)) ?? [];
  };
}

/** The files with these extensions: entity by entity, and level by level within an entity. */
export function filesInOrder(
  project: Project,
  entities: readonly Entity[],
  extensions: readonly string[],
): LevelFile[] {
  return entities.flatMap(fileFinder(project)).filter(({ extension }) => extensions.includes(extension));
}
