import type { Entity, LevelFile, Project } from '../../levels';

/** The files with these extensions: entity by entity, and level by level within an entity. */
export function filesInOrder(
  project: Project,
  entities: readonly Entity[],
  extensions: readonly string[],
): LevelFile[] {
  return entities
    .flatMap((each) => project.filesOfEntity(each))
    .filter(({ extension }) => extensions.includes(extension));
}
