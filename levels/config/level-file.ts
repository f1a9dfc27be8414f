// What a level says about itself. `bem create level` writes it.
import { join } from 'node:path';
import { checkData } from '../files/check-data';
import { readDataFile } from '../files/read-data-file';
import { isFile } from '../files/disk';
import type { Watch } from '../watch';
import { readLevel, type LevelEntry } from './settings';
import { asData, checkKeys } from './shapes';

const KEYS = ['naming', 'scheme', 'techs'];

export const levelFileOf = (level: string): string => join(level, '.bem', 'level.json');

export function readLevelFile(level: string, watch?: Watch): LevelEntry | undefined {
  const at = { place: levelFileOf(level), dir: level, key: '' };
  if (!isFile(at.place)) return undefined;
  const data = asData(readDataFile(at.place, watch) ?? {}, at);
  checkKeys(data, at, KEYS);
  checkData(data, at.place);
  return readLevel({ ...Object.fromEntries(KEYS.map((key) => [key, data[key]])), path: '.' }, at);
}
