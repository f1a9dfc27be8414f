// What a level says about itself. `bem create level` writes it.
import { join } from 'node:path';
import { readDataFile } from '../read-data-file';
import { isFile } from './disk';
import { readLevel, type LevelEntry } from './settings';
import { asData } from './shapes';
import type { Watch } from './types';

export const levelFileOf = (level: string): string => join(level, '.bem', 'level.json');

export function readLevelFile(level: string, watch?: Watch): LevelEntry | undefined {
  const at = { place: levelFileOf(level), dir: level, key: '' };
  if (!isFile(at.place)) return undefined;
  return readLevel({ ...asData(readDataFile(at.place, watch) ?? {}, at), path: '.' }, at);
}
