import { basename } from 'node:path';
import { realPath, splitFileName, type Level, type Project } from '../../levels';
import { isInside } from '../shared/virtual-ids';

/** Whether a file is another platform's: by the level that it lies on, or by a suffix as in `Button@touch.stories.tsx`. */
export function isForeign({ config }: Project, file: string): boolean {
  if (!config.layers.includes(splitFileName(basename(file)).layer)) return true;

  const path = realPath(file);
  // One level may lie inside another, and the inner one counts.
  const nearest = (levels: readonly Level[]): number =>
    Math.max(
      0,
      ...levels.map((level) => realPath(level.path)).map((folder) => (isInside(folder, path) ? folder.length : 0)),
    );
  return nearest(config.otherLevels) > nearest(config.levels);
}
